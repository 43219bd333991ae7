package dev.sello.runner.report;

import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Numbered records in a spool. Where each one ends is in a second spool, so that their number costs no memory. */
final class Shelf implements AutoCloseable {
    private final Spool records;
    private final Spool ends;

    /** Writes one record. */
    interface Encoder {
        void write(DataOutputStream out) throws IOException;
    }

    /** Reads one record. */
    interface Decoder<T> {
        T read(DataInputStream in) throws IOException;
    }

    Shelf(Spools spools) {
        records = spools.create();
        ends = spools.create();
        markEnd();
    }

    void add(Encoder encoder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            encoder.write(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records.write(bytes.toByteArray(), 0, bytes.size());
        markEnd();
    }

    private void markEnd() {
        ends.write(ByteBuffer.allocate(Long.BYTES).putLong(records.size()).array(), 0, Long.BYTES);
    }

    <T> T read(int index, Decoder<T> decoder) {
        ByteBuffer range = ByteBuffer.wrap(ends.slice((long) index * Long.BYTES, 2 * Long.BYTES));
        long start = range.getLong();
        try {
            return decoder.read(new DataInputStream(
                    new ByteArrayInputStream(records.slice(start, (int) (range.getLong() - start)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        records.close();
        ends.close();
    }
}
