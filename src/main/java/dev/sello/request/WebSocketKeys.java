package dev.sello.request;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The {@code [websocket]} table.
 *
 * @param receive how many messages the terminal and the runner wait for, or zero for no such end
 */
public record WebSocketKeys(List<String> protocols, int receive, List<SavedMessage> messages) {
    public static final WebSocketKeys NONE = new WebSocketKeys(List.of(), 0, List.of());

    public WebSocketKeys {
        protocols = List.copyOf(protocols);
        messages = List.copyOf(messages);
    }

    public boolean isEmpty() {
        return protocols.isEmpty() && receive == 0 && messages.isEmpty();
    }

    public WebSocketKeys withProtocols(List<String> newProtocols) {
        return new WebSocketKeys(newProtocols, receive, messages);
    }

    public WebSocketKeys withReceive(int newReceive) {
        return new WebSocketKeys(protocols, newReceive, messages);
    }

    public WebSocketKeys withMessages(List<SavedMessage> newMessages) {
        return new WebSocketKeys(protocols, receive, newMessages);
    }

    public WebSocketKeys mapTexts(UnaryOperator<String> change) {
        return new WebSocketKeys(
                protocols.stream().map(change).toList(),
                receive,
                messages.stream().map(message -> message.mapTexts(change)).toList());
    }
}
