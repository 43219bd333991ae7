package dev.sello.content.page;

import dev.sello.content.Syntax;
import dev.sello.platform.bytes.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Reads a text in blocks, and knows the line number and lexer state at the start of each. */
final class BlockIndex {
    static final int BLOCK = 65_536;

    private static final int CACHED = 8;

    private final Bytes text;
    private final Syntax syntax;
    private final List<Mark> marks = new ArrayList<>(List.of(new Mark(1, Syntax.START)));
    private final byte[] scratch = new byte[BLOCK];
    private final long[] cachedNumbers = new long[CACHED];
    private final byte[][] cachedBlocks = new byte[CACHED][0];

    /** The line number, from 1, and the lexer state at some position. */
    record Mark(long line, int state) {}

    BlockIndex(Bytes text, Syntax syntax) {
        this.text = text;
        this.syntax = syntax;
    }

    /** The byte at a position, or -1 past the end. For one thread only. */
    int byteAt(long position) {
        long number = position / BLOCK;
        int slot = (int) (number % CACHED);
        int offset = (int) (position % BLOCK);
        if (cachedNumbers[slot] != number || offset >= cachedBlocks[slot].length) {
            if (position >= text.size()) {
                return -1;
            }
            cachedNumbers[slot] = number;
            cachedBlocks[slot] = text.slice(number * BLOCK, BLOCK);
        }
        return cachedBlocks[slot][offset] & 0xff;
    }

    /** Indexes one more block, and returns false if there is no whole block left. Any thread may call it. */
    synchronized boolean extend() {
        long start = (marks.size() - 1L) * BLOCK;
        if (start + BLOCK > text.size()) {
            return false;
        }
        text.read(start, scratch, 0, BLOCK);
        marks.add(advance(marks.get(marks.size() - 1), scratch, BLOCK));
        return true;
    }

    synchronized Mark markAt(long position) {
        int number = (int) (position / BLOCK);
        boolean more = true;
        while (marks.size() <= number && more) {
            more = extend();
        }
        int length = text.read((long) number * BLOCK, scratch, 0, (int) (position % BLOCK));
        return advance(marks.get(number), scratch, length);
    }

    Mark advance(Mark from, byte[] bytes, int length) {
        int newlines = 0;
        for (int i = 0; i < length; i++) {
            newlines += bytes[i] == '\n' ? 1 : 0;
        }
        // JSON's state starts afresh on each line, so only the last one needs lexing.
        int resume = syntax == Syntax.JSON && newlines > 0 ? length - 1 : 0;
        while (resume > 0 && bytes[resume] != '\n') {
            resume--;
        }
        return new Mark(from.line() + newlines, syntax.stateAfter(from.state(), bytes, resume, length));
    }
}
