package dev.sello.http.cookies;

import dev.sello.http.address.Url;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A stored cookie.
 *
 * @param hostOnly true if it goes to exactly this host, and false if to its subdomains too
 * @param expires null for one that lasts as long as the jar
 */
public record Cookie(
        String name,
        String value,
        String domain,
        boolean hostOnly,
        String path,
        boolean secure,
        @Nullable Instant expires) {
    public Cookie withValue(String newValue) {
        return new Cookie(name, newValue, domain, hostOnly, path, secure, expires);
    }

    boolean sameSlot(Cookie other) {
        return name.equals(other.name) && domain.equals(other.domain) && path.equals(other.path);
    }

    /** Java would send anything else as "?". */
    public boolean isSendable() {
        return (name + value).matches("[ -:<-~]*");
    }

    boolean isExpired() {
        return expires != null && !expires.isAfter(Instant.now());
    }

    boolean goesTo(Url url) {
        String host = url.bareHost().toLowerCase(Locale.ROOT);
        String requested = url.path();
        boolean pathMatches = requested.equals(path)
                || (requested.startsWith(path) && (path.endsWith("/") || requested.charAt(path.length()) == '/'));
        return (hostOnly ? host.equals(domain) : covers(domain, host))
                && pathMatches
                && (!secure || isTrustworthy(url));
    }

    static boolean covers(String domain, String host) {
        return host.equals(domain) || (host.endsWith("." + domain) && !host.matches("[0-9.]+|.*:.*"));
    }

    /** As in browsers, loopback counts as secure. */
    static boolean isTrustworthy(Url url) {
        return url.secure() || url.bareHost().matches("(?i)(.*\\.)?localhost|127(\\.[0-9]+){3}|::1");
    }

    @Override
    public String toString() {
        return name + " for " + domain + path;
    }
}
