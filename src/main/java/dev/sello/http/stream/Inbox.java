package dev.sello.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.bytes.Bytes;
import java.net.ProtocolException;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands what Java's client hears to the sending thread. The client's own thread may be interrupted, so it must touch no spool. */
public final class Inbox implements WebSocket.Listener {
    /** Java's code for a connection that ended with no closing frame. */
    static final int DROPPED = 1006;

    private static final int PARTS_AHEAD = 64;

    sealed interface Event {}

    record Part(Bytes data, boolean binary, boolean last) implements Event {}

    record Closed(int code, String reason) implements Event {}

    /** The server broke the protocol. */
    record Broken(String detail) implements Event {}

    /** Something happened on another thread. */
    record Wake() implements Event {}

    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(PARTS_AHEAD);
    private final Consumer<WebSocket> whenOpen;
    private volatile @Nullable WebSocket socket;
    private volatile boolean aborted;

    public Inbox(Consumer<WebSocket> whenOpen) {
        this.whenOpen = whenOpen;
    }

    @Override
    public void onOpen(WebSocket opened) {
        socket = opened;
        if (aborted) {
            opened.abort();
        }
        whenOpen.accept(opened);
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        hand(from, new Part(Bytes.of(text.toString().getBytes(UTF_8)), false, last));
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
        byte[] bytes = new byte[data.remaining()];
        data.get(bytes);
        hand(from, new Part(Bytes.of(bytes), true, last));
        return null;
    }

    /** It waits here rather than hold back its demand: without demand, Java can miss the end of a connection. */
    private void hand(WebSocket from, Part part) {
        if (!aborted) {
            room.acquireUninterruptibly();
            events.add(part);
            from.request(1);
        }
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
        // Left to itself, Java would answer only after this, when the connection may have been given up.
        var unused = from.sendClose(WebSocket.NORMAL_CLOSURE, "");
        events.add(new Closed(code, reason));
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        events.add(
                error instanceof ProtocolException
                        ? new Broken(String.valueOf(Objects.requireNonNullElse(error.getCause(), error)
                                .getMessage()))
                        : new Closed(DROPPED, ""));
    }

    /** Null if nothing came in that time. */
    @Nullable
    Event next(long nanos) throws InterruptedException {
        Event event = events.poll(nanos, TimeUnit.NANOSECONDS);
        if (event instanceof Part) {
            room.release();
        }
        return event;
    }

    void wake() {
        events.add(new Wake());
    }

    WebSocket socket() {
        return Objects.requireNonNull(socket);
    }

    /** Drops the connection, if there is one still. */
    public void abort() {
        aborted = true;
        room.release(PARTS_AHEAD);
        WebSocket open = socket;
        if (open != null) {
            open.abort();
        }
    }
}
