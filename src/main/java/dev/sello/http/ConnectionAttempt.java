package dev.sello.http;

import dev.sello.http.address.IpAddress;
import dev.sello.http.address.Url;
import dev.sello.http.message.Prepared;
import dev.sello.http.proxy.Proxies;
import dev.sello.http.tls.Trust;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * One way to reach a URL.
 *
 * @param address the address to connect to, where Java cannot be left to pick it from the name
 */
record ConnectionAttempt(
        Prepared request,
        Optional<Proxies.Route> proxy,
        @Nullable InetAddress address) {
    /** Headers that HTTP/2 forbids or would contradict. */
    private static final List<String> HTTP_1_ONLY =
            List.of("Host", "Connection", "Upgrade", "Transfer-Encoding", "Keep-Alive", "Expect", "TE");

    /** The attempts to make in order: one through a proxy, or one for each address of the host. */
    static List<ConnectionAttempt> plan(Prepared request, Optional<Proxies.Route> proxy, Trust trust)
            throws UnknownHostException {
        Url url = request.url();
        boolean acceptedByJava = isStandard(url);
        if (!acceptedByJava && proxy.isPresent()) {
            throw new Failure(
                    Kind.URL,
                    "Java cannot ask a proxy for " + url.host() + ", which is not a standard host name.",
                    "Exclude the host from the proxy, or use a name without \"_\".");
        }
        if (!acceptedByJava && url.secure() && trust.validate()) {
            throw new Failure(
                            Kind.URL,
                            "Java cannot check a certificate against " + url.host()
                                    + ", which is not a standard host name.",
                            "Use a name without \"_\", use http://, or switch TLS validation off (-k).")
                    .inWindow(
                            "Use a name without \"_\", use http://, or switch validation off in Settings > Security.");
        }
        if (proxy.isPresent()) {
            return List.of(new ConnectionAttempt(request, proxy, null));
        }
        // Java cannot put a name that ends in a dot into a TLS greeting.
        boolean byName = acceptedByJava && !url.isSecureWithFinalDot();
        return IpAddress.allOf(url.bareHost()).stream()
                .map(address -> new ConnectionAttempt(
                        request, proxy, byName && IpAddress.isJavasChoice(address, url.bareHost()) ? null : address))
                .toList();
    }

    private static boolean isStandard(Url url) {
        return URI.create(url.origin()).getHost() != null;
    }

    Client.Setup setup(@Nullable SSLContext tls, @Nullable Duration patience) {
        return new Client.Setup(
                tls,
                tls != null && address != null && isStandard(request.url())
                        ? request.url().host()
                        : null,
                proxy.map(route -> InetSocketAddress.createUnresolved(
                                route.address().bareHost(), route.address().port()))
                        .orElse(null),
                patience);
    }

    /** Call this once there is a {@link Client}, which lifts Java's limits on header names. */
    HttpRequest build(UploadProgress upload, boolean offerHttp2) {
        Url url = request.url();
        HttpRequest.Builder builder = HttpRequest.newBuilder();
        request.headers().forEach(header -> builder.header(header.name(), header.value()));
        if (address == null && !url.isSecureWithFinalDot()) {
            builder.uri(URI.create(new Url(url.secure(), url.host(), url.port(), url.target()).text()));
        } else {
            String literal = address == null
                    ? url.host().substring(0, url.host().length() - 1)
                    : address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
            builder.uri(URI.create(new Url(url.secure(), literal, url.port(), url.target()).text()));
            builder.setHeader("Host", request.header("Host").orElse(url.authority()));
        }
        if (request.header("Proxy-Authorization").isEmpty()) {
            proxy.flatMap(Proxies.Route::credentials)
                    .ifPresent(basic -> builder.header("Proxy-Authorization", basic.headerValue()));
        }

        builder.version(asksForHttp2(offerHttp2) ? HttpClient.Version.HTTP_2 : HttpClient.Version.HTTP_1_1);
        if (request.method().equals("GET") && request.payload().pieces().isEmpty() && !request.chunked()) {
            return builder.GET().build();
        }
        return builder.method(
                        request.method(), upload.counting(request.payload().publisher(request.chunked())))
                .build();
    }

    boolean asksForHttp2(boolean offered) {
        Url url = request.url();
        return offered
                && url.secure()
                && !url.isSecureWithFinalDot()
                && address == null
                && HTTP_1_ONLY.stream().noneMatch(name -> request.header(name).isPresent());
    }
}
