package dev.sello.content;

import dev.sello.platform.bytes.BulkInputStream;
import dev.sello.platform.bytes.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CancellationException;

/** Long work over a body: the worker reports how far it is, and anyone can cancel it. */
public final class Job {
    private volatile boolean cancelled;
    private volatile double progress;

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** From 0 to 1. */
    public double progress() {
        return progress;
    }

    /** Throws a {@link CancellationException} once the job is cancelled. */
    public void advance(long done, long total) {
        if (cancelled) {
            throw new CancellationException();
        }
        progress = total == 0 ? 1 : (double) done / total;
    }

    /** The bytes as a stream whose reading advances this job. */
    public InputStream track(Bytes bytes) {
        InputStream in = bytes.stream();
        return new BulkInputStream() {
            private long done;

            @Override
            protected int readSome(byte[] into, int offset, int length) throws IOException {
                advance(done, bytes.size());
                int count = in.read(into, offset, length);
                done += Math.max(0, count);
                return count;
            }
        };
    }
}
