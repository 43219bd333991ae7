package dev.sello.http;

import dev.sello.http.cookies.Cookie;
import dev.sello.http.message.Prepared;
import dev.sello.http.tls.TlsSession;
import dev.sello.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A response up to its body.
 *
 * @param first the request as it was first sent
 * @param last the request that this answers, after any redirects
 * @param cookies those that this response or a redirect before it set
 * @param waiting from the start of the send to the last response's headers
 */
public record Head(
        int status,
        String protocol,
        List<ResponseHeader> headers,
        Prepared first,
        Prepared last,
        List<Hop> hops,
        List<Cookie> cookies,
        Duration waiting,
        Phases phases,
        Optional<TlsSession> tls,
        List<Problem> warnings) {
    /** The part of the waiting from the last request's look-up to its headers: connecting, sending and the server's work. */
    public Duration lastWait() {
        return waiting.minus(phases.redirects()).minus(phases.lookUp());
    }

    public List<String> values(String name) {
        return headers.stream()
                .filter(header -> header.name().equalsIgnoreCase(name))
                .map(ResponseHeader::value)
                .toList();
    }

    public Optional<String> header(String name) {
        return values(name).stream().findFirst();
    }

    /** An open WebSocket's body is the JSON array of its messages. */
    public String contentType() {
        return isWebSocket() ? "application/json" : header("Content-Type").orElse("");
    }

    /** Whether a WebSocket was opened. */
    public boolean isWebSocket() {
        return status == WireHead.SWITCHED && last.url().webSocket();
    }

    public boolean isEventStream() {
        return contentType().toLowerCase(Locale.ROOT).startsWith("text/event-stream");
    }

    /** The size on the wire that the server announced, or -1. */
    public long announcedLength() {
        return header("Content-Length")
                .filter(value -> value.matches("[0-9]{1,18}"))
                .map(Long::parseLong)
                .orElse(-1L);
    }

    /** The code and its standard name; Java does not pass on the server's own phrase. */
    public String statusText() {
        return StatusNames.text(status);
    }
}
