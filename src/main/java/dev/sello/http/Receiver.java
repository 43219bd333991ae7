package dev.sello.http;

import dev.sello.http.body.ResponseBody;
import dev.sello.http.stream.LiveSocket;
import dev.sello.http.stream.MessageLog;
import java.io.IOException;

/** Takes a response as it arrives, on the sending thread. */
@FunctionalInterface
public interface Receiver {
    /** Reads the decoded body. A body that is cut short just ends; the response then says why. */
    void receive(Head head, ResponseBody body) throws IOException;

    /**
     * Whether a person sends a WebSocket's messages and ends it. Then no saved message goes by itself, only the handshake has a timeout, and the receiver must close the log.
     */
    default boolean isInteractive() {
        return false;
    }

    /** A WebSocket has opened. When it has ended, {@link #receive} gets its received messages as one JSON array. A refused handshake goes only there. */
    default void opened(Head head, MessageLog log, LiveSocket socket) {}

    /** Called for each entry of an open WebSocket's log, in order. */
    default void logged(MessageLog log, int index) throws IOException {}
}
