package dev.sello.ui.fields;

import dev.sello.content.Units;

/** Shows any value on one line without changing it: breaks and tabs become their pictures, and a huge one a summary. */
public final class SingleLine {
    private static final int LONGEST = 16_384;
    private static final String CONTROLS = "\n\r\t";
    private static final String PICTURES = "␊␍␉";

    private SingleLine() {}

    public static boolean isTooLong(String value) {
        return value.length() > LONGEST;
    }

    public static String display(String value) {
        return isTooLong(value)
                ? "(" + Units.count(value.length(), "character") + "; type or paste to replace)"
                : swap(value, CONTROLS, PICTURES);
    }

    public static String valueOf(String displayed) {
        return swap(displayed, PICTURES, CONTROLS);
    }

    /** The value after an edit of its display. A line end at the end of pasted text is dropped. */
    public static String edit(String value, int start, int end, String inserted) {
        String text = inserted.endsWith("\n") ? inserted.stripTrailing() : inserted;
        return isTooLong(value) ? text : value.substring(0, start) + text + value.substring(end);
    }

    private static String swap(String text, String from, String to) {
        String result = text;
        for (int i = 0; i < from.length(); i++) {
            result = result.replace(from.charAt(i), to.charAt(i));
        }
        return result;
    }
}
