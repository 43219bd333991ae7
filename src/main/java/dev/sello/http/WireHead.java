package dev.sello.http;

import dev.sello.http.stream.Talk;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A status and headers as Java's client hands them over, and when they came. */
record WireHead(
        int status, HttpClient.Version version, HttpHeaders headers, long arrivedNanos, List<Problem> warnings) {
    static final int SWITCHED = 101;

    static WireHead switched(String protocol) {
        return new WireHead(
                SWITCHED,
                HttpClient.Version.HTTP_1_1,
                HttpHeaders.of(
                        protocol.isEmpty() ? Map.of() : Map.of(Talk.PROTOCOL_HEADER, List.of(protocol)),
                        (name, value) -> true),
                System.nanoTime(),
                List.of());
    }

    /** Java drops a 204 that announces a body. The request has worked all the same. */
    static WireHead bare204(HttpClient.Version version) {
        return new WireHead(
                204,
                version,
                HttpHeaders.of(Map.of(), (name, value) -> true),
                System.nanoTime(),
                List.of(new Problem(
                        Kind.CONNECTION,
                        "This 204 announces a body, which it may not have, so Java's client dropped its headers.",
                        "The server should send it without Content-Length and Transfer-Encoding.")));
    }

    /** Java would read the wrong bytes as the body, and report no error. */
    Optional<Problem> framingFlaw() {
        String transfer = String.join(", ", headers.allValues("Transfer-Encoding"));
        long lengths = headers.allValues("Content-Length").stream().distinct().count();
        String flaw = lengths > 1
                ? "Content-Length headers that differ"
                : transfer.isEmpty() || transfer.equalsIgnoreCase("identity")
                        ? ""
                        : lengths > 0
                                ? "both Transfer-Encoding and Content-Length"
                                : transfer.equalsIgnoreCase("chunked") ? "" : "a Transfer-Encoding other than chunked";
        return flaw.isEmpty()
                ? Optional.empty()
                : Optional.of(new Problem(
                        Kind.CONNECTION,
                        "The response has " + flaw + ", so Java's client cannot read its body.",
                        "The server should send either one Content-Length or Transfer-Encoding: chunked."));
    }

    @Override
    public String toString() {
        return Integer.toString(status); // a header may be a session cookie
    }
}
