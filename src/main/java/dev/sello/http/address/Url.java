package dev.sello.http.address;

import static java.util.Objects.requireNonNull;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Percent;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URL as it goes on the wire.
 *
 * @param host in ASCII, with brackets around an IPv6 address
 * @param target the encoded path and query
 * @param webSocket whether the scheme is ws or wss
 */
public record Url(boolean secure, String host, int port, String target, boolean webSocket) {
    private static final Pattern PARTS = Pattern.compile(
            "(?:([A-Za-z][A-Za-z0-9+.-]*+)://)?(?:([^/?#]*)@)?(\\[[^\\]/?#]*+]|[^:/?#]*+)(?::([^/?#]*+))?([^?#]*+)(\\?[^#]*+)?(?:#.*)?",
            Pattern.DOTALL);
    private static final Pattern HOST = Pattern.compile("[A-Za-z0-9_.-]++");
    private static final Pattern PORT = Pattern.compile("[0-9]{1,5}");
    private static final Pattern ABSOLUTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:");
    private static final Pattern SOCKET_SCHEME = Pattern.compile("(?i)^\\s*+ws(s?://)");
    private static final String EXAMPLE = "Write it like https://example.com/path.";

    public Url(boolean secure, String host, int port, String target) {
        this(secure, host, port, target, false);
    }

    /** A request's own URL, which may also be a WebSocket's. */
    public static Url parseAny(String typed) {
        Matcher socket = SOCKET_SCHEME.matcher(typed);
        return socket.lookingAt() ? parse(socket.replaceFirst("http$1")).asWebSocket() : parse(typed);
    }

    public Url asWebSocket() {
        return new Url(secure, host, port, target, true);
    }

    public Url withTarget(String newTarget) {
        return new Url(secure, host, port, newTarget, webSocket);
    }

    /** Errors quote no part of the text but the scheme, since any other may be a secret. */
    public static Url parse(String typed) {
        Matcher parts = parts(typed);
        String scheme = parts.group(1) == null ? "http" : parts.group(1).toLowerCase(Locale.ROOT);
        if (!scheme.equals("http") && !scheme.equals("https")) {
            throw new Failure(Kind.URL, "The scheme " + scheme + ":// is not supported.", "Use http:// or https://.");
        }
        boolean secure = scheme.equals("https");
        if (parts.group(1) == null
                && parts.group(3).matches("(?i)https?")
                && !String.valueOf(parts.group(4)).matches("\\d+")) {
            throw new Failure(Kind.URL, "The URL's scheme is not followed by ://.", EXAMPLE);
        }
        String path = Percent.url(parts.group(5)).replace("[", "%5B").replace("]", "%5D");
        if (!path.isEmpty() && !path.startsWith("/")) {
            throw new Failure(
                    Kind.URL,
                    "The URL has text directly after its IPv6 address.",
                    "Write it like http://[::1]:8080/path.");
        }
        String query = parts.group(6) == null ? "" : Percent.url(parts.group(6));
        return new Url(
                secure, host(parts.group(3)), port(parts.group(4), secure), (path.isEmpty() ? "/" : path) + query);
    }

    /** The {@code user:pass@} part of a typed URL. */
    public static Optional<Login> credentials(String typed) {
        return Optional.ofNullable(typed.indexOf('@') < 0 ? null : parts(typed).group(2))
                .filter(info -> !info.isEmpty())
                .map(info -> {
                    String[] halves = info.split(":", 2);
                    return new Login(Percent.decode(halves[0]), halves.length == 1 ? "" : Percent.decode(halves[1]));
                });
    }

    private static Matcher parts(String typed) {
        Matcher parts = PARTS.matcher(typed.strip());
        if (typed.isBlank() || !parts.matches()) {
            throw new Failure(Kind.URL, "The URL is empty.", EXAMPLE);
        }
        return parts;
    }

    private static String host(String typed) {
        if (typed.isEmpty()) {
            throw new Failure(Kind.URL, "The URL has no host.", EXAMPLE);
        }
        try {
            if (typed.startsWith("[")) {
                return requireNonNull(new URI("http://" + typed).getHost());
            }
            String ascii = typed.chars().allMatch(c -> c < 0x80) ? typed : InternationalName.toAscii(typed);
            if (HOST.matcher(ascii).matches()) {
                return ascii;
            }
        } catch (URISyntaxException | IllegalArgumentException invalid) {
            throw invalidHost(typed);
        }
        throw invalidHost(typed);
    }

    private static Failure invalidHost(String typed) {
        if (typed.contains("{") || typed.contains("}")) {
            return new Failure(
                    Kind.URL,
                    "The URL's host has braces in it.",
                    "Write a variable as {{NAME}}, with no space in the name.");
        }
        return new Failure(
                Kind.URL,
                "The URL's host is not a valid name or address.",
                "Check it for spaces and stray characters.");
    }

    private static int port(@Nullable String typed, boolean secure) {
        if (typed == null || typed.isEmpty()) {
            return secure ? 443 : 80;
        }
        int port = PORT.matcher(typed).matches() ? Integer.parseInt(typed) : 0;
        if (port < 1 || port > 65_535) {
            throw new Failure(
                    Kind.URL,
                    "The URL's port is not a number from 1 to 65535.",
                    "Write it like http://localhost:8080/path.");
        }
        return port;
    }

    /** Where a {@code Location} header leads from here. */
    public Url resolve(String location) {
        if (webSocket) {
            return new Url(secure, host, port, target)
                    .resolve(SOCKET_SCHEME.matcher(location).replaceFirst("http$1"))
                    .asWebSocket();
        }

        String reference = location.strip().replaceFirst("(?s)#.*", "");
        if (ABSOLUTE.matcher(reference).lookingAt()) {
            return parse(reference).withoutDots();
        }
        if (reference.startsWith("//")) {
            return parse(scheme() + ":" + reference).withoutDots();
        }
        if (reference.isEmpty() || reference.startsWith("?")) {
            return reference.isEmpty() ? this : parse(origin() + path() + reference);
        }
        String base = reference.startsWith("/") ? "" : path().substring(0, path().lastIndexOf('/') + 1);
        return parse(origin() + base + reference).withoutDots();
    }

    private Url withoutDots() {
        String path = path();
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : path.substring(1).split("/", -1)) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!segment.equals(".")) {
                kept.addLast(segment);
            }
        }
        boolean endsInFolder = !kept.isEmpty() && (path.endsWith("/.") || path.endsWith("/.."));
        return new Url(
                secure,
                host,
                port,
                "/" + String.join("/", kept) + (endsInFolder ? "/" : "") + target.substring(path.length()));
    }

    public boolean isSecureWithFinalDot() {
        return secure && host.endsWith(".");
    }

    public String scheme() {
        return (webSocket ? "ws" : "http") + (secure ? "s" : "");
    }

    public String path() {
        int query = target.indexOf('?');
        return query < 0 ? target : target.substring(0, query);
    }

    /** The host without the brackets of an IPv6 address. */
    public String bareHost() {
        return host.startsWith("[") ? host.substring(1, host.length() - 1) : host;
    }

    /** The value of the {@code Host} header. */
    public String authority() {
        return port == (secure ? 443 : 80) ? host : hostAndPort();
    }

    public String hostAndPort() {
        return host + ":" + port;
    }

    public String origin() {
        return scheme() + "://" + authority();
    }

    public boolean sameOrigin(Url other) {
        return origin().equalsIgnoreCase(other.origin());
    }

    /** The whole URL, which may hold secrets. */
    public String text() {
        return origin() + target;
    }

    @Override
    public String toString() {
        return origin();
    }
}
