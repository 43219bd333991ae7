package dev.sello.http;

import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Words for each way in which an exchange fails. */
final class Diagnosis {
    private static final String TRUST_HINT =
            "Add its authority under Settings > Security or with --cacert, or switch validation off (-k).";

    private Diagnosis() {}

    static Problem of(Throwable error, Prepared request, Optional<Proxies.Route> proxy) {
        String server = request.url().hostAndPort();
        String detail = request.redactor().redact(detail(error));
        if (proxy.isPresent() && (couldNotConnect(error) || detail.startsWith("Tunnel failed"))) {
            String cause = couldNotConnect(error)
                    ? " cannot be reached."
                    : " would not connect to " + server + ": " + detail + ".";
            return new Problem(
                    Kind.PROXY,
                    "The proxy " + proxy.get().address().hostAndPort() + cause,
                    "Check the proxy in Settings > Network, --proxy, or http_proxy and https_proxy.");
        }
        if (has(error, UnknownHostException.class) || has(error, UnresolvedAddressException.class)) {
            return new Problem(
                    Kind.UNKNOWN_HOST,
                    "The host " + request.url().host() + " was not found.",
                    "Check its spelling, and your network or VPN.");
        }
        if (couldNotConnect(error)) {
            return detail.contains("unreachable") || detail.contains("No route") || detail.contains("timed out")
                    ? new Problem(
                            Kind.CONNECTION,
                            server + " cannot be reached: " + detail + ".",
                            "Check your network or VPN.")
                    : new Problem(
                            Kind.REFUSED,
                            server + " refused the connection.",
                            "Check that the server is running and that the port is right.");
        }
        if (has(error, CertificateException.class) || has(error, CertPathValidatorException.class)) {
            return certificate(error, request.url(), detail);
        }
        if (has(error, SSLException.class)) {
            return tls(server, detail);
        }
        if (has(error, ProtocolException.class)
                || has(error, NumberFormatException.class)
                || detail.contains("with 204 response")) {
            // Java's message quotes what the server sent, which may be anything.
            return new Problem(
                    Kind.CONNECTION,
                    server + " did not answer with valid HTTP.",
                    "Check the port, and whether it needs https://.");
        }
        return new Problem(
                Kind.CONNECTION,
                server + " closed the connection without an answer (" + detail + ").",
                "The request was not repeated. Check the server's log"
                        + (request.url().secure()
                                ? ", and whether it wants a client certificate."
                                : ", and whether it needs https://."));
    }

    private static Problem certificate(Throwable error, Url url, String detail) {
        String subject = "The certificate of " + url.hostAndPort();
        if (has(error, CertificateExpiredException.class) || has(error, CertificateNotYetValidException.class)) {
            return new Problem(
                    Kind.CERTIFICATE,
                    subject + " has expired or is not valid yet (" + detail + ").",
                    "Renew it, check this machine's clock, or switch validation off (-k).");
        }
        if (detail.startsWith("No subject alternative") || detail.startsWith("No name matching")) {
            return new Problem(
                    Kind.CERTIFICATE,
                    subject + " is for another host.",
                    "Use the name that it was issued for, or switch validation off (-k).");
        }
        return new Problem(Kind.CERTIFICATE, subject + " is not signed by a trusted authority.", TRUST_HINT);
    }

    private static Problem tls(String server, String detail) {
        if (detail.contains("plaintext connection")
                || detail.contains("record overflow")
                || detail.contains("Unrecognized")) {
            return new Problem(Kind.TLS, server + " does not speak TLS.", "Try http:// instead of https://.");
        }
        if (detail.contains("certificate") || detail.contains("unknown_ca")) {
            return new Problem(
                    Kind.TLS,
                    server + " wants a client certificate that it trusts (" + detail + ").",
                    "Add one under Settings > Security or with --cert.");
        }
        return new Problem(
                Kind.TLS,
                "The TLS handshake with " + server + " failed: " + detail + ".",
                "Check the port and the server's TLS settings.");
    }

    static Problem cutShort(Url url) {
        return new Problem(
                Kind.CONNECTION,
                url.hostAndPort() + " closed the connection before the body was complete.",
                "Check the server's log.");
    }

    static boolean couldNotConnect(Throwable error) {
        return has(error, ConnectException.class)
                || has(error, NoRouteToHostException.class)
                || has(error, UnresolvedAddressException.class);
    }

    private static boolean has(Throwable error, Class<?> type) {
        return causes(error).anyMatch(type::isInstance);
    }

    private static String detail(Throwable error) {
        return causes(error)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .orElse("no reason given")
                .replaceAll("\\p{Cntrl}", " ")
                .replaceFirst("\\.$", "");
    }

    private static Stream<Throwable> causes(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause).limit(16);
    }
}
