package dev.sello.graphql;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a query into words, strings, comments, placeholders and marks. Any text splits, and commas are dropped. */
final class QueryTokens {
    private static final Pattern TOKEN = Pattern.compile("#[^\\r\\n]*+"
            + "|\"\"\"(?:\\\\\"\"\"|[^\"\\\\]++|\\\\|\"(?!\"\"))*+(?:\"\"\")?"
            + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"?"
            + "|\\.\\.\\."
            + "|[$@]?(?:\\{\\{[^{}\\r\\n]{1,120}+}}|[\\w+-]|(?<=[0-9])\\.(?=[0-9]))++"
            + "|[^\\s,\\uFEFF]");

    private QueryTokens() {}

    static List<MatchResult> of(String query) {
        return TOKEN.matcher(query).results().toList();
    }

    static boolean isWord(String token) {
        return token.startsWith("{{") || token.charAt(0) == '_' || Character.isLetter(token.charAt(0));
    }
}
