package dev.sello.graphql;

import graphql.introspection.Introspection;
import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputType;
import graphql.schema.GraphQLInterfaceType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphQLUnionType;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What may be written at a place in a query. */
public final class QueryWords {
    private static final int MOST = 12;

    /** @param inserted takes the place of what has been typed */
    public record Word(String name, String detail, String inserted) {
        Word(String name, String detail) {
            this(name, detail, name);
        }
    }

    /** @param typed the start of the word that stands before the caret */
    public record Found(String typed, List<Word> words) {}

    private QueryWords() {}

    /** Unless they are asked for, words come only where something has been begun: a word, a bracket or a value. */
    public static Found at(GraphQLSchema schema, String text, int caret, boolean asked) {
        QueryWalk walk = new QueryWalk(schema);
        String typed = "";
        for (Token token : Token.in(text.substring(0, caret))) {
            if (token.end() == caret && token.type() != Token.Type.MARK) {
                if (token.isProse()) {
                    return new Found("", List.of());
                }
                typed = token.text();
            } else {
                walk.take(token);
            }
        }
        String begun = typed.replace("@", "");
        List<Word> words = candidates(schema, walk, text, typed).toList();
        boolean invited = !typed.isEmpty()
                || walk.level().awaitsValue
                || walk.last().is("(")
                || walk.last().is("...")
                || walk.awaitsTypeCondition();
        if (!asked && (!invited || words.stream().anyMatch(word -> word.name().equals(begun)))) {
            return new Found(begun, List.of());
        }
        String lower = begun.toLowerCase(Locale.ROOT);
        return new Found(
                begun,
                words.stream()
                        .filter(word -> word.name().toLowerCase(Locale.ROOT).contains(lower))
                        .sorted(Comparator.comparing(
                                word -> !word.name().toLowerCase(Locale.ROOT).startsWith(lower)))
                        .limit(MOST)
                        .toList());
    }

    private static Stream<Word> candidates(GraphQLSchema schema, QueryWalk walk, String text, String typed) {
        QueryWalk.Level level = walk.level();
        if (typed.startsWith("@")) {
            return schema.getDirectives().stream()
                    .filter(directive -> directive.validLocations().contains(Introspection.DirectiveLocation.FIELD))
                    .map(directive -> new Word(directive.getName(), "directive"));
        }
        if (walk.awaitsTypeCondition()) {
            return conditions(schema, level.owner);
        }
        if (level.awaitsValue) {
            return Stream.concat(
                    values(level.next),
                    walk.variables().entrySet().stream()
                            .filter(variable -> typed.startsWith("$"))
                            .map(variable -> new Word(variable.getKey(), variable.getValue())));
        }
        return switch (level.holds) {
            case DEFINITIONS ->
                walk.awaitsDefinition()
                        ? Stream.of("query", "mutation", "subscription", "fragment")
                                .map(word -> new Word(word, ""))
                        : Stream.of();
            case FIELDS -> walk.last().is("...") ? spreads(text) : fields(level.owner);
            case VARIABLES ->
                walk.last().is(":") || walk.last().is("[")
                        ? types(schema)
                                .filter(GraphQLInputType.class::isInstance)
                                .map(QueryWords::type)
                        : Stream.of();
            default ->
                level.inputs.entrySet().stream()
                        .map(input -> new Word(
                                input.getKey(), GraphQLTypeUtil.simplePrint(input.getValue()), input.getKey() + ": "));
        };
    }

    private static Stream<Word> fields(@Nullable GraphQLType owner) {
        List<GraphQLFieldDefinition> fields =
                owner instanceof GraphQLFieldsContainer container ? container.getFieldDefinitions() : List.of();
        return Stream.concat(
                fields.stream()
                        .sorted(Comparator.comparing(GraphQLFieldDefinition::isDeprecated))
                        .map(field -> new Word(
                                field.getName(),
                                GraphQLTypeUtil.simplePrint(field.getType())
                                        + (field.isDeprecated() ? ", deprecated" : ""))),
                owner == null ? Stream.of() : Stream.of(new Word("__typename", "String!")));
    }

    private static Stream<Word> values(@Nullable GraphQLType wanted) {
        GraphQLNamedType type = wanted == null ? null : GraphQLTypeUtil.unwrapAll(wanted);
        if (type instanceof GraphQLEnumType choices) {
            return choices.getValues().stream().map(value -> new Word(value.getName(), choices.getName()));
        }
        return type != null && type.getName().equals("Boolean")
                ? Stream.of(new Word("true", "Boolean"), new Word("false", "Boolean"))
                : Stream.of();
    }

    private static Stream<Word> spreads(String text) {
        List<Token> tokens = Token.in(text);
        return Stream.concat(
                Stream.of(new Word("on", "a type", "on ")),
                IntStream.range(0, tokens.size() - 3)
                        .filter(i -> tokens.get(i).is("fragment")
                                && tokens.get(i + 2).is("on"))
                        .mapToObj(i -> new Word(
                                tokens.get(i + 1).text(),
                                "on " + tokens.get(i + 3).text())));
    }

    private static Stream<Word> conditions(GraphQLSchema schema, @Nullable GraphQLType owner) {
        if (owner instanceof GraphQLUnionType union) {
            return union.getTypes().stream().map(QueryWords::type);
        }
        if (owner instanceof GraphQLInterfaceType common) {
            return Stream.ofNullable(schema.getImplementations(common))
                    .flatMap(List::stream)
                    .map(QueryWords::type);
        }
        if (owner instanceof GraphQLObjectType object) {
            return Stream.concat(Stream.of(object), object.getInterfaces().stream())
                    .map(QueryWords::type);
        }
        return types(schema).filter(GraphQLCompositeType.class::isInstance).map(QueryWords::type);
    }

    private static Stream<GraphQLNamedType> types(GraphQLSchema schema) {
        return schema.getAllTypesAsList().stream()
                .filter(type -> !type.getName().startsWith("__"));
    }

    private static Word type(GraphQLNamedType type) {
        return new Word(type.getName(), "type");
    }
}
