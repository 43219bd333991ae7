package dev.sello.send;

import dev.sello.auth.oauth.Tokens;
import dev.sello.http.message.Prepared;
import dev.sello.request.Auth;
import dev.sello.request.Resolved;
import java.io.IOException;

/** Encodes the request and adds its credentials. */
final class AuthorizeStep {
    private final Exchanges exchanges;
    private final Tokens tokens;

    AuthorizeStep(Exchanges exchanges, Tokens tokens) {
        this.exchanges = exchanges;
        this.tokens = tokens;
    }

    /** The request is encoded first, so that nobody is asked to sign in for one that cannot be sent. */
    Signed run(Call call, Resolved resolved) throws IOException {
        Prepared prepared = Prepared.of(resolved, call.source().folder());
        if (!(resolved.wire().auth() instanceof Auth.OAuth2 oauth)
                || prepared.header("Authorization").isPresent()) {
            return new Signed(prepared, () -> {});
        }
        Auth bearer = new Auth.Bearer(tokens.accessToken(oauth, exchanges.forCredentials(call), call.cancellation()));
        return new Signed(
                Prepared.of(
                        new Resolved(resolved.wire().withAuth(bearer), resolved.shown(), resolved.redactor()),
                        call.source().folder()),
                () -> tokens.expire(oauth));
    }
}
