package dev.sello.ui.text;

import dev.sello.content.Syntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Which brackets and quotes belong together. */
final class Brackets {
    private Brackets() {}

    /** What to put after a typed character, given its line before and after the caret. Empty for nothing. */
    static String closer(Syntax syntax, char typed, String before, String after) {
        if (!after.isEmpty() && " \t,}]>/?".indexOf(after.charAt(0)) < 0) {
            return "";
        }
        if (syntax == Syntax.XML) {
            int tag = before.lastIndexOf('<');
            boolean startsValue = tag > before.lastIndexOf('>')
                    && !before.startsWith("<!", tag)
                    && before.endsWith("=")
                    && before.substring(tag)
                            .replaceAll("\"[^\"]*\"|'[^']*'", "")
                            .chars()
                            .noneMatch(c -> c == '"' || c == '\'');
            return startsValue && (typed == '"' || typed == '\'') ? String.valueOf(typed) : "";
        }
        if (syntax != Syntax.JSON || endsInString(before)) {
            return "";
        }
        return switch (typed) {
            case '{' -> "}";
            case '[' -> "]";
            case '"' -> "\"";
            default -> "";
        };
    }

    static boolean endsInEscape(String text) {
        int start = text.length();
        while (start > 0 && text.charAt(start - 1) == '\\') {
            start--;
        }
        return (text.length() - start) % 2 == 1;
    }

    private static boolean endsInString(String line) {
        int at = line.indexOf('"');
        while (at >= 0) {
            int end = stringEnd(line, at);
            if (end >= line.length()) {
                return true;
            }
            at = line.indexOf('"', end + 1);
        }
        return false;
    }

    private static int stringEnd(String text, int quote) {
        int at = quote + 1;
        while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }

    static boolean isPaired(int c) {
        return "{}[]()\"".indexOf(c) >= 0;
    }

    /** The positions of the bracket or quote beside the caret and of its partner, in order, or none. */
    static List<Integer> pairAt(String text, int caret) {
        Deque<Integer> open = new ArrayDeque<>();
        List<Integer> ahead = List.of();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int start = -1;
            if (c == '"') {
                int quote = at;
                at = stringEnd(text, quote);
                start = text.startsWith("\"", at) ? quote : -1;
            } else if ("{[(".indexOf(c) >= 0) {
                open.push(at);
            } else if (!open.isEmpty() && "}])".indexOf(c) == "{[(".indexOf(text.charAt(open.element()))) {
                start = open.pop();
            }
            if (start >= 0 && (start == caret - 1 || at == caret - 1)) {
                return List.of(start, at);
            }
            if (start >= 0 && (start == caret || at == caret)) {
                ahead = List.of(start, at);
            }
            at++;
        }
        return ahead;
    }
}
