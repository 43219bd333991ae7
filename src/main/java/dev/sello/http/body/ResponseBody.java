package dev.sello.http.body;

import dev.sello.platform.bytes.BulkInputStream;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.bytes.Spool;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The decoded body as it arrives. It ends early, rather than throwing, so that what did arrive is kept. */
public final class ResponseBody extends BulkInputStream {
    private static final int LARGE_BUFFER = 256 * 1024;

    private final WireStream wire;
    private final List<String> encodings;
    private final long maxSize;
    private final Function<IOException, Problem> explain;
    private @Nullable InputStream decoded;
    private final AtomicLong size = new AtomicLong();
    private @Nullable Problem cutShort;
    private boolean ended;
    private @Nullable Spool copy;

    public ResponseBody(WireStream wire, List<String> encodings, long maxSize, Function<IOException, Problem> explain) {
        this.wire = wire;
        this.encodings = encodings;
        this.maxSize = maxSize;
        this.explain = explain;
    }

    /** A body that has arrived already. */
    public static ResponseBody of(Bytes held, @Nullable Problem cutShort) {
        WireStream wire = new WireStream();
        wire.fillFrom(held, cutShort == null);
        return new ResponseBody(wire, List.of(), Long.MAX_VALUE, error -> Objects.requireNonNull(cutShort));
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) {
        if (ended) {
            return -1;
        }
        try {
            wire.requireNotAborted();
            if (decoded == null) {
                decoded = ContentDecoding.decode(wire, encodings);
            }
            int count = decoded.read(into, offset, length);
            if (count > maxSize - size.get()) {
                count = (int) (maxSize - size.get());
                cutShort = new Problem(
                                Kind.TOO_LARGE,
                                "The response is larger than the limit of " + maxSize + " bytes.",
                                "Raise the limit in Settings > Network or with --max-size.")
                        .inWindow("Raise the limit in Settings > Network.");
            }
            ended = count < 0 || cutShort != null;
            size.addAndGet(Math.max(0, count));
            if (copy != null && count > 0) {
                copy.write(into, offset, count);
            }
            return count > 0 ? count : -1;
        } catch (IOException e) {
            ended = true;
            cutShort = wire.failed()
                    ? explain.apply(e)
                    : new Problem(
                            Kind.CONNECTION,
                            "The body is not valid " + String.join(", ", encodings) + " data.",
                            "Send Accept-Encoding: identity to ask for it uncompressed.");
            return -1;
        }
    }

    /** For a body that is not there, or must not be read. */
    public void end(@Nullable Problem reason) {
        ended = true;
        cutShort = reason;
    }

    /** Keeps a copy of whatever is read from now on. */
    public void alsoTo(Spool spool) {
        copy = spool;
    }

    /** Like {@code transferTo}, with a larger buffer, and flushed so that a slow body shows as it arrives. */
    public void copyTo(OutputStream out) throws IOException {
        if (out instanceof WritableByteChannel channel && encodings.isEmpty() && copy == null) {
            handOver(channel);
        }
        byte[] buffer = new byte[8192];
        for (int count = read(buffer); count >= 0; count = read(buffer)) {
            out.write(buffer, 0, count);
            out.flush();
            buffer = count == buffer.length && count < LARGE_BUFFER ? new byte[LARGE_BUFFER] : buffer;
        }
    }

    /** Safe to call from any thread. */
    public long wireSize() {
        return wire.size();
    }

    /** Safe to call from any thread. */
    public long size() {
        return size.get();
    }

    /** Why the body ended early, once it has. */
    public @Nullable Problem cutShort() {
        return cutShort;
    }

    /** Writes the client's buffers as they are. It stops at the end, an error or the size limit, which the next read meets again. */
    private void handOver(WritableByteChannel channel) throws IOException {
        while (!ended) {
            ByteBuffer buffer;
            try {
                wire.requireNotAborted();
                buffer = wire.nextBuffer(maxSize - size.get());
            } catch (IOException metAgain) {
                return;
            }
            if (!buffer.hasRemaining()) {
                return;
            }
            size.addAndGet(buffer.remaining());
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        }
    }
}
