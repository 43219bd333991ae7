package dev.sello.http;

import dev.sello.http.body.ResponseBody;
import dev.sello.http.stream.Conversation;
import dev.sello.http.stream.Inbox;
import dev.sello.http.stream.MessageArray;
import dev.sello.http.stream.MessageLog;
import dev.sello.http.stream.Talk;
import dev.sello.platform.bytes.Spool;
import java.io.IOException;
import java.time.Duration;

/** What follows a WebSocket's handshake: the conversation, and then its messages as the response's body. */
final class SocketExchange {
    private final Network network;
    private final Cancellation cancellation;
    private final Receiver receiver;

    SocketExchange(Network network, Cancellation cancellation, Receiver receiver) {
        this.network = network;
        this.cancellation = cancellation;
        this.receiver = receiver;
    }

    Response run(Head head, Inbox inbox, Talk talk) throws IOException {
        MessageLog log = new MessageLog(talk.spools());
        boolean interactive = receiver.isInteractive();
        try (Spool array = talk.spools().create()) {
            Conversation conversation = new Conversation(head.last(), inbox, talk, log, network.maxSize());
            cancellation.onStop(() -> cancellation.reason().ifPresent(conversation::stop));
            receiver.opened(head, log, conversation);
            Duration patience = interactive || network.timeout().isZero()
                    ? null
                    : network.timeout().minus(head.waiting());
            Conversation.Ending ending = conversation.run(patience, index -> receiver.logged(log, index));
            MessageArray.write(log, array);
            receiver.receive(head, ResponseBody.of(array, ending.problem()));
            return new Response(head, ending.bytes(), array.size(), ending.time(), ending.problem());
        } finally {
            if (!interactive) {
                log.close();
            }
        }
    }
}
