package dev.sello.content.jsonpath;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Translates I-Regexp (RFC 9485), the dialect of {@code match()} and {@code search()}, into Java's. */
final class PortableRegex {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[-()*+.?\\[\\\\\\]^nrt{|}]|[pP]\\{[LMNPZSC][a-z]?})");

    private PortableRegex() {}

    /** Empty for what is not I-Regexp, which by the RFC matches nothing. */
    static Optional<Pattern> compile(String regex) {
        StringBuilder java = new StringBuilder();
        Matcher escape = ESCAPE.matcher(regex);
        boolean inClass = false;
        boolean repeatable = false;
        int at = 0;
        while (at < regex.length()) {
            char c = regex.charAt(at);
            if (c == '\\') {
                if (!escape.region(at, regex.length()).lookingAt()) {
                    return Optional.empty();
                }
                java.append(escape.group());
                at = escape.end();
                repeatable = true;
                continue;
            }
            if (inClass ? c == '[' : !repeatable && "*+?{".indexOf(c) >= 0) {
                return Optional.empty();
            }
            java.append(
                    switch (c) {
                        case '&' -> "\\&";
                        case '.' -> inClass ? "." : "[^\\n\\r]";
                        case '$' -> inClass ? "$" : "\\z";
                        default -> String.valueOf(c);
                    });
            inClass = inClass ? c != ']' : c == '[';
            repeatable = "*+?}(|".indexOf(c) < 0;
            at++;
        }
        try {
            return Optional.of(Pattern.compile(java.toString()));
        } catch (PatternSyntaxException invalid) {
            return Optional.empty();
        }
    }
}
