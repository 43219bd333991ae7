package dev.sello.http.stream;

import dev.sello.platform.bytes.Spools;
import dev.sello.request.SavedMessage;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What to do once a WebSocket is open.
 *
 * @param opening the messages that go at once
 * @param receive how many messages end it, or zero
 * @param prepare makes a later message ready, or fails
 * @param mask hides secrets in the server's words
 */
public record Talk(
        List<Outgoing> opening,
        int receive,
        Function<SavedMessage, Outgoing> prepare,
        @Nullable Subprotocol subprotocol,
        UnaryOperator<String> mask,
        Spools spools) {
    public static final String PROTOCOL_HEADER = "Sec-WebSocket-Protocol";
}
