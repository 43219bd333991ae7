package dev.sello.store.history;

import dev.sello.cartero.RequestDocument;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/**
 * One send as the list shows it.
 *
 * @param file the request's file; empty if it had none
 * @param status 0 if there was no response
 */
public record Entry(
        long id, Instant time, String file, String method, String url, int status, Duration duration, long size) {
    /**
     * The rest of it.
     *
     * @param request the request's {@code .cartero} text, without its secrets
     * @param head the response's status line and headers, or why there was none
     * @param body the start of the response's text
     */
    public record Detail(String request, String sent, String head, String contentType, String body) {}

    public String name() {
        return file.isEmpty() ? "Untitled" : RequestDocument.nameOf(Path.of(file));
    }
}
