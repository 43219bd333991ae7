package dev.sello.http.message;

import dev.sello.graphql.GraphQlOverHttp;
import dev.sello.http.address.Url;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request that is ready for the wire. */
public record Prepared(
        String method, Url url, String shownUrl, List<SentHeader> headers, Payload payload, Redactor redactor) {
    private static final Set<String> CREDENTIAL_HEADERS = Set.of("authorization", "proxy-authorization", "cookie");
    private static final Pattern BOUNDARY = Pattern.compile("(?i)\\s*;\\s*boundary\\s*=\\s*(?:\"[^\"]*\"|[^;]*)");
    private static final Pattern SHOWN_ORIGIN = Pattern.compile("(?:[A-Za-z][A-Za-z0-9+.-]*+://)?[^/?#]*+");

    /** Checks and encodes a request. The folder is the one that its file is in, if it has one. */
    public static Prepared of(Resolved request, @Nullable UploadFolder folder) {
        Resolved plain = GraphQlOverHttp.plain(request);
        Request wire = plain.wire();
        Request shown = plain.shown();
        if (wire.method().equals("CONNECT")) {
            throw new Failure(
                            Kind.USAGE,
                            "Java's HTTP client cannot send CONNECT.",
                            "To use a proxy, set one in Settings or with --proxy.")
                    .inWindow("To use a proxy, set one in Settings > Network.");
        }
        boolean likePostman = wire.options().likePostman();
        Url url = Url.parseAny(likePostman ? PostmanSpelling.url(wire.url()) : wire.url());
        String boundary = "sello-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong())
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        Payload payload = new BodyEncoder(folder, boundary, likePostman).encode(wire.body(), shown.body());
        List<SentHeader> headers = new ArrayList<>();
        for (int i = 0; i < wire.headers().size(); i++) {
            SentHeader header = typed(wire.headers().get(i), shown.headers().get(i));
            if (header.is("Content-Type") && wire.body() instanceof Body.Multipart) {
                if (likePostman) {
                    headers.removeIf(earlier -> earlier.is("Content-Type"));
                }
                headers.add(withBoundary(likePostman ? PostmanSpelling.multipartType(header) : header, boundary));
            } else if (!header.is("Content-Length")) {
                headers.add(header);
            }
        }
        headers.addAll(DefaultHeaders.of(wire, shown, boundary));
        headers.forEach(Prepared::check);
        return new Prepared(
                wire.method(),
                url,
                shownUrl(url, likePostman ? PostmanSpelling.url(shown.url()) : shown.url()),
                List.copyOf(headers),
                payload,
                request.redactor().and(credentials(headers)));
    }

    private static SentHeader typed(Field wire, Field shown) {
        String name = wire.name().strip();
        // A credential typed straight into its header is one whether or not the row is marked.
        if (CREDENTIAL_HEADERS.contains(name.toLowerCase(Locale.ROOT))
                && shown.value().equals(wire.value())) {
            return SentHeader.secret(name, wire.value(), Field.MASK);
        }
        return new SentHeader(name, wire.value(), shown.withName(shown.name().strip()));
    }

    private static SentHeader withBoundary(SentHeader header, String boundary) {
        UnaryOperator<String> replace =
                type -> BOUNDARY.matcher(type).replaceAll("").replaceFirst("[;\\s]+$", "") + "; boundary=" + boundary;
        return new SentHeader(
                header.name(),
                replace.apply(header.value()),
                header.shown().withValue(replace.apply(header.shown().value())));
    }

    private static void check(SentHeader header) {
        String name = JsonText.escape(header.shown().name());
        if (!Request.isToken(header.name())) {
            // A whole "Name: value" line may have been pasted, so only its first word is quoted.
            throw new Failure(new Problem(
                            Kind.HEADER,
                            "The header name \"" + name.replaceFirst("(?s)([:=\\s]).+", "$1…") + "\" is not valid.",
                            "A name has letters, digits and hyphens, and no colon or space.")
                    .about(name.replaceFirst("(?s)[:=\\s].+", "")));
        }
        if (header.value().indexOf('\n') >= 0 || header.value().indexOf('\r') >= 0) {
            throw new Failure(new Problem(
                            Kind.HEADER,
                            "The header " + name + " has a line break in its value.",
                            "Remove it, here or in the variable.")
                    .about(name));
        }
        if (header.value().chars().anyMatch(c -> c > '~' || (c < ' ' && c != '\t'))) {
            throw new Failure(new Problem(
                            Kind.HEADER,
                            "The header " + name
                                    + " has a character outside printable ASCII, which would arrive as \"?\".",
                            "Encode the value as the server expects, such as with percent escapes or Base64.")
                    .about(name));
        }
    }

    private static Map<String, String> credentials(List<SentHeader> headers) {
        Map<String, String> found = new HashMap<>();
        for (SentHeader header : headers) {
            if (CREDENTIAL_HEADERS.contains(header.name().toLowerCase(Locale.ROOT))) {
                found.put(SentHeader.withoutScheme(header.value().strip()), Field.MASK);
            }
        }
        return found;
    }

    private static String shownUrl(Url url, String shown) {
        String rest = SHOWN_ORIGIN.matcher(shown.strip()).replaceFirst("").split("#", 2)[0];
        String encoded = Placeholder.mapText(rest, Percent::url).replace(Percent.url(Field.MASK), Field.MASK);
        return url.origin() + (encoded.startsWith("/") ? "" : "/") + encoded;
    }

    public Optional<String> header(String name) {
        return headers.stream()
                .filter(header -> header.is(name))
                .map(SentHeader::value)
                .findFirst();
    }

    public Prepared withHeaders(List<SentHeader> newHeaders) {
        return new Prepared(method, url, shownUrl, List.copyOf(newHeaders), payload, redactor);
    }

    /** Cookies belong to the site that a typed {@code Host} names, as with curl. */
    public Url cookieUrl() {
        return header("Host")
                .map(host -> new Url(url.secure(), host.strip().replaceFirst(":[0-9]*$", ""), url.port(), url.target()))
                .orElse(url);
    }

    public boolean chunked() {
        return header("Transfer-Encoding")
                .filter(value -> value.toLowerCase(Locale.ROOT).contains("chunked"))
                .isPresent();
    }

    /** The request line, headers and body for the user to read. Java orders the headers differently on the wire. */
    public String describe(boolean reveal) {
        StringBuilder out = new StringBuilder(method + " " + (reveal ? url.text() : shownUrl) + "\n");
        if (header("Host").isEmpty()) {
            out.append("Host: ").append(url.authority()).append('\n');
        }
        headers.forEach(header -> out.append(reveal ? header.name() + ": " + header.value() : header)
                .append('\n'));
        if (!payload.pieces().isEmpty()) {
            out.append(chunked() ? "" : "Content-Length: " + payload.length() + "\n")
                    .append('\n')
                    .append(payload.describe(reveal));
        }
        return out.toString();
    }

    @Override
    public String toString() {
        return method + " " + shownUrl;
    }

    /** Adds credentials in place of any headers of their names, and hides them from then on. */
    public Prepared signedWith(List<SentHeader> credentials) {
        credentials.forEach(Prepared::check);
        List<SentHeader> all = Stream.concat(
                        headers.stream().filter(old -> credentials.stream().noneMatch(added -> added.is(old.name()))),
                        credentials.stream())
                .toList();
        return new Prepared(method, url, shownUrl, all, payload, redactor.and(credentials(credentials)));
    }

    /** Adds a query parameter whose value is a credential, and hides it from then on. */
    public Prepared withSecretParameter(Field parameter, String shownName) {
        return new Prepared(
                method,
                url.withTarget(withParameter(url.target(), parameter)),
                withPair(shownUrl, Placeholder.mapText(shownName, Percent::component) + "=" + Field.MASK),
                headers,
                payload,
                redactor.and(Map.of(parameter.value(), Field.MASK)));
    }

    /** Encodes a parameter onto the end of a URL that has no fragment. */
    public static String withParameter(String url, Field parameter) {
        return withPair(url, Percent.component(parameter.name()) + "=" + Percent.component(parameter.value()));
    }

    private static String withPair(String url, String pair) {
        return url
                + (!url.contains("?") ? "?" : url.indexOf('?') == url.length() - 1 || url.endsWith("&") ? "" : "&")
                + pair;
    }

    /** Whether HTTP defines its method so that sending it twice does no more than sending it once. */
    public boolean isIdempotent() {
        return List.of("GET", "HEAD", "OPTIONS", "TRACE", "PUT", "DELETE").contains(method);
    }
}
