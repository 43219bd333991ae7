package dev.sello.auth;

import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import java.util.List;

/** A bearer token. */
public record BearerAuth() implements AuthKind {
    private static final AuthField TOKEN = AuthField.secret("token", "Token", "{{TOKEN}}");

    public static Auth of(String token) {
        return Auth.blank(new BearerAuth()).with(TOKEN, token);
    }

    @Override
    public String table() {
        return "authorization";
    }

    @Override
    public String type() {
        return "bearer";
    }

    @Override
    public String title() {
        return "Bearer token";
    }

    @Override
    public List<AuthField> fields() {
        return List.of(TOKEN);
    }

    @Override
    public List<SentHeader> headers(Auth auth) {
        return List.of(SentHeader.authorization("Bearer " + auth.get(TOKEN)));
    }

    @Override
    public Prepared sign(Signing signing) {
        boolean leftOut = signing.auth().get(TOKEN).isEmpty()
                && signing.resolved().wire().options().likePostman();
        return signing.with(leftOut ? List.of() : headers(signing.auth()));
    }
}
