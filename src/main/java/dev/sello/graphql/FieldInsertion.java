package dev.sello.graphql;

import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInterfaceType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphQLUnionType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The edit that adds a field to a query: the text that takes the place of a range of white space. */
public record FieldInsertion(int start, int end, String text) {
    /** A selection of the query, with the place of its closing brace. */
    private record Selection(GraphQLType owner, int opening, int closing, int depth) {}

    /** One level on the way to a field, and the type that it leads to. */
    private record Step(String text, GraphQLType result) {}

    /**
     * The field goes into the selection from which the way to it is shortest, and of those the nearest to the caret. If
     * there is none, it gets a new operation. Empty if no operation can reach it.
     */
    public static Optional<FieldInsertion> of(
            GraphQLSchema schema, String query, int caret, SchemaField field, String indent) {
        Map<GraphQLType, Step> ways = waysTo(schema, field);
        Optional<Selection> best = selections(schema, query).stream()
                .filter(selection -> ways.containsKey(selection.owner()))
                .min(Comparator.<Selection>comparingInt(selection ->
                                lines(ways, selection.owner(), field).size())
                        .thenComparingInt(selection ->
                                Math.max(0, Math.max(selection.opening() - caret, caret - selection.closing())))
                        .thenComparingInt(selection -> -selection.depth()));
        if (best.isPresent()) {
            Selection into = best.get();
            return Optional.of(new FieldInsertion(
                    query.substring(0, into.closing()).stripTrailing().length(),
                    into.closing(),
                    "\n" + nested(lines(ways, into.owner(), field), into.depth(), indent)
                            + indent.repeat(into.depth() - 1)));
        }
        return Stream.of(schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType())
                .filter(ways::containsKey)
                .min(Comparator.comparingInt(root -> lines(ways, root, field).size()))
                .map(root -> {
                    String kind = root.equals(schema.getQueryType())
                            ? "query "
                            : root.equals(schema.getMutationType()) ? "mutation " : "subscription ";
                    List<String> lines = new ArrayList<>(lines(ways, root, field));
                    lines.add(
                            0,
                            kind
                                    + Character.toUpperCase(field.name().charAt(0))
                                    + field.name().substring(1));
                    return new FieldInsertion(
                            query.stripTrailing().length(),
                            query.length(),
                            (query.isBlank() ? "" : "\n\n") + nested(lines, 0, indent));
                });
    }

    private static List<Selection> selections(GraphQLSchema schema, String query) {
        List<Selection> found = new ArrayList<>();
        Map<QueryWalk.Level, Integer> openings = new HashMap<>();
        QueryWalk walk = new QueryWalk(schema);
        for (Token token : Token.in(query)) {
            QueryWalk.Level level = walk.level();
            if (token.is("}") && level.owner != null) {
                found.add(new Selection(level.owner, openings.getOrDefault(level, 0), token.start(), walk.depth()));
            }
            walk.take(token);
            openings.putIfAbsent(walk.level(), token.start());
        }
        return found;
    }

    /** For each type that leads to the field, the first step of the shortest way. */
    private static Map<GraphQLType, Step> waysTo(GraphQLSchema schema, SchemaField target) {
        Map<GraphQLType, List<SchemaField>> giving =
                SchemaField.search(schema, "").stream().collect(Collectors.groupingBy(SchemaField::result));
        Map<GraphQLType, Step> ways = new HashMap<>(Map.of(target.owner(), new Step(target.call(), target.result())));
        Deque<GraphQLNamedType> waiting = new ArrayDeque<>(List.of(target.owner()));
        List<GraphQLNamedType> abstracts = schema.getAllTypesAsList().stream()
                .filter(type -> type instanceof GraphQLUnionType || type instanceof GraphQLInterfaceType)
                .toList();
        while (!waiting.isEmpty()) {
            GraphQLNamedType type = waiting.remove();
            for (SchemaField field : giving.getOrDefault(type, List.of())) {
                if (ways.putIfAbsent(field.owner(), new Step(field.call(), type)) == null) {
                    waiting.add(field.owner());
                }
            }
            for (GraphQLNamedType wider : abstracts) {
                if (type instanceof GraphQLObjectType object
                        && !ways.containsKey(wider)
                        && schema.isPossibleType(wider, object)) {
                    ways.put(wider, new Step("... on " + type.getName(), type));
                    waiting.add(wider);
                }
            }
        }
        return ways;
    }

    /** Each line holds the next. A field that needs a selection gets one, so that the query stays valid. */
    private static List<String> lines(Map<GraphQLType, Step> ways, GraphQLType from, SchemaField target) {
        List<String> lines = new ArrayList<>();
        GraphQLType type = from;
        while (!type.equals(target.owner())) {
            Step step = Objects.requireNonNull(ways.get(type));
            lines.add(step.text());
            type = step.result();
        }
        lines.add(target.call());
        if (target.result() instanceof GraphQLCompositeType result) {
            Stream<SchemaField> fields =
                    result instanceof GraphQLFieldsContainer container ? SchemaField.allOf(container) : Stream.of();
            lines.add(fields.filter(field -> GraphQLTypeUtil.isLeaf(field.result())
                            && field.arguments().isEmpty())
                    .map(SchemaField::name)
                    .min(Comparator.comparing(name -> !name.equals("id")))
                    .orElse("__typename"));
        }
        return lines;
    }

    private static String nested(List<String> lines, int depth, String indent) {
        String margin = indent.repeat(depth);
        return margin + lines.get(0)
                + (lines.size() == 1
                        ? ""
                        : " {\n" + nested(lines.subList(1, lines.size()), depth + 1, indent) + margin + "}")
                + "\n";
    }
}
