package dev.sello.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.http.body.WireStream;
import dev.sello.http.stream.Inbox;
import dev.sello.http.tls.TlsSession;
import dev.sello.platform.bytes.Bytes;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One request's use of a client. Closing it gives the client back to its pool if the exchange ended cleanly, and stops it otherwise. */
final class Connection implements AutoCloseable {
    /** For the rest of a body that nobody reads, such as a redirect's. */
    private static final Duration LINGER = Duration.ofMillis(25);

    private static final int PROXY_WANTS_CREDENTIALS = 407;
    private static final long SESSION_PATIENCE_MILLIS = 1000;

    private final WireStream body = new WireStream();
    private final CompletableFuture<WireHead> head = new CompletableFuture<>();
    private final Client client;
    private final int connectsBefore;
    private final @Nullable Keeper keeper;
    private CompletableFuture<?> pending = new CompletableFuture<>();
    private CompletableFuture<Optional<TlsSession>> tls = CompletableFuture.completedFuture(Optional.empty());
    private @Nullable Inbox inbox;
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
        CompletableFuture<HttpResponse<WireStream>> sending = client.send(request, info -> {
            head.complete(
                    new WireHead(info.statusCode(), info.version(), info.headers(), System.nanoTime(), List.of()));
            return body;
        });
        pending = sending;
        tls = sending.handle(
                (response, error) -> error == null ? response.sslSession().map(TlsSession::of) : Optional.empty());
        var unused = sending.whenComplete((response, error) -> {
            if (error == null && !head.isDone()) {
                // Java has passed on a proxy's refusal of the tunnel as if it were the response.
                head.completeExceptionally(tunnelRefused(response));
            } else if (error != null && !head.completeExceptionally(error)) {
                body.onError(error);
            }
        });
        return head;
    }

    /** Completes when the WebSocket is open, or with the answer that refused it. Java keeps a 101's headers to itself. */
    CompletableFuture<WireHead> upgrade(HttpRequest request, boolean tunnelled) {
        inbox = new Inbox(socket -> head.complete(WireHead.switched(socket.getSubprotocol())));
        CompletableFuture<WebSocket> opening = client.upgrade(request, inbox);
        pending = opening;
        var unused = opening.whenComplete((socket, error) -> {
            if (error != null
                    && error.getCause() instanceof WebSocketHandshakeException refusal
                    && refusal.getResponse().statusCode() != WireHead.SWITCHED) {
                HttpResponse<?> answer = refusal.getResponse();
                if (tunnelled && answer.statusCode() == PROXY_WANTS_CREDENTIALS) {
                    head.completeExceptionally(tunnelRefused(answer));
                    return;
                }

                body.fillFrom(
                        Bytes.of(answer.body() instanceof String text ? text.getBytes(UTF_8) : new byte[0]), true);
                head.complete(new WireHead(
                        answer.statusCode(), answer.version(), answer.headers(), System.nanoTime(), List.of()));
            } else if (error != null) {
                head.completeExceptionally(error);
            }
        });
        return head;
    }

    private static IOException tunnelRefused(HttpResponse<?> answer) {
        return new IOException("Tunnel failed, got: " + StatusNames.text(answer.statusCode()));
    }

    /** Java hands the session over a moment after the headers, and never for a WebSocket. */
    Optional<TlsSession> tls() {
        return tls.completeOnTimeout(Optional.empty(), SESSION_PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    Optional<Inbox> inbox() {
        return Optional.ofNullable(inbox);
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
        inbox().ifPresent(Inbox::abort);
        body.release();
        client.stop();
    }
}
