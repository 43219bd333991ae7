package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.request.Auth;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.SecretField;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.services.Services;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** The fields of OAuth 2 in the Auth tab. */
final class OAuthForm extends VBox {
    private static final String CLIENT = "Client credentials";
    private static final String CODE = "Authorization code with PKCE";

    private final Picker<String> grant = new Picker<>("Grant", List.of(CLIENT, CODE));
    private final ValueField tokenUrl = new ValueField("Token URL", "https://id.example.com/token");
    private final ValueField authorizationUrl = new ValueField("Authorization URL", "https://id.example.com/authorize");
    private final ValueField clientId = new ValueField("Client ID", "");
    private final ValueField clientSecret = new ValueField("Client secret", "{{CLIENT_SECRET}}");
    private final ValueField scope = new ValueField("Scope", "Optional");
    private final ValueField port = new ValueField("Redirect port", "Any free port");
    private final CheckBox inBody = new CheckBox("Send the secret in the body, not as Basic auth");
    private final VBox browserOnly = column(
            "stack",
            labelled("Authorization URL", authorizationUrl),
            labelled("Port of http://127.0.0.1:PORT/callback", port));

    OAuthForm(RequestForm form, Runnable onEdit, Services services, Lifetime lifetime) {
        for (ValueField field : List.of(tokenUrl, authorizationUrl, clientId, clientSecret, scope, port)) {
            field.onEdit(text -> onEdit.run());
            field.suggestVariables(form.scope()::getValue);
        }
        grant.onPick(onEdit);
        grant.valueProperty().subscribe(chosen -> show(browserOnly, chosen.equals(CODE)));
        inBody.setOnAction(event -> onEdit.run());
        getStyleClass().add("stack");
        getChildren()
                .addAll(
                        labelled("Grant", grant),
                        browserOnly,
                        labelled("Token URL", tokenUrl),
                        labelled("Client ID", clientId),
                        labelled("Client secret", new SecretField(clientSecret, services.preferences(), lifetime)),
                        labelled("Scope", scope),
                        inBody,
                        button(
                                "Forget tokens",
                                () -> {
                                    services.tokens().forget();
                                    services.toasts().show("The next send gets a new token");
                                },
                                "small"));
    }

    void display(Auth.OAuth2 auth) {
        grant.setValue(auth.interactive() ? CODE : CLIENT);
        tokenUrl.show(auth.tokenUrl());
        authorizationUrl.show(auth.authorizationUrl());
        clientId.show(auth.clientId());
        clientSecret.show(auth.clientSecret());
        scope.show(auth.scope());
        port.show(auth.redirectPort());
        inBody.setSelected(auth.secretInBody());
    }

    Auth read() {
        return new Auth.OAuth2(
                grant.getValue().equals(CODE),
                tokenUrl.value(),
                authorizationUrl.value(),
                clientId.value(),
                clientSecret.value(),
                scope.value(),
                inBody.isSelected(),
                port.value());
    }
}
