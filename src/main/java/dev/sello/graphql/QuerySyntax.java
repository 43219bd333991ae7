package dev.sello.graphql;

import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;

/**
 * Where a query first breaks the grammar.
 *
 * @param line counted from 1, as is the column
 */
public record QuerySyntax(int line, int column, String message) {
    /** A placeholder that is not a value may stand for any text, so nothing after one is judged. */
    public static Optional<QuerySyntax> errorIn(String query) {
        try {
            QueryParsing.parse(query);
            return Optional.empty();
        } catch (InvalidSyntaxException invalid) {
            SourceLocation at = invalid.getLocation();
            int line = at == null ? 1 : Math.max(1, at.getLine());
            int column = at == null ? 1 : Math.max(1, at.getColumn());
            String token = Objects.requireNonNullElse(invalid.getOffendingToken(), "");
            // A string or a word may be a credential.
            String cause = token.equals("<EOF>")
                    ? ": it ends too early."
                    : token.matches("\\p{Punct}{1,3}") ? " at \"" + token + "\"." : ".";
            return QueryParsing.offsetOf(query, at) >= firstUnknown(query)
                    ? Optional.empty()
                    : Optional.of(new QuerySyntax(line, column, "The GraphQL query has a syntax error" + cause));
        }
    }

    private static int firstUnknown(String query) {
        String previous = "";
        for (MatchResult match : QueryTokens.of(query)) {
            String token = match.group();
            if (token.contains("{{") && !token.startsWith("\"") && !token.startsWith("#") && !previous.equals(":")) {
                return match.start();
            }
            previous = token;
        }
        return Integer.MAX_VALUE;
    }
}
