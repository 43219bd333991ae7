package dev.sello.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.http.message.Payload;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Sends messages one after another on a thread of its own, so that a server which does not read stalls nothing else. */
final class Outbox {
    private static final int FRAGMENT_BYTES = 256 * 1024;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Threads.named("websocket"));
    private final CompletableFuture<Boolean> over = new CompletableFuture<>();
    private final Inbox inbox;
    private final MessageLog log;

    Outbox(Inbox inbox, MessageLog log) {
        this.inbox = inbox;
        this.log = log;
    }

    void send(Supplier<Outgoing> message) {
        later(() -> {
            try {
                write(message.get());
            } catch (Failure failure) {
                log.addNote("Not sent: " + failure.problem().message() + " "
                        + failure.problem().windowHint());
                inbox.wake();
            }
        });
    }

    void sendClose() {
        later(() -> await(inbox.socket().sendClose(WebSocket.NORMAL_CLOSURE, "")));
    }

    private synchronized void later(Runnable task) {
        if (!over.isDone()) {
            thread.execute(() -> {
                try {
                    if (!over.isDone() && !inbox.socket().isOutputClosed()) {
                        task.run();
                    }
                } catch (CompletionException | CancellationException ended) {
                    // The inbox hears how the connection ended.
                }
            });
        }
    }

    /** A message is logged first, or its answer could come before it. */
    private void write(Outgoing message) {
        if (message.content() instanceof Payload.Text text) {
            log.addSent(text.shown(), message.name());
            inbox.wake();
            await(inbox.socket().sendText(new String(text.wire().getBytes(UTF_8), UTF_8), true));
        } else if (message.content() instanceof Payload.Upload upload) {
            Bytes bytes;
            try (InputStream file = Files.newInputStream(upload.file())) {
                bytes = log.addSent(file, true, message.name());
            } catch (IOException e) {
                throw new Failure(Kind.BODY, "The file " + upload.shownPath() + " cannot be read.", "");
            }
            inbox.wake();
            long at = 0;
            do {
                byte[] fragment = bytes.slice(at, FRAGMENT_BYTES);
                at += fragment.length;
                await(inbox.socket().sendBinary(ByteBuffer.wrap(fragment), at == bytes.size()));
            } while (at < bytes.size());
        }
    }

    private void await(CompletableFuture<WebSocket> written) {
        CompletableFuture.anyOf(over, written).join();
    }

    /** The thread is not interrupted, since it may be using the log's spool. */
    synchronized void stop() {
        over.cancel(false);
        thread.shutdown();
    }
}
