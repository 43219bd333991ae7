package dev.sello.transfer.httpfile;

import dev.sello.request.Request;
import dev.sello.request.SavedMessage;
import dev.sello.transfer.batch.Sockets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The messages of a {@code WEBSOCKET} entry, which lines of {@code ===} set apart. */
final class HttpMessages {
    private static final Pattern SEPARATOR = Pattern.compile("(?m)^===(?:[ \\t].*)?$");

    private HttpMessages() {}

    static Request addTo(Request request, String body, Consumer<String> note) {
        if (SEPARATOR.matcher(body).results().anyMatch(line -> line.group().contains("wait-for-server"))) {
            note.accept("its messages are sent without waiting for the server between them.");
        }
        List<SavedMessage> messages = new ArrayList<>();
        for (String text : SEPARATOR.splitAsStream(body).map(String::strip).toList()) {
            if (text.matches("< +\\S.*")) {
                note.accept("a message that is read from a file does not carry over.");
            } else {
                messages.add(SavedMessage.ofText(text));
            }
        }
        return Sockets.of(request, messages);
    }
}
