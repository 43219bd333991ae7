package dev.sello.content.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Buffered bytes from an input to an output. Output is flushed before each wait for input, so a slow body stays live. */
final class Pipe {
    private static final int BUFFER = 65_536;

    private final InputStream in;
    private final OutputStream out;
    private final byte[] input = new byte[BUFFER];
    private final byte[] output = new byte[BUFFER];
    private int position;
    private int limit;
    private int written;
    private long consumedEarlier;

    Pipe(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    /** The next byte without consuming it, or -1 at the end. */
    int peek() throws IOException {
        return position < limit || fill() ? input[position] & 0xff : -1;
    }

    boolean startsWith(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if ((position + i >= limit && !fill()) || input[position + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean fill() throws IOException {
        flush();
        System.arraycopy(input, position, input, 0, limit - position);
        consumedEarlier += position;
        limit -= position;
        position = 0;
        int count = in.read(input, limit, BUFFER - limit);
        limit += Math.max(0, count);
        return count > 0;
    }

    /** Consumes the byte just peeked. */
    void skip() {
        position++;
    }

    /** Copies the byte just peeked. */
    void copy() throws IOException {
        write(input[position++]);
    }

    /** Copies up to the first of either byte, and returns it unconsumed, or -1 at the end. */
    int copyUntil(char one, char other) throws IOException {
        while (position < limit || fill()) {
            int end = position;
            while (end < limit && input[end] != one && input[end] != other) {
                end++;
            }
            if (end - position > BUFFER - written) {
                flush();
            }
            System.arraycopy(input, position, output, written, end - position);
            written += end - position;
            position = end;
            if (end < limit) {
                return input[end];
            }
        }
        return -1;
    }

    void copyRest() throws IOException {
        while (peek() >= 0) {
            copy();
        }
    }

    void write(int b) throws IOException {
        if (written == BUFFER) {
            flush();
        }
        output[written++] = (byte) b;
    }

    void newLine(int spaces) throws IOException {
        write('\n');
        for (int i = 0; i < spaces; i++) {
            write(' ');
        }
    }

    long consumed() {
        return consumedEarlier + position;
    }

    void flush() throws IOException {
        if (written > 0) {
            out.write(output, 0, written);
            out.flush();
            written = 0;
        }
    }

    static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\r' || c == '\t';
    }
}
