package dev.sello.request;

import java.util.regex.Pattern;

/** Recognises credentials by their names, for those that nobody has marked as secret. */
public final class SecretNames {
    private static final String WORD = "(?:token|secret|passw(?:or)?d|api[-_]?key|authorization|cookie)";
    private static final Pattern NAME = Pattern.compile("(?i).*" + WORD + "(?:[-_]?key)?(?:'])?");
    private static final Pattern IN_JSON =
            Pattern.compile("(?i)(" + WORD + "\"\\s*+:\\s*+\")(?!\\{\\{)(?:[^\"\\\\]++|\\\\.)++");
    private static final Pattern IN_FORM = Pattern.compile("(?i)(" + WORD + "=)(?!\\{\\{)[^&\\s\"']++");

    private static final Pattern IN_GRAPHQL =
            Pattern.compile("(?i)(" + WORD + "\\s*+:\\s*+(?:\\w++!?\\s*+=\\s*+)?\")(?!\\{\\{)(?:[^\"\\\\]++|\\\\.)++");

    private SecretNames() {}

    public static boolean isName(String name) {
        return NAME.matcher(name.strip()).matches();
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
        return IN_FORM.matcher(IN_JSON.matcher(text).replaceAll("$1" + Field.MASK))
                .replaceAll("$1" + Field.MASK);
    }

    /** Masks the arguments and defaults of such names in a GraphQL query. */
    public static String hideInGraphQl(String query) {
        return IN_GRAPHQL.matcher(query).replaceAll("$1" + Field.MASK);
    }
}
