package dev.sello.http.proxy;

import dev.sello.http.address.HostPattern;
import dev.sello.http.address.Login;
import dev.sello.http.address.Url;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Which HTTP proxy to use for each scheme (empty for none), and the hosts that are reached directly. */
public record Proxies(String http, String https, String exclusions) {
    public static final Proxies NONE = new Proxies("", "", "");

    /** A proxy chosen for one URL. */
    public record Route(Url address, Optional<Login> credentials) {}

    /** As curl reads them, but with {@code HTTP_PROXY} too, unless {@code http_proxy} is set to nothing. */
    public static Proxies fromEnvironment(Map<String, String> environment) {
        Function<List<String>, String> first = names -> names.stream()
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse("");
        return new Proxies(
                first.apply(List.of(
                        environment.containsKey("http_proxy") ? "http_proxy" : "HTTP_PROXY", "all_proxy", "ALL_PROXY")),
                first.apply(List.of("https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY")),
                first.apply(List.of("no_proxy", "NO_PROXY")));
    }

    public Proxies excluding(String more) {
        return new Proxies(http, https, exclusions + "," + more);
    }

    public Optional<Route> route(Url url) {
        String proxy = url.secure() ? https : http;
        if (proxy.isBlank() || HostPattern.anyMatches(exclusions, url)) {
            return Optional.empty();
        }
        String hint = "Write it like http://user:password@proxy.example:3128.";
        if (proxy.strip().regionMatches(true, 0, "socks", 0, 5) && proxy.contains("://")) {
            throw new Failure(
                            Kind.NETWORK_SETTING,
                            "Java's HTTP client cannot use a SOCKS proxy.",
                            "Name an HTTP proxy in Settings, or go direct with --proxy '' or no_proxy.")
                    .inWindow("Name an HTTP proxy in Settings > Network, or go direct with no_proxy.");
        }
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
