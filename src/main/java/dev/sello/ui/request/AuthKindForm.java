package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.auth.AuthKind;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.SecretField;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** The form of one auth kind, made from its declaration. It keeps what was typed while another kind is chosen. */
final class AuthKindForm extends VBox {
    private final RequestForm form;
    private final Services services;
    private final Lifetime lifetime;
    private final List<Consumer<Auth>> displays = new ArrayList<>();
    private Auth auth;

    AuthKindForm(AuthKind kind, RequestForm form, Services services, Lifetime lifetime) {
        this.form = form;
        this.services = services;
        this.lifetime = lifetime;
        auth = Auth.blank(kind);
        getStyleClass().add("stack");
        for (AuthField field : kind.fields()) {
            Node node =
                    switch (field.shape()) {
                        case TEXT, SECRET -> text(field);
                        case ROWS -> rows(field);
                        case FLAG -> flag(field);
                        case CHOICE, OPTIONAL_CHOICE -> choice(field);
                    };
            displays.add(now -> show(node, field.applies().test(now)));
            getChildren().add(node);
        }
        if (kind.keepsTokens()) {
            getChildren()
                    .add(button(
                            "Forget tokens",
                            () -> {
                                services.tokens().forget();
                                services.toasts().show("The next send gets a new token");
                            },
                            "small"));
        }
    }

    private Node text(AuthField field) {
        ValueField input = new ValueField(field.label(), field.prompt());
        input.onEdit(text -> publish(auth.with(field, text)));
        input.suggestVariables(form.scope()::getValue);
        displays.add(now -> input.show(now.get(field)));
        return labelled(
                field.label(), field.isSecret() ? new SecretField(input, services.preferences(), lifetime) : input);
    }

    private Node rows(AuthField field) {
        RowsModel model = new RowsModel(rows -> publish(auth.with(field, rows)));
        displays.add(now -> model.show(now.rows(field)));
        return column(
                "labelled",
                label(field.label(), "caption"),
                new RowsView(
                        model,
                        RowsKind.of(field.label().toLowerCase(Locale.ROOT).replaceFirst("s$", "")),
                        form.scope()::getValue,
                        services,
                        lifetime));
    }

    private Node flag(AuthField field) {
        CheckBox box = new CheckBox(field.label());
        box.setOnAction(event -> publish(auth.with(field, box.isSelected())));
        displays.add(now -> box.setSelected(now.isOn(field)));
        return box;
    }

    private Node choice(AuthField field) {
        Picker<AuthField.Choice> picker = new Picker<>(field.label(), field.choices());
        picker.onPick(() -> publish(auth.with(field, picker.getValue().key())));
        displays.add(now -> field.choices().stream()
                .filter(choice -> choice.key().equals(now.get(field)))
                .forEach(picker::setValue));
        return labelled(field.label(), picker);
    }

    void display(Auth now) {
        auth = now;
        displays.forEach(display -> display.accept(now));
    }

    /** Makes this form's kind the request's. */
    void choose() {
        publish(auth);
    }

    private void publish(Auth edited) {
        form.edit(request -> request.withAuth(edited));
    }
}
