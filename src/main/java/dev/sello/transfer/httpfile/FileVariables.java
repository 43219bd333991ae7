package dev.sello.transfer.httpfile;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of lines such as {@code @name = value}. */
final class FileVariables {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.?)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}]+)}}");
    private static final int DEPTH = 4;
    private static final int LENGTH = 10_000;

    private FileVariables() {}

    /** As much of a text as the file tells. Variables may refer to each other in a circle, so it stops early. */
    static String filledIn(String text, Map<String, String> values) {
        String filled = text;
        for (int depth = 0; depth < DEPTH && filled.length() < LENGTH; depth++) {
            filled = PLACEHOLDER.matcher(filled).replaceAll(found -> {
                String value = values.getOrDefault(found.group(1), found.group());
                return Matcher.quoteReplacement(value.length() < LENGTH ? value : found.group());
            });
        }
        return filled;
    }

    /** In VS Code a backslash escapes the next character. */
    static String unescaped(String value) {
        return ESCAPE.matcher(value).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
    }
}
