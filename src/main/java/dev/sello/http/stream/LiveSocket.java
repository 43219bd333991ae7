package dev.sello.http.stream;

import dev.sello.request.SavedMessage;

/** An open WebSocket. Both methods return at once, on any thread; what comes of them appears in the log. */
public interface LiveSocket {
    /** Fills in the variables and sends, after any earlier message. One that cannot be sent becomes a note. */
    void send(SavedMessage message);

    /** Closes with the code 1000. */
    void close();
}
