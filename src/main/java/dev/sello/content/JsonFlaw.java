package dev.sello.content;

import dev.sello.problem.Flaw;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JSON as far as its first error. A placeholder may be a name, a value, part of one, or whole members. */
final class JsonFlaw {
    /** Stands for each character of a placeholder. */
    static final char PLACEHOLDER = (char) 0xE000;

    private static final Pattern TOKEN =
            Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.?)*+(?<closed>\")?|[{}\\[\\]:,]|[^ \\t\\r\\n{}\\[\\]:,\"]++");
    private static final Pattern SCALAR =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][+-]?[0-9]++)?");
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:[\"\\\\/bfnrt\\x{E000}]|u[\\p{XDigit}\\x{E000}]{4})|(?<wrong>\\\\.?|[\\x00-\\x1f])");

    private enum Next {
        VALUE,
        NAME,
        COLON,
        COMMA
    }

    private final Deque<Integer> open = new ArrayDeque<>();
    private final String text;
    private Next next = Next.VALUE;

    private JsonFlaw(String text) {
        this.text = text;
    }

    static Optional<Flaw> in(String text) {
        return new JsonFlaw(text).read();
    }

    private Optional<Flaw> read() {
        Matcher token = TOKEN.matcher(text);
        int previous = -1;
        boolean afterPlaceholder = false;
        while (token.find()) {
            char first = text.charAt(token.start());
            boolean placeholder = first != '"' && token.group().indexOf(PLACEHOLDER) >= 0;
            Optional<Flaw> inString = first == '"' ? inString(token) : Optional.empty();
            if (inString.isPresent()) {
                return inString;
            }
            char before = previous < 0 ? ' ' : text.charAt(previous);
            if (before == ',' && first == closer()) {
                return Optional.of(new Flaw(previous, previous + 1, "Nothing follows this comma."));
            }
            if (afterPlaceholder && next == Next.COLON && first != ':') {
                next = Next.COMMA;
            }
            if (!take(token, before, placeholder)) {
                // Only the placeholder's value could tell how the text goes on.
                return placeholder ? Optional.empty() : Optional.of(new Flaw(token.start(), token.end(), expected()));
            }
            previous = token.start();
            afterPlaceholder = placeholder;
        }
        return Optional.ofNullable(open.peek())
                .map(at -> new Flaw(at, at + 1, "This " + text.charAt(at) + " is not closed."));
    }

    private Optional<Flaw> inString(Matcher token) {
        if (token.group("closed") == null) {
            return Optional.of(new Flaw(token.start(), token.end(), "This string is not closed."));
        }
        Matcher escape = ESCAPE.matcher(text).region(token.start(), token.end());
        while (escape.find()) {
            if (escape.group("wrong") != null) {
                return Optional.of(new Flaw(
                        escape.start(),
                        escape.end(),
                        text.charAt(escape.start()) == '\\'
                                ? "JSON has no such escape."
                                : "This character needs an escape."));
            }
        }
        return Optional.empty();
    }

    private boolean take(Matcher token, char before, boolean placeholder) {
        char first = text.charAt(token.start());
        if (!open.isEmpty() && first == closer() && (next == Next.COMMA || before == '{' || before == '[')) {
            open.pop();
            return expect(Next.COMMA);
        }
        if (next == Next.VALUE && (first == '{' || first == '[')) {
            open.push(token.start());
            return expect(member());
        }
        return switch (next) {
            case VALUE ->
                (first == '"' || placeholder || SCALAR.matcher(token.group()).matches()) && expect(Next.COMMA);
            case NAME -> (first == '"' || placeholder) && expect(Next.COLON);
            case COLON -> first == ':' && expect(Next.VALUE);
            case COMMA -> first == ',' && !open.isEmpty() && expect(member());
        };
    }

    private boolean expect(Next then) {
        next = then;
        return true;
    }

    private Next member() {
        return closer() == '}' ? Next.NAME : Next.VALUE;
    }

    private char closer() {
        return !open.isEmpty() && text.charAt(open.element()) == '{' ? '}' : ']';
    }

    private String expected() {
        return switch (next) {
            case VALUE -> "Expected a value. Text goes in double quotes.";
            case NAME -> "Expected a name in double quotes.";
            case COLON -> "Expected a colon before this.";
            case COMMA ->
                open.isEmpty()
                        ? "The JSON has ended before this."
                        : "Expected a comma or " + closer() + " before this.";
        };
    }
}
