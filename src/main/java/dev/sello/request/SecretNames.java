package dev.sello.request;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Recognises credentials by their names, for those that nobody has marked as secret. */
public final class SecretNames {
    private static final String WORD = "(?:token|secret|passw(?:or)?d|api[-_]?key|authorization|cookie)";
    private static final List<String> ENDINGS =
            List.of("token", "secret", "password", "passwd", "apikey", "api-key", "api_key", "authorization", "cookie");
    private static final Pattern IN_JSON =
            Pattern.compile("(?i)(" + WORD + "\"\\s*+:\\s*+\")(?!\\{\\{)(?:[^\"\\\\]++|\\\\.)++");
    private static final Pattern IN_FORM = Pattern.compile("(?i)(" + WORD + "=)(?!\\{\\{)[^&\\s\"']++");

    private static final Pattern IN_GRAPHQL =
            Pattern.compile("(?i)(" + WORD + "\\s*+:\\s*+(?:\\w++!?\\s*+=\\s*+)?\")(?!\\{\\{)(?:[^\"\\\\]++|\\\\.)++");

    private SecretNames() {}

    /** It ends in one of the words, perhaps followed by "key", or by the end of a JSONPath. Asked too often for a pattern. */
    public static boolean isName(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        int end = lower.length() - (lower.endsWith("']") ? 2 : 0);
        if (endsInWord(lower, end)) {
            return true;
        }
        int key = end - "key".length();
        return lower.startsWith("key", key)
                && (endsInWord(lower, key)
                        || ((lower.startsWith("-", key - 1) || lower.startsWith("_", key - 1))
                                && endsInWord(lower, key - 1)));
    }

    private static boolean endsInWord(String text, int end) {
        for (String word : ENDINGS) {
            if (text.startsWith(word, end - word.length())) {
                return true;
            }
        }
        return false;
    }

    public static boolean isSecret(Field row) {
        return row.secret() || isName(row.name());
    }

    /** False for a value that only refers to variables, as {@code Bearer {{TOKEN}}} does. */
    public static boolean isTyped(String value) {
        return !value.isBlank()
                && (Placeholder.in(value).isEmpty()
                        || !Placeholder.without(value).matches("(?i)\\s*(bearer|basic|token)?[\\s:]*"));
    }

    /** Masks the values of such names in JSON, a query or a form. */
    public static String hideInText(String text) {
        if (text.indexOf('=') < 0 && text.indexOf('"') < 0) {
            return text;
        }
        return IN_FORM.matcher(IN_JSON.matcher(text).replaceAll("$1" + Field.MASK))
                .replaceAll("$1" + Field.MASK);
    }

    /** Masks the arguments and defaults of such names in a GraphQL query. */
    public static String hideInGraphQl(String query) {
        return IN_GRAPHQL.matcher(query).replaceAll("$1" + Field.MASK);
    }
}
