package dev.sello.transfer.batch;

import dev.sello.request.Body;
import dev.sello.request.Request;
import dev.sello.request.SavedMessage;
import dev.sello.request.WebSocketKeys;
import java.util.List;

/** Makes WebSocket requests of what other tools store. */
public final class Sockets {
    private Sockets() {}

    /** The other tool knows it as a WebSocket whatever its URL says, and here the URL decides. */
    public static Request of(Request request, List<SavedMessage> messages) {
        String url = request.url().strip().replaceFirst("(?i)^http(s?://)", "ws$1");
        return request.withMethod("GET")
                .withBody(Body.NONE)
                .withUrl(url.isEmpty() || url.startsWith("{{") || url.matches("(?is)wss?://.*") ? url : "ws://" + url)
                .withWebSocket(WebSocketKeys.NONE.withMessages(messages.stream()
                        .filter(message -> !message.text().isEmpty())
                        .toList()));
    }

    /** A text body is the one message of a request with a WebSocket's URL. */
    public static Request withBodyAsMessage(Request request) {
        return request.isWebSocket() && request.body() instanceof Body.Raw raw
                ? of(request, List.of(SavedMessage.ofText(raw.text())))
                : request;
    }
}
