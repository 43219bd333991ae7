package dev.sello.secrets.registry;

import dev.sello.secrets.dotenv.EnvQuoting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A library that reads {@code .env} files, and which ways of quoting it reads back exactly. Sello reads all of them. */
public enum Loader {
    /** npm's dotenv. */
    NODE,
    /** npm's dotenv with dotenv-expand, which expands {@code $} whatever the quotes. */
    NODE_EXPAND,
    /** python-dotenv. */
    PYTHON,
    /** The dotenv gem and Docker Compose, which expand {@code $} outside single quotes. */
    SHELL_LIKE,
    /** dotenv-java. */
    JVM;

    private enum Style {
        DOUBLE,
        SINGLE,
        BARE,
        BACKTICK,
        ESCAPED
    }

    /** A form that all of these loaders read as the value, if there is one. */
    public static Optional<String> quote(String value, List<Loader> loaders) {
        if (EnvQuoting.needsNoQuotes(value)) {
            return Optional.of(value);
        }
        return Arrays.stream(Style.values())
                .filter(style -> loaders.stream().allMatch(loader -> loader.reads(style, value)))
                .map(style -> write(style, value))
                .filter(quoted -> EnvQuoting.parse(quoted)
                        .filter(read -> read.text().equals(value) && (read.literal() || !value.contains("${")))
                        .isPresent())
                .findFirst();
    }

    private static String write(Style style, String value) {
        return switch (style) {
            case BARE -> value;
            case SINGLE -> "'" + value + "'";
            case BACKTICK -> "`" + value + "`";
            case DOUBLE, ESCAPED ->
                '"'
                        + value.replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n")
                                .replace("\r", "\\r")
                        + '"';
        };
    }

    private boolean reads(Style style, String value) {
        // A closing quote after a backslash does not close in most loaders.
        if (value.endsWith("\\")
                || has(value, "\0\u2028\u2029")
                || (this == NODE_EXPAND && has(value, "$"))
                || (this != NODE && this != SHELL_LIKE && value.contains("${"))) {
            return false;
        }
        boolean expands = this == SHELL_LIKE && has(value, "$");
        return switch (style) {
            case DOUBLE -> !has(value, this == JVM ? "\"\\\r\n" : "\"\\") && !expands;
            case SINGLE -> this != JVM && !has(value, "'\r") && !(this == PYTHON && value.contains("\\\\"));
            case BARE ->
                value.matches("[^\\s\\p{Z}\\p{Cntrl}'\"`#]([^\\r\\n#]*[^\\s\\p{Z}\\p{Cntrl}#])?")
                        && !expands
                        && !(this == SHELL_LIKE && has(value, "\\"));
            case BACKTICK -> (this == NODE || this == NODE_EXPAND) && !has(value, "`\r");
            case ESCAPED -> (this == PYTHON || this == SHELL_LIKE) && !expands;
        };
    }

    private static boolean has(String value, String characters) {
        return value.chars().anyMatch(c -> characters.indexOf(c) >= 0);
    }
}
