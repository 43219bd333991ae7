package dev.sello.auth;

import dev.sello.auth.oauth.Tokens;
import dev.sello.http.Cancellation;
import dev.sello.http.Exchange;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.request.Auth;
import dev.sello.request.Resolved;
import java.util.List;
import java.util.function.Supplier;

/**
 * A request that awaits its credentials, and what may be needed to get them.
 *
 * @param resolved what the request was encoded from
 * @param exchange for talking to an authorization server
 */
public record Signing(
        Resolved resolved, Prepared prepared, Tokens tokens, Supplier<Exchange> exchange, Cancellation cancellation) {
    /** With its variables filled in. */
    public Auth auth() {
        return resolved.wire().auth();
    }

    /** The request with these headers, apart from any that the user typed, which win. */
    public Prepared with(List<SentHeader> credentials) {
        return prepared.signedWith(AuthKinds.untyped(credentials, resolved.wire()));
    }
}
