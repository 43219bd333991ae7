package dev.sello.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/** Turns a {@code text/event-stream}, in pieces of any size, into a log of its events. It holds no event in memory. */
public final class EventParser extends OutputStream {
    private static final int LONGEST_WORD = 200;
    private static final byte[] LINE_FEED = {'\n'};

    private enum Part {
        FIELD,
        DATA,
        NAME,
        OTHER
    }

    private final MessageLog log;
    private final ByteArrayOutputStream field = new ByteArrayOutputStream();
    private final ByteArrayOutputStream name = new ByteArrayOutputStream();
    private Part part = Part.FIELD;
    private boolean firstLine = true;
    private boolean hasData;
    private byte previous;
    private boolean afterColon;
    private boolean full;

    public EventParser(MessageLog log) {
        this.log = log;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int end = offset + length;
        int at = offset;
        while (at < end && !full) {
            int taken = take(bytes, at, end);
            at += taken;
            previous = bytes[at - 1];
        }
    }

    /** Takes one byte, or all of a value that is there. Returns how many that were. */
    private int take(byte[] bytes, int at, int end) {
        byte next = bytes[at];
        boolean padding = afterColon && next == ' ';
        afterColon = false;
        if (padding || (next == '\n' && previous == '\r')) {
            return 1;
        }
        if (isLineEnd(next)) {
            endLine();
            return 1;
        }
        if (part == Part.FIELD) {
            if (next == ':') {
                startValue();
                afterColon = true;
            } else if (field.size() < LONGEST_WORD) {
                field.write(next);
            }
            return 1;
        }
        int stop = at;
        while (stop < end && !isLineEnd(bytes[stop])) {
            stop++;
        }
        if (part == Part.DATA) {
            log.receivePart(bytes, at, stop - at);
        } else if (part == Part.NAME) {
            name.write(bytes, at, Math.min(stop - at, LONGEST_WORD - name.size()));
        }
        return stop - at;
    }

    private static boolean isLineEnd(byte value) {
        return value == '\n' || value == '\r';
    }

    private void startValue() {
        String word = field.toString(UTF_8);
        part = switch (firstLine && word.startsWith("\ufeff") ? word.substring(1) : word) {
            case "data" -> Part.DATA;
            case "event" -> Part.NAME;
            default -> Part.OTHER;
        };
        if (part == Part.NAME) {
            name.reset();
        } else if (part == Part.DATA) {
            if (hasData) {
                log.receivePart(LINE_FEED, 0, 1);
            }
            hasData = true;
        }
    }

    private void endLine() {
        if (part == Part.FIELD && field.size() == 0) {
            endEvent();
        } else if (part == Part.FIELD) {
            startValue();
        }
        field.reset();
        part = Part.FIELD;
        firstLine = false;
    }

    private void endEvent() {
        if (hasData) {
            log.endReceived(false, name.toString(UTF_8));
        }
        hasData = false;
        name.reset();
        full = log.size() >= MessageLog.MOST_MESSAGES;
        if (full) {
            log.addNote("No more events are listed. The raw text has the rest.");
        }
    }
}
