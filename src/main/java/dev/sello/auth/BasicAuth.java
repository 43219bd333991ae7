package dev.sello.auth;

import dev.sello.http.address.Login;
import dev.sello.http.message.SentHeader;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import java.util.List;
import java.util.Optional;

/** HTTP Basic. */
public record BasicAuth() implements AuthKind {
    private static final AuthField USERNAME = AuthField.text("username", "Username", "");
    private static final AuthField PASSWORD = AuthField.secret("password", "Password", "{{PASSWORD}}");

    public static Auth of(String username, String password) {
        return Auth.blank(new BasicAuth()).with(USERNAME, username).with(PASSWORD, password);
    }

    /** Empty for another kind. */
    public static Optional<Login> login(Auth auth) {
        return auth.kind() instanceof BasicAuth
                ? Optional.of(new Login(auth.get(USERNAME), auth.get(PASSWORD)))
                : Optional.empty();
    }

    @Override
    public String table() {
        return "authorization";
    }

    @Override
    public String type() {
        return "basic";
    }

    @Override
    public String title() {
        return "Basic";
    }

    @Override
    public List<AuthField> fields() {
        return List.of(USERNAME, PASSWORD);
    }

    @Override
    public List<SentHeader> headers(Auth auth) {
        return List.of(SentHeader.authorization(login(auth).orElseThrow().headerValue()));
    }
}
