package dev.sello.send;

import dev.sello.auth.AuthKind;
import dev.sello.auth.AuthKinds;
import dev.sello.auth.Signing;
import dev.sello.auth.oauth.Tokens;
import dev.sello.http.Challenges;
import dev.sello.http.message.Prepared;
import dev.sello.problem.Failure;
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
        Prepared prepared =
                Prepared.of(resolved, call.source().uploadFolder(call.context().inheritance()));
        AuthKind kind = AuthKinds.of(resolved.wire().auth()).orElse(null);
        if (kind == null) {
            return new Signed(prepared, Challenges.UNANSWERED, () -> {});
        }
        Signing signing =
                new Signing(resolved, prepared, tokens, () -> exchanges.forCredentials(call), call.cancellation());
        try {
            return new Signed(kind.sign(signing), kind.challenges(signing), () -> kind.refused(signing));
        } catch (Failure failure) {
            // An authorization server may repeat what it was sent.

            throw new Failure(failure.problem().mapText(resolved.redactor()::redactKnown));
        }
    }
}
