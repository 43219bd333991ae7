package dev.sello.content.page;

import java.util.regex.Pattern;

/** Takes the power out of a server's control characters, for a terminal or a report. */
public final class Printable {
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x7f-\\x9f]");

    private Printable() {}

    public static String of(String text) {
        return CONTROL.matcher(text)
                .replaceAll(match -> match.group().charAt(0) < ' '
                        ? Character.toString(Pager.visible(match.group().charAt(0)))
                        : "?");
    }
}
