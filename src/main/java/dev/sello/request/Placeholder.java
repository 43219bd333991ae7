package dev.sello.request;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code {{NAME}}} in a text.
 *
 * @param escaped true for {@code {{!NAME}}}, which stands for the text {@code {{NAME}}}
 */
public record Placeholder(int start, int end, String name, boolean escaped) {
    private static final String NAME = "[\\p{L}\\p{N}_.-]++";
    private static final Pattern VALID_NAME = Pattern.compile(NAME);
    /** Only these take arguments. Any other text with a space or bracket in it goes out as written. */
    private static final String CALL = "\\$(?:randomInt|timestamp|datetime|localDatetime)[ \\t][^{}\\r\\n]{1,100}?"
            + "|\\$random\\.(?:integer|float|alphabetic|alphanumeric|hexadecimal)\\([^(){}\\r\\n]{0,100}\\)";

    private static final Pattern PATTERN =
            Pattern.compile("\\{\\{(!?)[ \\t]*+(\\$?" + NAME + "|" + CALL + ")[ \\t]*+}}");

    public static List<Placeholder> in(String text) {
        if (!text.contains("{{")) {
            return List.of();
        }
        return PATTERN.matcher(text)
                .results()
                .map(match -> new Placeholder(
                        match.start(),
                        match.end(),
                        match.group(2),
                        !match.group(1).isEmpty()))
                .toList();
    }

    public static boolean isName(String text) {
        return VALID_NAME.matcher(text).matches();
    }

    public static String of(String name) {
        return "{{" + name + "}}";
    }

    public static String without(String text) {
        return PATTERN.matcher(text).replaceAll("");
    }

    /** Makes text that only looks like a placeholder go out as it is. */
    public static String escapeAll(String text) {
        return PATTERN.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1).isEmpty() ? "{{!" + match.group().substring(2) : match.group()));
    }

    /** Applies a change to the text between placeholders, and leaves them whole. */
    public static String mapText(String text, UnaryOperator<String> change) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Placeholder placeholder : in(text)) {
            out.append(change.apply(text.substring(done, placeholder.start)))
                    .append(text, placeholder.start, placeholder.end);
            done = placeholder.end;
        }
        return out.append(change.apply(text.substring(done))).toString();
    }
}
