package dev.sello.content.page;

import dev.sello.content.Span;
import java.util.Collections;
import java.util.List;

/**
 * One row on the screen: a line, or part of a long one.
 *
 * @param offsets the byte position of each character, and one more for the end of the text
 * @param startsLine false for the continuation of a line
 * @param head the position that names the node which this row opens, or -1
 */
public record Row(
        String text, List<Long> offsets, List<Span> spans, long line, boolean startsLine, long head, boolean folded) {
    public boolean opensNode() {
        return head >= 0;
    }

    public long start() {
        return offsets.get(0);
    }

    public long end() {
        return offsets.get(text.length());
    }

    /** The index of the character at a byte position, limited to this row. */
    public int indexOf(long position) {
        int found = Collections.binarySearch(offsets, position);
        int index = Math.min(text.length(), found >= 0 ? found : -found - 1);
        while (index > 0 && offsets.get(index - 1).equals(offsets.get(index))) {
            index--;
        }
        return index;
    }
}
