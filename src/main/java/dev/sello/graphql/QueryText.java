package dev.sello.graphql;

import dev.sello.request.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;

/** What can be told from a query as it is typed, with its errors and placeholders. */
public final class QueryText {
    private QueryText() {}

    /** What an operation does. */
    public enum OperationKind {
        QUERY,
        MUTATION,
        SUBSCRIPTION
    }

    /** An operation of a document. Its name is empty if it has none. */
    public record Operation(String name, OperationKind kind) {}

    /** In the order of the text. */
    public static List<Operation> operations(String query) {
        List<String> tokens = QueryTokens.of(query).stream()
                .map(MatchResult::group)
                .filter(token -> !token.startsWith("#") && !token.startsWith("\""))
                .toList();
        List<Operation> found = new ArrayList<>();
        int depth = 0;
        boolean inDefinition = false;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if (!inDefinition && token.matches("query|mutation|subscription")) {
                boolean named = i + 1 < tokens.size() && QueryTokens.isWord(tokens.get(i + 1));
                found.add(new Operation(
                        named ? tokens.get(i + 1) : "", OperationKind.valueOf(token.toUpperCase(Locale.ROOT))));
            } else if (!inDefinition && token.equals("{")) {
                found.add(new Operation("", OperationKind.QUERY));
            }
            if (token.equals("{") || token.equals("(")) {
                depth++;
            } else if (token.equals("}") || token.equals(")")) {
                depth = Math.max(0, depth - 1);
            }
            // A placeholder between definitions stands for whole ones, such as shared fragments.
            inDefinition = token.equals("}") ? depth > 0 : inDefinition || !token.startsWith("{{");
        }
        return found;
    }

    /** The operation that a server would run: the one that is named, or else the only one. */
    public static Optional<Operation> chosen(Body.GraphQl body) {
        List<Operation> all = operations(body.query());
        String name = body.operation().strip();
        return all.stream()
                .filter(one -> name.isEmpty() ? all.size() == 1 : one.name().equals(name))
                .findFirst();
    }

    /** One field on a line, with comments and placeholders kept. A text whose brackets do not pair up stays as it is. */
    public static String format(String query) {
        return new QueryFormatter().format(query).orElse(query);
    }
}
