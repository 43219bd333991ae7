package dev.sello.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** What went over one connection, in order, for any thread. Bodies are spooled; an entry takes some 50 bytes of memory. */
public final class MessageLog implements AutoCloseable {
    public static final int MOST_MESSAGES = 1_000_000;
    private static final int PREVIEW_BYTES = 240;
    private static final int PREVIEW_BINARY_BYTES = 24;

    private final List<Entry> entries = new ArrayList<>();
    /** Apart from the rest, so that a message can be sent between the fragments of one that arrives. */
    private final Spool incoming;

    private final Spool others;
    private long incomingStart;
    private volatile int received;

    private record Entry(
            StreamMessage.Direction direction, long millis, long offset, long size, boolean binary, String name) {}

    private record Part(Bytes whole, long start, long size) implements Bytes {
        @Override
        public int read(long position, byte[] into, int offset, int length) {
            return position >= size
                    ? 0
                    : whole.read(start + position, into, offset, (int) Math.min(length, size - position));
        }
    }

    public MessageLog(Spools spools) {
        incoming = spools.create();
        others = spools.create();
    }

    public int size() {
        synchronized (entries) {
            return entries.size();
        }
    }

    /** How many of the entries are received messages. */
    public int received() {
        return received;
    }

    /** Reads no file. */
    public StreamMessage get(int index) {
        Entry entry = entry(index);
        return new StreamMessage(
                entry.direction(), Instant.ofEpochMilli(entry.millis()), entry.size(), entry.binary(), entry.name());
    }

    /** A sent message has its secrets hidden. */
    public Bytes body(int index) {
        Entry entry = entry(index);
        return new Part(
                entry.direction() == StreamMessage.Direction.RECEIVED ? incoming : others,
                entry.offset(),
                entry.size());
    }

    /** The start of the body on one line, in hexadecimal if it is binary. It may read a file. */
    public String preview(int index) {
        Entry entry = entry(index);
        byte[] start = body(index).slice(0, entry.binary() ? PREVIEW_BINARY_BYTES : PREVIEW_BYTES);
        String text = entry.binary()
                ? HexFormat.ofDelimiter(" ").formatHex(start)
                : new String(start, UTF_8).replaceAll("[\\s\\p{Cntrl}]+", " ");
        return start.length < entry.size() ? text.replaceFirst("\ufffd$", "") + "…" : text;
    }

    /** Adds to the message that is arriving, which is no entry until {@link #endReceived}. */
    public synchronized void receivePart(byte[] bytes, int offset, int length) {
        incoming.write(bytes, offset, length);
    }

    public synchronized void endReceived(boolean binary, String name) {
        add(StreamMessage.Direction.RECEIVED, incomingStart, incoming.size(), binary, name);
        incomingStart = incoming.size();
        received = received + 1;
    }

    /** Returns the body as it is kept. */
    public synchronized Bytes addSent(InputStream body, boolean binary, String name) throws IOException {
        long start = others.size();
        body.transferTo(others);
        add(StreamMessage.Direction.SENT, start, others.size(), binary, name);
        return new Part(others, start, others.size() - start);
    }

    public void addSent(String text, String name) {
        addText(StreamMessage.Direction.SENT, text, name);
    }

    public void addNote(String text) {
        addText(StreamMessage.Direction.NOTE, text, "");
    }

    private synchronized void addText(StreamMessage.Direction direction, String text, String name) {
        long start = others.size();
        byte[] bytes = text.getBytes(UTF_8);
        others.write(bytes, 0, bytes.length);
        add(direction, start, others.size(), false, name);
    }

    private void add(StreamMessage.Direction direction, long start, long end, boolean binary, String name) {
        synchronized (entries) {
            entries.add(new Entry(direction, System.currentTimeMillis(), start, end - start, binary, name));
        }
    }

    private Entry entry(int index) {
        synchronized (entries) {
            return entries.get(index);
        }
    }

    /** Discards the bodies. Work that still reads one ends with a {@link java.util.concurrent.CancellationException}. */
    @Override
    public void close() {
        incoming.close();
        others.close();
    }
}
