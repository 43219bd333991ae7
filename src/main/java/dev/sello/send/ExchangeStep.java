package dev.sello.send;

import dev.sello.checks.Evidence;
import dev.sello.http.Exchange;
import dev.sello.http.Head;
import dev.sello.http.Receiver;
import dev.sello.http.Response;
import dev.sello.http.body.ResponseBody;
import dev.sello.http.stream.LiveSocket;
import dev.sello.http.stream.MessageLog;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Talks to the server. The body goes to the receiver, and is kept too only if a later step reads it. */
final class ExchangeStep {
    private static final int UNAUTHORIZED = 401;

    private final Exchanges exchanges;
    private final Spools spools;

    ExchangeStep(Exchanges exchanges, Spools spools) {
        this.exchanges = exchanges;
        this.spools = spools;
    }

    Evidence run(Call call, Signed signed, @Nullable SocketStep socket, boolean keepBody, Receiver receiver)
            throws IOException {
        Spool kept = spools.create();
        try {
            Exchange exchange = exchanges.forRequest(call);
            Receiver to = keepBody ? new Keeping(receiver, kept) : receiver;
            Response response = socket == null
                    ? exchange.send(signed.request(), signed.challenges(), to)
                    : socket.finish(exchange.send(
                            SocketStep.sendable(signed.request()),
                            signed.challenges(),
                            socket.talk(
                                    receiver.isInteractive(), signed.request().redactor(), spools),
                            to));
            if (response.head().status() == UNAUTHORIZED) {
                signed.onRefusal().run();
            }
            return new Evidence(response, kept, spools);
        } catch (IOException | RuntimeException | Error e) {
            kept.close();
            throw e;
        }
    }

    private record Keeping(Receiver receiver, Spool kept) implements Receiver {
        @Override
        public void receive(Head head, ResponseBody body) throws IOException {
            body.alsoTo(kept);
            receiver.receive(head, body);
        }

        @Override
        public boolean isInteractive() {
            return receiver.isInteractive();
        }

        @Override
        public void opened(Head head, MessageLog log, LiveSocket socket) {
            receiver.opened(head, log, socket);
        }

        @Override
        public void logged(MessageLog log, int index) throws IOException {
            receiver.logged(log, index);
        }
    }
}
