package dev.sello.http;

import dev.sello.http.body.WireStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One request's use of a client. Closing it gives the client back to its pool if the exchange ended cleanly, and stops it otherwise. */
final class Connection implements AutoCloseable {
    /** For the rest of a body that nobody reads, such as a redirect's. */
    private static final Duration LINGER = Duration.ofMillis(25);

    private final WireStream body = new WireStream();
    private final CompletableFuture<WireHead> head = new CompletableFuture<>();
    private final Client client;
    private final int connectsBefore;
    private final @Nullable Keeper keeper;
    private CompletableFuture<HttpResponse<WireStream>> pending = new CompletableFuture<>();
    private boolean closed;

    /** Takes over a client whose answer has arrived in full. */
    @FunctionalInterface
    interface Keeper {
        void keep(WireHead answer, boolean reused);
    }

    Connection(Client client, @Nullable Keeper keeper) {
        this.client = client;
        this.keeper = keeper;
        connectsBefore = client.connects();
    }

    /** Completes with the headers. Java's own future may fail instead if the body breaks off right after them. */
    CompletableFuture<WireHead> send(HttpRequest request) {
        pending = client.send(request, info -> {
            head.complete(
                    new WireHead(info.statusCode(), info.version(), info.headers(), System.nanoTime(), List.of()));
            return body;
        });
        var unused = pending.whenComplete((response, error) -> {
            if (error == null) {
                // No effect, unless Java has passed on a proxy's refusal of the tunnel as if it were the response.
                head.completeExceptionally(
                        new IOException("Tunnel failed, got: " + StatusNames.text(response.statusCode())));
            } else if (!head.completeExceptionally(error)) {
                body.onError(error);
            }
        });
        return head;
    }

    WireStream body() {
        return body;
    }

    /** Whether the request went out on a connection that an earlier one had used. */
    boolean isReused() {
        return connectsBefore > 0 && client.connects() == connectsBefore;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (keeper != null && head.isDone() && !head.isCompletedExceptionally() && body.arrivesWithin(LINGER)) {
            keeper.keep(head.join(), isReused());
            return;
        }
        pending.cancel(true);
        body.release();
        client.stop();
    }
}
