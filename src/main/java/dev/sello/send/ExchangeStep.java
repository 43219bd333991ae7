package dev.sello.send;

import dev.sello.checks.Evidence;
import dev.sello.http.Receiver;
import dev.sello.http.Response;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import java.io.IOException;

/** Talks to the server. The body goes to the receiver, and is kept too only if a later step reads it. */
final class ExchangeStep {
    private static final int UNAUTHORIZED = 401;

    private final Exchanges exchanges;
    private final Spools spools;

    ExchangeStep(Exchanges exchanges, Spools spools) {
        this.exchanges = exchanges;
        this.spools = spools;
    }

    Evidence run(Call call, Signed signed, boolean keepBody, Receiver receiver) throws IOException {
        Spool kept = spools.create();
        try {
            Response response = exchanges.forRequest(call).send(signed.request(), signed.challenges(), (head, body) -> {
                if (keepBody) {
                    body.alsoTo(kept);
                }
                receiver.receive(head, body);
            });
            if (response.head().status() == UNAUTHORIZED) {
                signed.onRefusal().run();
            }
            return new Evidence(response, kept, spools);
        } catch (IOException | RuntimeException | Error e) {
            kept.close();
            throw e;
        }
    }
}
