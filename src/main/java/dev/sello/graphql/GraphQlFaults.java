package dev.sello.graphql;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Placeholder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what no server could run. A problem is about the key that has the fault, and quotes no value. */
public final class GraphQlFaults {
    private static final Pattern NOT_A_VALUE = Pattern.compile("(?:^|[{,])\\s*+\\{\\{");

    private GraphQlFaults() {}

    /** Of a body whose variables are filled in. */
    public static Optional<Problem> in(Body.GraphQl body) {
        return inOperation(body).or(() -> inVariables(body.variables()));
    }

    /** Those that are there whatever the placeholders stand for. */
    public static Optional<Problem> inWritten(Body.GraphQl body) {
        boolean known = Placeholder.in(body.query() + body.operation()).isEmpty();
        String variables = body.variables();
        StringBuilder filled = new StringBuilder(variables);
        Placeholder.in(variables)
                .forEach(used -> filled.replace(used.start(), used.end(), "1".repeat(used.end() - used.start())));
        return (known ? inOperation(body) : Optional.<Problem>empty())
                .or(() -> NOT_A_VALUE.matcher(variables).find() ? Optional.empty() : inVariables(filled.toString()));
    }

    public static Optional<Problem> inOperation(Body.GraphQl body) {
        if (body.query().isBlank()) {
            return fault("query", "The GraphQL query is empty.", "Write one, such as { __typename }.");
        }
        List<QueryText.Operation> all = QueryText.operations(body.query());
        if (all.isEmpty() || QueryText.chosen(body).isPresent()) {
            return Optional.empty();
        }
        String names = all.stream()
                .map(QueryText.Operation::name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        String hint = names.isEmpty()
                ? "Give each operation a name, and choose one."
                : "Set operation to one of: " + names + ".";
        return body.operation().isBlank()
                ? fault("query", "The GraphQL query has " + all.size() + " operations, and none is chosen.", hint)
                : fault("operation", "The GraphQL query has no operation of the chosen name.", hint);
    }

    private static Optional<Problem> inVariables(String variables) {
        if (variables.isBlank()) {
            return Optional.empty();
        }
        try {
            Tree parsed = Json.parse(variables, new Place("", 0, 0));
            return parsed.isObject() || !parsed.isPresent()
                    ? Optional.empty()
                    : fault(
                            "variables",
                            "The GraphQL variables are not a JSON object.",
                            "Write them like {\"id\": 1}.");
        } catch (Failure invalid) {
            Place at = invalid.problem().place();
            return fault(
                    "variables",
                    "The GraphQL variables are not valid JSON"
                            + (at == null || at.line() < 1
                                    ? ""
                                    : " at their line " + at.line() + ", column " + at.column())
                            + ".",
                    "Names and texts need double quotes, also around a placeholder.");
        }
    }

    private static Optional<Problem> fault(String key, String message, String hint) {
        return Optional.of(new Problem(Kind.BODY, message, hint).about(key));
    }
}
