package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.auth.AuthKinds;
import dev.sello.request.Auth;
import dev.sello.request.AuthDeclaration;
import dev.sello.request.Request;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.services.Services;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The Auth tab. The fields of each type keep their text while another is chosen. */
final class AuthPane extends VBox {
    private final Picker<String> type = new Picker<>(
            "Auth type",
            Stream.concat(Stream.of(Auth.NONE.kind()), AuthKinds.ALL.stream())
                    .map(AuthDeclaration::title)
                    .toList());
    private final Map<String, Lazy<AuthKindForm>> forms = new HashMap<>();
    private final StackPane page = new StackPane();
    private final Node overridden = Notices.warning("The Authorization row in Headers is sent instead of this.");
    private final Node plainText = Notices.info(
            "Typed here, it is saved in the file as plain text. To keep it out of git, use a {{VARIABLE}} from .env.");

    AuthPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        AuthKinds.ALL.forEach(
                kind -> forms.put(kind.title(), new Lazy<>(() -> new AuthKindForm(kind, form, services, lifetime))));
        page.setAlignment(Pos.TOP_LEFT);
        form.watch(Request::auth, this::display);
        form.watch(
                request -> !request.auth().isNone()
                        && request.header("Authorization").isPresent(),
                on -> show(overridden, on));
        type.onPick(() -> chosenForm()
                .ifPresentOrElse(AuthKindForm::choose, () -> form.edit(request -> request.withAuth(Auth.NONE))));
        getStyleClass().addAll("page", "form");
        getChildren().addAll(type, page, overridden, plainText);
    }

    private void display(Auth auth) {
        type.setValue(auth.kind().title());
        chosenForm().ifPresent(fields -> fields.display(auth));
        only(
                page,
                chosenForm()
                        .map(Node.class::cast)
                        .orElseGet(() -> paragraph("This request sends no credentials.", "muted")));
        show(plainText, auth.secrets().stream().anyMatch(secret -> !secret.startsWith("{")));
    }

    private Optional<AuthKindForm> chosenForm() {
        return Optional.ofNullable(forms.get(type.getValue())).map(Lazy::get);
    }
}
