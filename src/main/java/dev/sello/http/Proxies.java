package dev.sello.http;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Auth;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Which HTTP proxy to use for each scheme (empty for none), and the hosts that are reached directly. */
public record Proxies(String http, String https, String exclusions) {
    public static final Proxies NONE = new Proxies("", "", "");

    /** A proxy chosen for one URL. */
    record Route(Url address, Optional<Auth.Basic> credentials) {}

    public static Proxies fromEnvironment(Map<String, String> environment) {
        UnaryOperator<String> either =
                name -> environment.getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
        return new Proxies(either.apply("http_proxy"), either.apply("https_proxy"), either.apply("no_proxy"));
    }

    public Proxies excluding(String more) {
        return new Proxies(http, https, exclusions + "," + more);
    }

    Optional<Route> route(Url url) {
        String proxy = url.secure() ? https : http;
        if (proxy.isBlank() || HostPattern.anyMatches(exclusions, url)) {
            return Optional.empty();
        }
        String hint = "Write it like http://user:password@proxy.example:3128.";
        Url address;
        try {
            address = Url.parse(proxy);
        } catch (Failure invalid) {
            throw new Failure(
                    Kind.NETWORK_SETTING,
                    "The proxy's address is not valid. " + invalid.problem().message(),
                    hint);
        }
        if (address.secure()) {
            throw new Failure(Kind.NETWORK_SETTING, "Java's HTTP client cannot reach a proxy over https://.", hint);
        }
        return Optional.of(new Route(address, Url.credentials(proxy)));
    }

    @Override
    public String toString() {
        // A proxy's address may hold a password.
        return "Proxies";
    }
}
