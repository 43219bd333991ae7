package dev.sello.http;

import dev.sello.http.address.Url;
import dev.sello.http.message.Prepared;
import dev.sello.http.proxy.Proxies;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.WebSocketHandshakeException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.FileSystemException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** What each failure of Java's client means. It often tells them apart by message alone, and only this class reads those. */
final class Diagnosis {
    private static final String TRUST_HINT =
            "Add its authority under Settings > Security or with --cacert, or switch validation off (-k).";

    private static final Pattern BAD_HEADER = Pattern.compile("Invalid header (name|value) \"([^:\"]{0,60})");

    private static final Pattern CLOSED =
            Pattern.compile("(?i)received no bytes|broken pipe|connection reset|connection closed|EOF reached|GOAWAY");

    private Diagnosis() {}

    static Problem of(Throwable error, Prepared request, Optional<Proxies.Route> proxy) {
        String server = request.url().hostAndPort();
        if (has(error, OutOfMemoryError.class)) {
            return Failure.problemOf(new OutOfMemoryError());
        }
        String detail = request.redactor().redact(detail(error));
        if (proxy.isPresent() && (couldNotConnect(error) || detail.startsWith("Tunnel failed"))) {
            String cause = couldNotConnect(error)
                    ? " cannot be reached."
                    : " would not connect to " + server + ": " + detail + ".";
            return new Problem(
                            Kind.PROXY,
                            "The proxy " + proxy.get().address().hostAndPort() + cause,
                            "Check the proxy in Settings > Network, --proxy, or http_proxy and https_proxy.")
                    .inWindow("Check the proxy in Settings > Network, or http_proxy and https_proxy.");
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
        return broken(error, request, detail);
    }

    private static Problem broken(Throwable error, Prepared request, String detail) {
        String server = request.url().hostAndPort();
        if (has(error, WebSocketHandshakeException.class)) {
            return new Problem(
                    Kind.CONNECTION,
                    server + " answered 101, but Java's client refuses that handshake: " + detail + ".",
                    "The server must choose one of the offered protocols or none, and use no extension.");
        }
        Matcher header = BAD_HEADER.matcher(detail);
        if (header.lookingAt()) {
            return new Problem(
                    Kind.CONNECTION,
                    server + " answered, but Java's client refuses the whole response for the " + header.group(1)
                            + " of its header \"" + header.group(2) + "\".",
                    header.group(1).equals("name")
                            ? "The server should send the name without spaces or symbols."
                            : "The server should send the value without control characters.");
        }
        if (detail.contains("GOAWAY")) {
            return new Problem(
                    Kind.CONNECTION,
                    server
                            + " began to close its HTTP/2 connection (GOAWAY), and Java's client did not wait for the answer.",
                    "The request may have been carried out, so it was not repeated. Java 25 waits; a Connection header makes Sello use HTTP/1.1.");
        }
        if (detail.contains("RST_STREAM")) {
            return new Problem(
                    Kind.CONNECTION,
                    server + " ended the HTTP/2 request without an answer (" + detail + ").",
                    "The request was not repeated. Check the server's log.");
        }
        if (has(error, ProtocolException.class) || has(error, NumberFormatException.class)) {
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
                            "Renew it, check this machine's clock, or switch validation off (-k).")
                    .inWindow("Renew it, check this machine's clock, or switch validation off in Settings > Security.");
        }
        if (detail.startsWith("No subject alternative") || detail.startsWith("No name matching")) {
            return new Problem(
                            Kind.CERTIFICATE,
                            subject + " is for another host.",
                            "Use the name that it was issued for, or switch validation off (-k).")
                    .inWindow("Use the name that it was issued for, or switch validation off in Settings > Security.");
        }
        return new Problem(Kind.CERTIFICATE, subject + " is not signed by a trusted authority.", TRUST_HINT)
                .inWindow("Add its authority under Settings > Security, or switch validation off there.");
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
                            "Add one under Settings > Security or with --cert.")
                    .inWindow("Add one under Settings > Security.");
        }
        return new Problem(
                Kind.TLS,
                "The TLS handshake with " + server + " failed: " + detail + ".",
                "Check the port and the server's TLS settings.");
    }

    /** Empty unless the exchange broke, or ran out of time, while the server had stopped taking the body. */
    static Optional<Problem> refusedUpload(Throwable error, Prepared request, UploadProgress upload) {
        boolean timedOut = error instanceof Failure failure && failure.problem().kind() == Kind.TIMEOUT;
        if (upload.sent() == 0
                || has(error, OutOfMemoryError.class)
                || has(error, FileSystemException.class)
                || !(timedOut ? upload.hasStalled() : has(error, IOException.class))) {
            return Optional.empty();
        }
        long length = request.payload().length();
        return upload.sent() >= length
                ? Optional.empty()
                : Optional.of(
                        new Problem(
                                timedOut ? Kind.TIMEOUT : Kind.CONNECTION,
                                request.url().hostAndPort() + " stopped reading after at most " + upload.sent() + " of "
                                        + length + " bytes, so it probably refused the upload.",
                                "Java's client reads no answer before it has sent everything. Add the header Expect: 100-continue to see the refusal."));
    }

    static boolean isDropped204(Throwable error) {
        return detail(error).contains("with 204 response");
    }

    /** The server has said that it did not act on the request. */
    static boolean wasTurnedAwayByHttp2(Throwable error) {
        return causes(error)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .anyMatch(message -> message.matches("(?is).*(Use HTTP/1\\.1|not processed).*"));
    }

    /** The connection ended before the first byte of an answer. */
    static boolean wasClosedUnanswered(Throwable error) {
        String messages = causes(error)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
        return !couldNotConnect(error)
                && !has(error, ProtocolException.class)
                && !messages.contains("parsing HTTP")
                && !messages.contains("RST_STREAM")
                && (has(error, ClosedChannelException.class)
                        || CLOSED.matcher(messages).find());
    }

    static Problem closedWhenReused(Prepared request) {
        return new Problem(
                Kind.CONNECTION,
                request.url().hostAndPort() + " closed a reused connection without an answer.",
                "The request may have been carried out, so it was not repeated. The header Connection: close gives it a connection of its own.");
    }

    static boolean wasSilent(Throwable error) {
        return has(error, HttpConnectTimeoutException.class);
    }

    static Problem cutShort(Throwable error, Url url) {
        return has(error, OutOfMemoryError.class)
                ? Failure.problemOf(new OutOfMemoryError())
                : new Problem(
                        Kind.CONNECTION,
                        url.hostAndPort() + " closed the connection before the body was complete.",
                        "Check the server's log.");
    }

    static boolean couldNotConnect(Throwable error) {
        return wasSilent(error)
                || has(error, ConnectException.class)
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
