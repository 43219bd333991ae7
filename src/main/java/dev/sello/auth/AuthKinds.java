package dev.sello.auth;

import dev.sello.http.message.DefaultHeaders;
import dev.sello.http.message.SentHeader;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds that Sello knows. */
public final class AuthKinds {
    public static final List<AuthKind> ALL = List.of(
            new BasicAuth(),
            new BearerAuth(),
            new OAuth2Auth(),
            new ApiKeyAuth(),
            new DigestAuth(),
            new AwsAuth(),
            new NoAuth());

    private AuthKinds() {}

    /** Empty if the request has no auth. */
    public static Optional<AuthKind> of(Auth auth) {
        return auth.kind() instanceof AuthKind kind ? Optional.of(kind) : Optional.empty();
    }

    /** The headers that the request's auth adds without asking anyone. */
    public static List<SentHeader> headers(Request request) {
        return untyped(
                of(request.auth()).map(kind -> kind.headers(request.auth())).orElse(List.of()), request);
    }

    /** Every header that Sello would add, for display before a send: credentials are masked and nothing is resolved. */
    public static List<Field> preview(Request request) {
        List<SentHeader> signed = headers(request);
        return Stream.concat(
                        DefaultHeaders.preview(request).stream()
                                .filter(usual -> signed.stream().noneMatch(header -> header.is(usual.name()))),
                        signed.stream())
                .map(SentHeader::shown)
                .toList();
    }

    static List<SentHeader> untyped(List<SentHeader> headers, Request request) {
        return headers.stream()
                .filter(header -> request.header(header.name()).isEmpty())
                .toList();
    }
}
