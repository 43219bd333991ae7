package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.show;
import static java.util.Objects.requireNonNull;

import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.SecretField;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The Auth tab. The fields of each type keep their text while another is chosen. */
final class AuthPane extends VBox {
    private static final String NONE = "No auth";
    private static final String BASIC = "Basic";
    private static final String BEARER = "Bearer token";
    private static final String OAUTH = "OAuth 2";

    private final RequestForm form;
    private final Picker<String> type = new Picker<>("Auth type", List.of(NONE, BASIC, BEARER, OAUTH));
    private final ValueField username = new ValueField("Username", "");
    private final ValueField password = new ValueField("Password", "{{PASSWORD}}");
    private final ValueField token = new ValueField("Token", "{{TOKEN}}");
    private final Map<String, Node> pages;
    private final Lazy<OAuthForm> oauth;
    private final StackPane page = new StackPane();
    private final Node overridden = Notices.warning("The Authorization row in Headers is sent instead of this.");
    private final Node plainText = Notices.info(
            "Typed here, it is saved in the file as plain text. To keep it out of git, use a {{VARIABLE}} from .env.");

    AuthPane(RequestForm form, Services services, Lifetime lifetime) {
        this.form = form;
        oauth = new Lazy<>(() -> new OAuthForm(form, this::publish, services, lifetime));
        pages = Map.of(
                NONE, paragraph("This request sends no credentials.", "muted"),
                BASIC,
                        column(
                                "stack",
                                labelled("Username", username),
                                labelled("Password", new SecretField(password, services.preferences(), lifetime))),
                BEARER, labelled("Token", new SecretField(token, services.preferences(), lifetime)));
        for (ValueField field : List.of(username, password, token)) {
            field.onEdit(text -> publish());
            field.suggestVariables(form.scope()::getValue);
        }
        page.setAlignment(Pos.TOP_LEFT);
        form.watch(Request::auth, this::display);
        form.watch(
                request -> !(request.auth() instanceof Auth.None)
                        && Field.active(request.headers()).stream()
                                .anyMatch(row -> row.name().strip().equalsIgnoreCase("Authorization")),
                on -> show(overridden, on));
        type.onPick(this::publish);
        getStyleClass().addAll("page", "form");
        getChildren().addAll(type, page, overridden, plainText);
    }

    private void display(Auth auth) {

        if (auth instanceof Auth.Basic basic) {
            username.show(basic.username());
            password.show(basic.password());

        } else if (auth instanceof Auth.Bearer bearer) {
            token.show(bearer.token());
        } else if (auth instanceof Auth.OAuth2 settings) {
            oauth.get().display(settings);
        }
        type.setValue(
                auth instanceof Auth.Basic
                        ? BASIC
                        : auth instanceof Auth.Bearer ? BEARER : auth instanceof Auth.OAuth2 ? OAUTH : NONE);
        only(page, auth instanceof Auth.OAuth2 ? oauth.get() : requireNonNull(pages.get(type.getValue())));
        show(plainText, !auth.secret().isEmpty() && !auth.secret().startsWith("{"));
    }

    private void publish() {
        Auth auth =
                switch (type.getValue()) {
                    case BASIC -> new Auth.Basic(username.value(), password.value());
                    case BEARER -> new Auth.Bearer(token.value());
                    case OAUTH -> oauth.get().read();
                    default -> Auth.NONE;
                };
        form.edit(request -> request.withAuth(auth));
    }
}
