package dev.sello.auth;

import dev.sello.auth.oauth.Grant;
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
    private static final AuthField.Choice CODE = Grant.AUTHORIZATION_CODE.choice();
    private static final AuthField.Choice OWNER = Grant.PASSWORD.choice();
    private static final AuthField.Choice DEVICE = Grant.DEVICE_CODE.choice();
    private static final AuthField GRANT =
            AuthField.choice("grant", "Grant", Grant.CLIENT_CREDENTIALS.choice(), CODE, OWNER, DEVICE);
    private static final AuthField DEVICE_URL = AuthField.text(
                    "device-url", "Device URL", "https://id.example.com/device")
            .when(GRANT, DEVICE);
    private static final AuthField USERNAME =
            AuthField.text("username", "Username", "").when(GRANT, OWNER);
    private static final AuthField PASSWORD =
            AuthField.secret("password", "Password", "{{PASSWORD}}").when(GRANT, OWNER);
    private static final AuthField REDIRECT_URI = AuthField.text(
                    "redirect-uri", "Redirect URI", "http://127.0.0.1/callback")
            .when(GRANT, CODE);
    private static final AuthField TOKEN_PARAMS = AuthField.rows("token-params", "Token parameters");
    private static final AuthField AUTHORIZATION_PARAMS =
            AuthField.rows("authorization-params", "Authorization parameters").when(GRANT, CODE, DEVICE);
    private static final AuthField AUTHORIZATION_URL = AuthField.text(
                    "authorization-url", "Authorization URL", "https://id.example.com/authorize")
            .when(GRANT, CODE);
    private static final AuthField TOKEN_URL = AuthField.text("token-url", "Token URL", "https://id.example.com/token");
    private static final AuthField CLIENT_ID = AuthField.text("client-id", "Client ID", "");
    private static final AuthField CLIENT_SECRET =
            AuthField.secret("client-secret", "Client secret", "{{CLIENT_SECRET}}");
    private static final AuthField SCOPE = AuthField.text("scope", "Scope", "Optional");
    private static final AuthField REDIRECT_PORT = AuthField.text(
                    "redirect-port", "Redirect port", "Any free port, unless the URI has one")
            .when(GRANT, CODE);
    private static final AuthField SECRET_IN_BODY =
            AuthField.flag("secret-in-body", "Send the secret in the body, not as Basic auth");

    public static Auth of(OAuthClient client) {
        return Auth.blank(new OAuth2Auth())
                .with(GRANT, client.grant().choice().key())
                .with(TOKEN_URL, client.tokenUrl())
                .with(AUTHORIZATION_URL, client.authorizationUrl())
                .with(CLIENT_ID, client.clientId())
                .with(CLIENT_SECRET, client.clientSecret())
                .with(SCOPE, client.scope())
                .with(SECRET_IN_BODY, client.secretInBody())
                .with(REDIRECT_PORT, client.redirectPort())
                .with(REDIRECT_URI, client.redirectUri())
                .with(DEVICE_URL, client.deviceUrl())
                .with(USERNAME, client.username())
                .with(PASSWORD, client.password())
                .with(TOKEN_PARAMS, client.tokenParams())
                .with(AUTHORIZATION_PARAMS, client.authorizationParams());
    }

    private static OAuthClient client(Auth auth) {
        return new OAuthClient(
                Grant.of(auth.get(GRANT)),
                auth.get(TOKEN_URL),
                auth.get(AUTHORIZATION_URL),
                auth.get(CLIENT_ID),
                auth.get(CLIENT_SECRET),
                auth.get(SCOPE),
                auth.isOn(SECRET_IN_BODY),
                auth.get(REDIRECT_PORT),
                auth.get(REDIRECT_URI),
                auth.get(DEVICE_URL),
                auth.get(USERNAME),
                auth.get(PASSWORD),
                auth.rows(TOKEN_PARAMS),
                auth.rows(AUTHORIZATION_PARAMS));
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
                GRANT,
                AUTHORIZATION_URL,
                DEVICE_URL,
                TOKEN_URL,
                CLIENT_ID,
                CLIENT_SECRET,
                USERNAME,
                PASSWORD,
                SCOPE,
                REDIRECT_URI,
                REDIRECT_PORT,
                SECRET_IN_BODY,
                AUTHORIZATION_PARAMS,
                TOKEN_PARAMS);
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
