package dev.sello.cli;

import dev.sello.content.Pager;
import dev.sello.content.Span;
import java.util.regex.Pattern;

/** Colours for a terminal, and protection from a server's escape sequences. */
final class Ansi {
    static final int GREEN = 32;
    static final int RED = 31;
    static final int DIM = 2;

    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x7f-\\x9f]");

    private Ansi() {}

    static String harmless(String text) {
        return CONTROL.matcher(text)
                .replaceAll(match -> match.group().charAt(0) < ' '
                        ? Character.toString(Pager.visible(match.group().charAt(0)))
                        : "?");
    }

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
