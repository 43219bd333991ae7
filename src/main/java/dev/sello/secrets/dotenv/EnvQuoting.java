package dev.sello.secrets.dotenv;

import java.util.Optional;
import java.util.regex.Pattern;

/** Writes a value so that Sello reads it back exactly. */
public final class EnvQuoting {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./:@+=,%-]*+");

    private EnvQuoting() {}

    public static boolean needsNoQuotes(String value) {
        return PLAIN.matcher(value).matches();
    }

    /** The form that most other loaders read the same way too. */
    public static String quote(String value) {
        if (needsNoQuotes(value)) {
            return value;
        }
        boolean hasReturn = value.indexOf('\r') >= 0;
        if (value.chars().noneMatch(c -> "\"\\$`\r\n".indexOf(c) >= 0)) {
            return '"' + value + '"';
        }
        if (value.indexOf('\'') < 0 && !hasReturn) {
            return "'" + value + "'";
        }
        if (value.contains("${") && value.indexOf('`') < 0 && !hasReturn) {
            return "`" + value + "`";
        }
        // Double quotes have no escape for a reference, but a default is not expanded again.
        return '"'
                + value.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("${", "${SELLO_UNSET:-$}{")
                + '"';
    }

    /** The value itself wherever that reads back the same. */
    public static String quoteIfNeeded(String value) {
        boolean readsBack = !value.contains("${")
                && !value.endsWith("\\")
                && parse(value).filter(parsed -> parsed.text().equals(value)).isPresent();
        return readsBack ? value : quote(value);
    }

    /** Reads a right-hand side on its own. Empty if it is not exactly one value. */
    public static Optional<EnvValue> parse(String rightSide) {
        return EnvParser.value(rightSide);
    }
}
