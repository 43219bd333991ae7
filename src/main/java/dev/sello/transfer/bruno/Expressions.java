package dev.sello.transfer.bruno;

import dev.sello.request.JsonText;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JavaScript expressions on the left of Bruno's assertions and on the right of its post-response variables. */
final class Expressions {
    private static final Pattern BODY =
            Pattern.compile("res\\.body((?:\\.[A-Za-z_]\\w*|\\[[0-9]+]|\\['[^'\\\\]*']|\\[\"[^\"\\\\]*\"])*+)");
    private static final Pattern HEADER = Pattern.compile("res\\.headers(?:\\.([a-z_]+)|\\[[\"']([a-z0-9_-]+)[\"']])");
    private static final Pattern BARE_VARIABLE = Pattern.compile(
            "^(?!(?:res|req|bru|true|false|null|undefined|JSON|Math|Date|Object|Array)\\b)([A-Za-z_]\\w*)(?=$|[.\\[])");

    /** What a check or a capture looks at. */
    record Subject(String kind, String path) {}

    private Expressions() {}

    static Optional<Subject> subject(String expression) {
        Matcher body = BODY.matcher(expression);
        Matcher header = HEADER.matcher(expression);
        if (body.matches() && !expression.endsWith(".length")) {
            return Optional.of(new Subject("json", "$" + body.group(1)));
        }
        return header.matches() && !expression.contains("set-cookie")
                ? Optional.of(new Subject("header", header.group(header.group(1) == null ? 2 : 1)))
                : Optional.empty();
    }

    /** An expression sees variables by their bare names, and a script does not. */
    static String javaScript(String expression) {
        return BARE_VARIABLE.matcher(expression).replaceFirst("bru.getVar(\"$1\")");
    }

    /** JavaScript that gives the text with its placeholders filled in. */
    static String text(String text) {
        return text.contains("{{") ? "bru.interpolate(" + quoted(text) + ")" : quoted(text);
    }

    static String quoted(String text) {
        return '"' + JsonText.escape(text) + '"';
    }
}
