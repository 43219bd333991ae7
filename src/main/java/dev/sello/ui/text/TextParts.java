package dev.sello.ui.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Cuts a text that is too much for RichTextFX into parts that it can edit one at a time. */
final class TextParts {
    static final int LONGEST_TEXT = 100_000;
    static final int LONGEST_LINE = 10_000;

    private TextParts() {}

    /** Where each part starts. A text that fits has one. */
    static List<Integer> starts(String text) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        int partStart = 0;
        int lineStart = 0;
        while (lineStart < text.length()) {
            int newline = text.indexOf('\n', lineStart);
            int lineEnd = newline < 0 ? text.length() : newline + 1;
            if (lineEnd - partStart > LONGEST_TEXT && lineStart > partStart) {
                partStart = lineStart;
                starts.add(partStart);
            }
            for (int cut = lineStart + LONGEST_LINE; cut < lineEnd; cut += LONGEST_LINE) {
                partStart = Character.isLowSurrogate(text.charAt(cut)) ? cut - 1 : cut;
                starts.add(partStart);
            }
            lineStart = lineEnd;
        }
        return starts;
    }

    static int indexOf(List<Integer> starts, int position) {
        int found = Collections.binarySearch(starts, position);
        return found >= 0 ? found : -found - 2;
    }
}
