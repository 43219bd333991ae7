package dev.sello.auth;

import dev.sello.auth.oauth.OAuthClient;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;

/** OAuth 2. It has a table of its own, since Cartero would reject its type in {@code [authorization]}. */
public record OAuth2Auth() implements AuthKind {
    private static final AuthField.Choice CLIENT = new AuthField.Choice("client-credentials", "Client credentials");
    private static final AuthField.Choice CODE =
            new AuthField.Choice("authorization-code", "Authorization code with PKCE");
    private static final AuthField GRANT = AuthField.choice("grant", "Grant", CLIENT, CODE);
    private static final AuthField AUTHORIZATION_URL = AuthField.text(
                    "authorization-url", "Authorization URL", "https://id.example.com/authorize")
            .when(GRANT, CODE);
    private static final AuthField TOKEN_URL = AuthField.text("token-url", "Token URL", "https://id.example.com/token");
    private static final AuthField CLIENT_ID = AuthField.text("client-id", "Client ID", "");
    private static final AuthField CLIENT_SECRET =
            AuthField.secret("client-secret", "Client secret", "{{CLIENT_SECRET}}");
    private static final AuthField SCOPE = AuthField.text("scope", "Scope", "Optional");
    private static final AuthField REDIRECT_PORT = AuthField.text(
                    "redirect-port", "Redirect port", "Any free port of http://127.0.0.1:PORT/callback")
            .when(GRANT, CODE);
    private static final AuthField SECRET_IN_BODY =
            AuthField.flag("secret-in-body", "Send the secret in the body, not as Basic auth");

    public static Auth of(OAuthClient client) {
        return Auth.blank(new OAuth2Auth())
                .with(GRANT, (client.interactive() ? CODE : CLIENT).key())
                .with(TOKEN_URL, client.tokenUrl())
                .with(AUTHORIZATION_URL, client.authorizationUrl())
                .with(CLIENT_ID, client.clientId())
                .with(CLIENT_SECRET, client.clientSecret())
                .with(SCOPE, client.scope())
                .with(SECRET_IN_BODY, client.secretInBody())
                .with(REDIRECT_PORT, client.redirectPort());
    }

    private static OAuthClient client(Auth auth) {
        return new OAuthClient(
                auth.get(GRANT).equals(CODE.key()),
                auth.get(TOKEN_URL),
                auth.get(AUTHORIZATION_URL),
                auth.get(CLIENT_ID),
                auth.get(CLIENT_SECRET),
                auth.get(SCOPE),
                auth.isOn(SECRET_IN_BODY),
                auth.get(REDIRECT_PORT));
    }

    @Override
    public String table() {
        return "oauth2";
    }

    @Override
    public String type() {
        return "";
    }

    @Override
    public String title() {
        return "OAuth 2";
    }

    @Override
    public List<AuthField> fields() {
        return List.of(
                GRANT, AUTHORIZATION_URL, TOKEN_URL, CLIENT_ID, CLIENT_SECRET, SCOPE, REDIRECT_PORT, SECRET_IN_BODY);
    }

    @Override
    public Prepared sign(Signing signing) throws IOException {
        if (signing.prepared().header("Authorization").isPresent()) {
            return signing.prepared();
        }
        String token = signing.tokens()
                .accessToken(client(signing.auth()), signing.exchange().get(), signing.cancellation());
        return signing.with(List.of(SentHeader.authorization("Bearer " + token)));
    }

    @Override
    public void refused(Signing signing) {
        signing.tokens().expire(client(signing.auth()));
    }

    @Override
    public boolean keepsTokens() {
        return true;
    }

    /** No token is fetched for an export. */
    @Override
    public Auth forExport(Auth auth, UnaryOperator<String> variable) {
        return BearerAuth.of(variable.apply("ACCESS_TOKEN"));
    }
}
