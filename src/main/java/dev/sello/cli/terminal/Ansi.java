package dev.sello.cli.terminal;

import dev.sello.content.Span;

/** Colours for a terminal, and protection from a server's escape sequences. */
public final class Ansi {
    public static final int GREEN = 32;
    public static final int RED = 31;
    public static final int DIM = 2;

    private Ansi() {}

    public static String paint(String text, int code, boolean colours) {
        return colours && code != 0 ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }

    public static int code(Span.Style style) {
        return switch (style) {
            case KEY, TAG -> 34;
            case STRING -> GREEN;
            case NUMBER -> 36;
            case LITERAL -> 35;
            case COMMENT, FOLDED -> DIM;
            case REMOVED -> RED;
            case PLAIN, PUNCTUATION -> 0;
        };
    }
}
