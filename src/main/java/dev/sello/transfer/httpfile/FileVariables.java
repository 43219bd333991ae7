package dev.sello.transfer.httpfile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of lines such as {@code @name = value}. */
final class FileVariables {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.?)");

    private FileVariables() {}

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
