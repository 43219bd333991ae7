package dev.sello.cli;

import dev.sello.content.Span;

/** Colours for a terminal, and protection from a server's escape sequences. */
final class Ansi {
    static final int GREEN = 32;
    static final int RED = 31;
    static final int DIM = 2;

    private Ansi() {}

    static String paint(String text, int code, boolean colours) {
        return colours && code != 0 ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }

    static int code(Span.Style style) {
        return switch (style) {
            case KEY, TAG -> 34;
            case STRING -> GREEN;
            case NUMBER -> 36;
            case LITERAL -> 35;
            case COMMENT -> DIM;
            case REMOVED -> RED;
            case PLAIN, PUNCTUATION -> 0;
        };
    }
}
