package dev.sello.auth.oauth;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Percent;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the browser comes back to, always on this machine.
 *
 * @param port 0 for any free one
 * @param rest the path and query, as typed
 */
record Redirect(String host, int port, String rest) {
    private static final String OCTET = "\\.(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)http://(localhost|\\[::1]|127(?:" + OCTET + "){3})(?::([0-9]{1,5}))?([/?][^#\\s]*)?");

    static Redirect of(OAuthClient settings) {
        String typedPort = settings.redirectPort().strip();
        if (settings.redirectUri().isBlank()) {
            return new Redirect("127.0.0.1", port(typedPort), "/callback");
        }
        Matcher uri = LOOPBACK.matcher(settings.redirectUri().strip());
        if (!uri.matches()) {
            throw new Failure(
                    Kind.USAGE,
                    "The OAuth 2 redirect URI is not an http address on this machine.",
                    "Use localhost, 127.0.0.1 or [::1], as in http://localhost:8765/callback.");
        }
        return new Redirect(
                uri.group(1),
                port(Objects.requireNonNullElse(uri.group(2), typedPort)),
                Objects.requireNonNullElse(uri.group(3), ""));
    }

    private static int port(String text) {
        if (!text.isEmpty() && (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535)) {
            throw new Failure(
                    Kind.USAGE,
                    "The OAuth 2 redirect port is not a number up to 65535.",
                    "Leave it empty to use any free port.");
        }
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }
    /** No name is looked up, since the answer could be an address that others reach. */
    InetAddress address() throws IOException {
        return InetAddress.getByName(host.equalsIgnoreCase("localhost") ? "127.0.0.1" : host);
    }

    boolean isTarget(String target) {
        return path(target).equals(path(rest));
    }

    private static String path(String target) {
        return Percent.decode(target.replaceFirst("\\?.*", "").replaceFirst("^/", ""));
    }
}
