package dev.sello.graphql;

import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLEnumValueDefinition;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A field with the type that has it. */
public record SchemaField(GraphQLFieldsContainer owner, GraphQLFieldDefinition definition) {
    /** Every field whose {@code Type.field} holds the text: those that start with it first, and otherwise the roots'. */
    public static List<SchemaField> search(GraphQLSchema schema, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return Stream.concat(
                        Stream.of(schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()),
                        schema.getAllTypesAsList().stream())
                .filter(GraphQLFieldsContainer.class::isInstance)
                .map(GraphQLFieldsContainer.class::cast)
                .filter(type -> !type.getName().startsWith("__"))
                .distinct()
                .flatMap(SchemaField::allOf)
                .filter(field -> field.path().toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(field -> !field.name().regionMatches(true, 0, wanted, 0, wanted.length())))
                .toList();
    }

    static Stream<SchemaField> allOf(GraphQLFieldsContainer type) {
        return type.getFieldDefinitions().stream().map(field -> new SchemaField(type, field));
    }

    public String name() {
        return definition.getName();
    }

    public String path() {
        return owner.getName() + "." + name();
    }

    public String type() {
        return GraphQLTypeUtil.simplePrint(definition.getType());
    }

    /** In their brackets, or empty. */
    public String arguments() {
        return definition.getArguments().isEmpty()
                ? ""
                : definition.getArguments().stream()
                        .map(argument -> argument.getName() + ": " + GraphQLTypeUtil.simplePrint(argument.getType()))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    public String description() {
        return ((definition.isDeprecated() ? "Deprecated: " + definition.getDeprecationReason() + " " : "")
                        + Objects.requireNonNullElse(definition.getDescription(), ""))
                .strip();
    }

    GraphQLNamedType result() {
        return GraphQLTypeUtil.unwrapAll(definition.getType());
    }

    /** Its name, and the arguments that it cannot do without, with values to type over. */
    String call() {
        String required = definition.getArguments().stream()
                .filter(argument -> GraphQLTypeUtil.isNonNull(argument.getType()) && !argument.hasSetDefaultValue())
                .map(argument -> argument.getName() + ": " + blank(argument.getType(), Set.of()))
                .collect(Collectors.joining(", "));
        return required.isEmpty() ? name() : name() + "(" + required + ")";
    }

    private static String blank(GraphQLType required, Set<String> around) {
        if (GraphQLTypeUtil.isList(GraphQLTypeUtil.unwrapNonNull(required))) {
            return "[]";
        }
        GraphQLNamedType type = GraphQLTypeUtil.unwrapAll(required);
        if (type instanceof GraphQLEnumType choices) {
            return choices.getValues().stream()
                    .findFirst()
                    .map(GraphQLEnumValueDefinition::getName)
                    .orElse("null");
        }
        if (type instanceof GraphQLInputObjectType input) {
            // A faulty schema can have a circle of required fields.
            Set<String> inside = new HashSet<>(around);
            return !inside.add(input.getName())
                    ? "{}"
                    : input.getFields().stream()
                            .filter(field -> GraphQLTypeUtil.isNonNull(field.getType()) && !field.hasSetDefaultValue())
                            .map(field -> field.getName() + ": " + blank(field.getType(), inside))
                            .collect(Collectors.joining(", ", "{", "}"));
        }
        return switch (type.getName()) {
            case "Int", "Float" -> "0";
            case "Boolean" -> "false";
            default -> "\"\"";
        };
    }
}
