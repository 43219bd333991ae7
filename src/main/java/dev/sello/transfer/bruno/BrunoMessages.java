package dev.sello.transfer.bruno;

import dev.sello.platform.text.Tree;
import dev.sello.request.Request;
import dev.sello.request.SavedMessage;
import dev.sello.transfer.batch.Sockets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The messages of a WebSocket request: one by itself, or a list of them with titles. */
final class BrunoMessages {
    private BrunoMessages() {}

    static Request addTo(Request request, Tree stored, Consumer<String> note) {
        List<SavedMessage> messages = new ArrayList<>();
        for (Tree item : stored.isObject() ? List.of(stored) : stored.items()) {
            Tree message = item.get("message").or(item);
            if (message.text("type").equals("binary")) {
                note.accept("its binary message is sent as text; give it a file to send bytes.");
            }
            messages.add(new SavedMessage(item.text("title"), message.text("data"), ""));
        }
        return Sockets.of(request, messages);
    }
}
