package dev.sello.content.page;

import dev.sello.content.Job;
import dev.sello.content.Span;
import dev.sello.content.Syntax;
import dev.sello.platform.bytes.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Lays out a screenful of UTF-8 text at any position, at a cost that does not depend on the text's size. One thread
 * at a time may page.
 */
public final class Pager {
    public static final int TAB_WIDTH = 4;

    /** A line that has run this long at a block's edge starts a new row there, so a row's start is always near. */
    private static final int LONG_LINE = 8192;

    private final Bytes text;
    private final Syntax syntax;
    private final BlockIndex index;

    /** Rows from {@code top} up to {@code end}, of a text that had {@code size} bytes. */
    public record Page(List<Row> rows, long top, long end, long size) {}

    public Pager(Bytes text, Syntax syntax) {
        this.text = text;
        this.syntax = syntax;
        this.index = new BlockIndex(text, syntax);
    }

    /** Counts lines ahead of need, so that a jump far down is instant. Any thread may call it. */
    public void indexAll(Job job) {
        while (index.extend()) {
            job.advance(0, 1);
        }
    }

    /** The page whose first row is {@code move} rows after the one holding {@code anchor}, kept within the text. */
    public Page page(long anchor, int move, int rowCount, int columns) {
        return page(anchor, move, rowCount, columns, Folds.NONE);
    }

    /** The same, without the rows that are folded away. */
    public Page page(long anchor, int move, int rowCount, int columns, Folds folds) {
        long size = text.size();
        long top = back(Math.min(anchor, Math.max(0, size - 1)), Math.max(0, -move), columns, folds);
        for (int i = 0; i < move && top < size; i++) {
            top = nextShownRow(top, columns, folds);
        }
        long end = top;
        int filled = 0;
        for (; filled < rowCount && end < size; filled++) {
            end = nextShownRow(end, columns, folds);
        }
        if (filled < rowCount && top > 0) {
            top = back(size - 1, rowCount - 1, columns, folds);
        }
        List<Row> rows = new ArrayList<>();
        BlockIndex.Mark mark = index.markAt(top);
        end = top;
        while (rows.size() < rowCount && end < size) {
            long next = nextRow(end, columns);
            Row row = row(end, (int) (next - end), mark);
            Fold fold = folds.hiding(next).orElse(null);
            rows.add(fold == null ? row : fold.applyTo(row, syntax));
            next = fold == null ? next : fold.to();
            mark = next - end > BlockIndex.BLOCK
                    ? index.markAt(next)
                    : index.advance(mark, text.slice(end, (int) (next - end)), (int) (next - end));
            end = next;
        }
        return new Page(rows, top, end, Math.max(size, end));
    }

    private long nextShownRow(long start, int columns, Folds folds) {
        long next = nextRow(start, columns);
        return folds.hiding(next).map(Fold::to).orElse(next);
    }

    /** The start of the row that is {@code count} rows before the one holding a position. */
    private long back(long position, int count, int columns, Folds folds) {
        long last = position;
        int remaining = count;
        while (true) {
            last = folds.hiding(last).map(Fold::head).orElse(last);
            List<Long> starts = new ArrayList<>();
            long start = segmentStart(last);
            do {
                starts.add(start);
                start = nextRow(start, columns);
            } while (start <= last && start < text.size());
            if (remaining < starts.size() || starts.get(0) == 0) {
                return starts.get(Math.max(0, starts.size() - 1 - remaining));
            }
            remaining -= starts.size();
            last = starts.get(0) - 1;
        }
    }

    private long segmentStart(long position) {
        long start = position;
        while (start > 0 && index.byteAt(start - 1) != '\n' && !isForcedBreak(start)) {
            start--;
        }
        return start;
    }

    private boolean isForcedBreak(long position) {
        long edge = position - position % BlockIndex.BLOCK;
        if (position - edge > 3 || edge == 0) {
            return false;
        }
        long boundary = edge;
        while (boundary < edge + 3 && isContinuation(index.byteAt(boundary))) {
            boundary++;
        }
        return boundary == position
                && LongStream.rangeClosed(edge - LONG_LINE, position).noneMatch(at -> index.byteAt(at) == '\n');
    }

    private long nextRow(long start, int columns) {
        long position = start;
        int used = 0;
        for (int c = index.byteAt(position); c >= 0; c = index.byteAt(position)) {
            if (c == '\n' || (c == '\r' && index.byteAt(position + 1) == '\n')) {
                return position + (c == '\r' ? 2 : 1);
            }
            int length = sequenceLength(position);
            used += width(codePoint(position, length));
            if (position > start && (used > columns || isForcedBreak(position))) {
                break;
            }
            position += length;
        }
        return position;
    }

    private Row row(long start, int length, BlockIndex.Mark mark) {
        StringBuilder chars = new StringBuilder();
        List<Long> offsets = new ArrayList<>();
        long end = start + length;
        if (index.byteAt(end - 1) == '\n') {
            end -= length > 1 && index.byteAt(end - 2) == '\r' ? 2 : 1;
        }
        long position = start;
        while (position < end) {
            int bytes = sequenceLength(position);
            chars.appendCodePoint(visible(codePoint(position, bytes)));
            while (offsets.size() < chars.length()) {
                offsets.add(position);
            }
            position += bytes;
        }
        offsets.add(position);
        String row = chars.toString();
        List<Span> spans = syntax.spans(row, mark.state());
        boolean opens = end < start + length && endsWithOpener(row, spans);
        return new Row(
                row,
                offsets,
                spans,
                mark.line(),
                start == 0 || index.byteAt(start - 1) == '\n',
                opens ? end : -1,
                false);
    }

    /** Control characters become their pictures, so that none is invisible or breaks the row. */
    public static int visible(int c) {
        return c < ' ' && c != '\t' && c != '\n' ? '\u2400' + c : c;
    }

    /** A broken sequence counts byte by byte. */
    private int sequenceLength(long position) {
        int first = index.byteAt(position);
        int length = first < 0xc2 || first > 0xf4 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
        for (int i = 1; i < length; i++) {
            if (!isContinuation(index.byteAt(position + i))) {
                return 1;
            }
        }
        return length;
    }

    private int codePoint(long position, int length) {
        int first = index.byteAt(position);
        if (length == 1) {
            return first < 0x80 ? first : '\ufffd';
        }
        int c = first & (0xff >> (length + 1));
        for (int i = 1; i < length; i++) {
            c = c << 6 | (index.byteAt(position + i) & 0x3f);
        }
        return Character.isValidCodePoint(c) && (c < 0xd800 || c > 0xdfff) ? c : '\ufffd';
    }

    /** How many columns a character takes. */
    public static int width(int c) {
        return c == '\t' ? TAB_WIDTH : c >= 0x2e80 || (c >= 0x1100 && c < 0x1160) ? 2 : 1;
    }

    private static boolean isContinuation(int b) {
        return b >= 0x80 && b < 0xc0;
    }

    /** Told from the row alone, so that a text in which nothing is folded is never read for its structure. */
    private boolean endsWithOpener(String row, List<Span> spans) {
        if (spans.isEmpty() || spans.get(spans.size() - 1).style() != Span.Style.PUNCTUATION) {
            return false;
        }
        if (syntax != Syntax.XML) {
            return syntax == Syntax.JSON && (row.endsWith("{") || row.endsWith("["));
        }
        int tag = row.lastIndexOf('<');
        return tag >= 0 && row.endsWith(">") && !row.endsWith("/>") && "/!?".indexOf(row.charAt(tag + 1)) < 0;
    }
}
