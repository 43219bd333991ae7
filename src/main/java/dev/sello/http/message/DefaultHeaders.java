package dev.sello.http.message;

import dev.sello.graphql.GraphQlOverHttp;
import dev.sello.http.address.Url;
import dev.sello.http.body.ContentDecoding;
import dev.sello.platform.files.Resources;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The headers that Sello adds unless the user has typed one of the same name. */
public final class DefaultHeaders {
    private static final String USER_AGENT = "Sello/" + Resources.version();

    private DefaultHeaders() {}

    /** For display before a send: credentials are masked and nothing is resolved. */
    public static List<SentHeader> preview(Request request) {
        Request plain = GraphQlOverHttp.plain(request);
        return of(plain, plain, "…");
    }

    static List<SentHeader> of(Request wire, Request shown, String boundary) {
        List<SentHeader> headers = new ArrayList<>();
        headers.add(SentHeader.plain("User-Agent", USER_AGENT));
        headers.add(SentHeader.plain("Accept", "*/*"));
        headers.add(SentHeader.plain("Accept-Encoding", ContentDecoding.ACCEPTED));
        contentType(wire.body(), boundary)
                .filter(type ->
                        !wire.options().list(RequestOption.ADD_CONTENT_TYPE).contains("false"))
                .ifPresent(type -> headers.add(new SentHeader(
                        "Content-Type",
                        type,
                        Field.of(
                                "Content-Type",
                                contentType(shown.body(), boundary).orElseThrow()))));
        authorization(wire).ifPresent(headers::add);
        List<Field> typed = Field.active(wire.headers());
        headers.removeIf(
                header -> typed.stream().anyMatch(row -> header.is(row.name().strip())));
        return headers;
    }

    /** Credentials in the URL. An auth kind may replace them. */
    private static Optional<SentHeader> authorization(Request request) {
        return request.url().isBlank()
                ? Optional.empty()
                : Url.credentials(request.url()).map(login -> SentHeader.authorization(login.headerValue()));
    }

    private static Optional<String> contentType(Body body, String boundary) {
        if (body instanceof Body.Raw raw) {
            return Optional.of(raw.format().contentType());
        }
        if (body instanceof Body.UrlEncoded) {
            return Optional.of("application/x-www-form-urlencoded");
        }
        if (body instanceof Body.Multipart) {
            return Optional.of("multipart/form-data; boundary=" + boundary);
        }
        if (body instanceof Body.FromFile file && !file.contentType().equals(Body.FromFile.NO_TYPE)) {
            return Optional.of(
                    file.contentType().isBlank() ? Body.Format.OCTET_STREAM.contentType() : file.contentType());
        }
        return Optional.empty();
    }
}
