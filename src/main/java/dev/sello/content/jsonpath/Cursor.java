package dev.sello.content.jsonpath;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the tokens of a path, and says where one is wrong. */
final class Cursor {
    private static final int MAX_NESTING = 100;
    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{4}");
    private final String text;
    private int at;
    private int nesting;

    Cursor(String text) {
        this.text = text;
        space();
    }

    int position() {
        return at;
    }

    void backTo(int position) {
        at = position;
    }

    boolean atEnd() {
        return at == text.length();
    }

    Cursor space() {
        while (seesOneOf(" \t\n\r")) {
            at++;
        }
        return this;
    }

    boolean seesOneOf(String characters) {
        return !atEnd() && characters.indexOf(text.charAt(at)) >= 0;
    }

    /** Letter case does not matter. */
    boolean take(String token) {
        boolean there = text.regionMatches(true, at, token, 0, token.length());
        at += there ? token.length() : 0;
        return there;
    }

    Optional<String> take(Pattern token) {
        Matcher matcher = token.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    void expect(String token) {
        if (!space().take(token)) {
            throw expected(token);
        }
    }

    /** One or more, with the separator between them. Every recursion of the grammar passes here, so it is bounded here. */
    <T> List<T> separated(String separator, Supplier<T> item) {
        if (++nesting > MAX_NESTING) {
            throw expected("less nesting");
        }
        List<T> items = new ArrayList<>();
        do {
            space();
            items.add(item.get());
        } while (space().take(separator));
        nesting--;
        return items;
    }

    /** A list with commas that may be empty, and the token that closes it. */
    <T> List<T> listUntil(String close, Supplier<T> item) {
        List<T> items = space().seesOneOf(close) ? List.of() : separated(",", item);
        expect(close);
        return items;
    }

    String quoted() {
        if (!seesOneOf("'\"")) {
            throw expected("a text in quotes");
        }
        String quote = String.valueOf(text.charAt(at++));
        StringBuilder value = new StringBuilder();
        while (!take(quote)) {
            if (atEnd() || text.charAt(at) < ' ') {
                throw expected("the closing quote");
            }
            if (take("\\")) {
                value.append(escaped(quote));
            } else {
                value.append(text.charAt(at++));
            }
        }
        return value.toString();
    }

    private String escaped(String quote) {
        if (seesOneOf(quote + "/\\")) {
            return String.valueOf(text.charAt(at++));
        }
        if (seesOneOf("bfnrt")) {
            return String.valueOf("\b\f\n\r\t".charAt("bfnrt".indexOf(text.charAt(at++))));
        }
        char first = codeUnit();
        if (!Character.isSurrogate(first)) {
            return String.valueOf(first);
        }
        char second = take("\\") ? codeUnit() : ' ';
        if (!Character.isSurrogatePair(first, second)) {
            throw expected("both halves of a surrogate pair");
        }
        return new String(new char[] {first, second});
    }

    private char codeUnit() {
        if (!seesOneOf("u")) {
            throw expected("a valid escape");
        }
        at++;
        return (char) Integer.parseInt(take(HEX).orElseThrow(() -> expected("four hex digits")), 16);
    }

    /** The text up to the next slash that is not escaped. */
    String untilSlash() {
        int start = at;
        while (!take("/")) {
            take("\\");
            if (atEnd()) {
                throw expected("/");
            }
            at++;
        }
        return text.substring(start, at - 1);
    }

    Failure expected(String what) {
        return expected(what, at);
    }

    Failure expected(String what, int position) {
        return new Failure(
                Kind.USAGE,
                "Not a valid JSONPath: expected " + what + " at character " + (text.codePointCount(0, position) + 1)
                        + ".",
                "Try $.items[0].name, $..id or $[?@.price < 10].");
    }
}
