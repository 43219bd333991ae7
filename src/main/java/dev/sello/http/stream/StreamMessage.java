package dev.sello.http.stream;

import java.time.Instant;

/**
 * One entry of a {@link MessageLog}, without its body.
 *
 * @param name of a saved message, or empty
 */
public record StreamMessage(Direction direction, Instant time, long size, boolean binary, String name) {
    /** A note is Sello's own line about the connection, such as how it closed. */
    public enum Direction {
        SENT,
        RECEIVED,
        NOTE
    }
}
