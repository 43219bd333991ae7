package dev.sello.http.body;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.bytes.BulkInputStream;
import dev.sello.platform.bytes.Bytes;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The undecoded body as a blocking stream. Unlike Java's own, it hands over everything that came before an error. */
public final class WireStream extends BulkInputStream implements HttpResponse.BodySubscriber<WireStream> {
    private static final int BATCHES_AHEAD = 2;
    private static final int HELD_CHUNK = 64 * 1024;

    private final BlockingQueue<Batch> queue = new LinkedBlockingQueue<>();
    private final Deque<ByteBuffer> current = new ArrayDeque<>();
    private volatile Flow.@Nullable Subscription subscription;
    private volatile boolean aborted;
    private final AtomicLong size = new AtomicLong();
    private @Nullable Batch last;
    private volatile long ended;
    private final CountDownLatch over = new CountDownLatch(1);

    private record Batch(
            List<ByteBuffer> buffers,
            boolean ends,
            @Nullable Throwable error) {}

    @Override
    public CompletionStage<WireStream> getBody() {
        return CompletableFuture.completedStage(this);
    }

    @Override
    public void onSubscribe(Flow.Subscription newSubscription) {
        subscription = newSubscription;
        newSubscription.request(BATCHES_AHEAD);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        queue.add(new Batch(buffers, false, null));
    }

    @Override
    public void onError(Throwable error) {
        queue.add(new Batch(List.of(), true, error));
        over.countDown();
    }

    @Override
    public void onComplete() {
        ended = System.nanoTime();
        over.countDown();
        queue.add(new Batch(List.of(), true, null));
    }

    /** Serves bytes that are here already, in place of a connection. Unless they are whole, they end in an error. */
    public void fillFrom(Bytes held, boolean whole) {
        onSubscribe(new Flow.Subscription() {
            private long position;

            @Override
            public void request(long batches) {
                byte[] chunk = held.slice(position, HELD_CHUNK);
                position += chunk.length;
                if (chunk.length > 0) {
                    onNext(List.of(ByteBuffer.wrap(chunk)));
                } else if (whole) {
                    onComplete();
                } else {
                    onError(new EOFException());
                }
            }

            @Override
            public void cancel() {}
        });
    }

    /** Wakes the reader, from any thread. */
    public void abort() {
        aborted = true;
        onError(new InterruptedIOException());
    }

    /** Gives up the rest of the body, which closes its socket. */
    public void release() {
        Flow.Subscription active = subscription;
        if (active != null) {
            active.cancel();
        }
    }

    /** Whether the whole body has come off the connection, read or not, or does so in that time. */
    public boolean arrivesWithin(Duration time) {
        try {
            return over.await(time.toNanos(), TimeUnit.NANOSECONDS) && ended != 0 && !aborted;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void requireNotAborted() throws IOException {
        if (aborted) {
            throw new InterruptedIOException();
        }
    }

    /** Whether the transfer went wrong, as opposed to the decoding. */
    boolean failed() {
        return aborted || (last != null && last.error() != null);
    }

    /** When the last byte came, which may be well before the reader got to it. Now, if the body never ended. */
    public long endedNanos() {
        return ended == 0 ? System.nanoTime() : ended;
    }

    long size() {
        return size.get();
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int count = 0;
        while (count < length && !current.isEmpty()) {
            ByteBuffer buffer = current.getFirst();
            int part = Math.min(length - count, buffer.remaining());
            buffer.get(into, offset + count, part);
            count += part;
            if (!buffer.hasRemaining()) {
                current.removeFirst();
            }
        }
        size.addAndGet(count);
        return count;
    }

    /** The client's own next buffer, cut to the limit, or an empty one at the end. */
    ByteBuffer nextBuffer(long limit) throws IOException {
        if (!hasMore()) {
            return ByteBuffer.allocate(0);
        }
        ByteBuffer buffer = current.getFirst();
        ByteBuffer part = buffer.slice(buffer.position(), (int) Math.min(limit, buffer.remaining()));
        if (!buffer.position(buffer.position() + part.remaining()).hasRemaining()) {
            current.removeFirst();
        }
        size.addAndGet(part.remaining());
        return part;
    }

    private boolean hasMore() throws IOException {
        while (current.isEmpty()) {
            if (last != null) {
                if (last.error() != null) {
                    throw new IOException(last.error());
                }
                return false;
            }
            take();
        }
        return true;
    }

    private void take() throws IOException {
        try {
            Batch batch = queue.take();
            batch.buffers().stream().filter(ByteBuffer::hasRemaining).forEach(current::add);
            if (batch.ends()) {
                last = batch;
            } else {
                requireNonNull(subscription).request(1);
            }
        } catch (InterruptedException e) {
            aborted = true;
            throw new InterruptedIOException();
        }
    }
}
