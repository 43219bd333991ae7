package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.auth.AuthKind;
import dev.sello.auth.AuthKinds;
import dev.sello.auth.NoAuth;
import dev.sello.collection.Inheritance;
import dev.sello.request.Auth;
import dev.sello.request.AuthDeclaration;
import dev.sello.request.AuthField;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.services.Services;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Auth tab. The fields of each type keep their text while another is chosen. */
final class AuthPane extends VBox {
    private static final List<AuthKind> KINDS =
            AuthKinds.ALL.stream().filter(kind -> !(kind instanceof NoAuth)).toList();

    private final RequestForm form;
    private final RequestActions actions;
    private final Services services;
    private final Picker<String> type = new Picker<>(
            "Auth type",
            Stream.concat(Stream.of(Auth.NONE.kind()), KINDS.stream())
                    .map(AuthDeclaration::title)
                    .toList());
    private final Map<String, Lazy<AuthKindForm>> forms = new HashMap<>();
    private final StackPane page = new StackPane();
    private final Button inherit;
    private final HBox choice;
    private final VBox inherited = new VBox();
    private final Node nothing;
    private final Node overridden = Notices.warning("The Authorization row in Headers is sent instead of this.");
    private final Node plainText = Notices.info(
            "Typed here, it is saved in the file as plain text. To keep it out of git, use a {{VARIABLE}} from .env.");
    private Optional<Inheritance.From<Auth>> outer = Optional.empty();

    AuthPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        this.form = form;
        this.actions = actions;
        this.services = services;
        KINDS.forEach(
                kind -> forms.put(kind.title(), new Lazy<>(() -> new AuthKindForm(kind, form, services, lifetime))));
        nothing = paragraph(
                form.isFolder()
                        ? "This folder gives its requests no credentials."
                        : "This request sends no credentials.",
                "muted");
        inherit = button(Feather.CORNER_UP_LEFT, "", () -> set(Auth.NONE), "tool", "small-text");
        inherit.setMinWidth(0);
        choice = row("caption-row", fixed(type), spacer(), inherit);
        page.setAlignment(Pos.TOP_LEFT);
        Inherited.watch(form, this::display);
        type.onPick(() -> chosenForm()
                .ifPresentOrElse(AuthKindForm::choose, () -> set(outer.isPresent() ? NoAuth.AUTH : Auth.NONE)));
        getStyleClass().addAll("page", "form");
        getChildren().addAll(inherited, choice, page, overridden, plainText);
    }

    private void display() {
        Auth own = form.get().auth();
        Optional<Inheritance.From<Auth>> now = Inherited.auth(form);
        if (!now.equals(outer)) {
            outer = now;
            now.ifPresent(this::describe);
        }
        boolean inherits = own.isNone() && outer.isPresent();
        show(inherited, inherits);
        show(choice, !inherits);
        show(page, !inherits);
        show(inherit, outer.isPresent());
        type.setValue((Inherited.sendsCredentials(own) ? own : Auth.NONE).kind().title());
        chosenForm().ifPresent(fields -> fields.display(own));
        only(page, chosenForm().map(Node.class::cast).orElse(nothing));
        Request sent = Inherited.applied(form);
        show(
                overridden,
                Inherited.sendsCredentials(sent.auth())
                        && sent.header("Authorization").isPresent());
        show(plainText, own.secrets().stream().anyMatch(secret -> !secret.startsWith("{")));
    }

    private void describe(Inheritance.From<Auth> from) {
        Auth auth = from.value();
        inherit.setText("Inherit from " + from.layer().name());
        InheritedRows fields = new InheritedRows(row -> {}, null, actions, services);
        fields.display(Stream.concat(
                        Stream.of(Field.of("Type", auth.kind().title())),
                        auth.kind().fields().stream()
                                .filter(field -> field.applies().test(auth)
                                        && !auth.get(field).isEmpty())
                                .map(field ->
                                        new Field(field.label(), shownValue(auth, field), true, field.isSecret())))
                .map(field -> new InheritedRows.Row(from.layer(), field, false))
                .toList());
        Auth copy = auth.map((field, text) -> field.isSecret() && SecretNames.isTyped(text) ? "" : text);
        only(
                inherited,
                column(
                        "stack",
                        fields,
                        row(
                                "caption-row",
                                button("Override", () -> set(copy), "small"),
                                button("Switch off", () -> set(NoAuth.AUTH), "small"))));
    }

    private static String shownValue(Auth auth, AuthField field) {
        return field.shape() == AuthField.Shape.FLAG
                ? "Yes"
                : field.choices().stream()
                        .filter(one -> one.key().equals(auth.get(field)))
                        .map(AuthField.Choice::label)
                        .findFirst()
                        .orElse(auth.get(field));
    }

    private void set(Auth auth) {
        form.edit(request -> request.withAuth(auth));
    }

    private Optional<AuthKindForm> chosenForm() {
        return Optional.ofNullable(forms.get(type.getValue())).map(Lazy::get);
    }
}
