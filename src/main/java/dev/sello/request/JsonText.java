package dev.sello.request;

import java.util.HexFormat;

/** Escapes text for the inside of a JSON string. */
public final class JsonText {
    private JsonText() {}

    public static String escape(String text) {
        return escapeAbove(text, Character.MAX_VALUE);
    }

    public static String escapeToAscii(String text) {
        return escapeAbove(text, '\u007f');
    }

    private static String escapeAbove(String text, char highestPlain) {
        StringBuilder out = new StringBuilder(text.length() + 8);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    if (c < ' ' || c > highestPlain) {
                        out.append("\\u").append(HexFormat.of().toHexDigits(c));
                    } else {
                        out.append(c);
                    }
                }
            }
        }
        return out.toString();
    }
}
