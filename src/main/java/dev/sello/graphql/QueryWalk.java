package dev.sello.graphql;

import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLDirective;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows a query token by token, and knows what may come next. It takes any text, since most are unfinished. */
final class QueryWalk {
    /** What a pair of brackets holds. */
    enum Holds {
        DEFINITIONS,
        FIELDS,
        VARIABLES,
        ARGUMENTS,
        INPUT_FIELDS,
        ITEMS
    }

    /** An open bracket. */
    static final class Level {
        final Holds holds;
        /** Whose fields are selected here. */
        @Nullable
        GraphQLType owner;
        /** The type of the selection or value that would follow. */
        @Nullable
        GraphQLType next;
        /** The arguments or input fields that have not been given yet. */
        final Map<String, GraphQLType> inputs = new LinkedHashMap<>();

        boolean awaitsValue;

        Level(Holds holds) {
            this.holds = holds;
        }
    }

    private final GraphQLSchema schema;
    private final Deque<Level> open = new ArrayDeque<>(List.of(new Level(Holds.DEFINITIONS)));
    private final Map<String, String> variables = new LinkedHashMap<>();
    private List<GraphQLArgument> arguments = List.of();
    private Token last = Token.NONE;
    private Token beforeLast = Token.NONE;
    private String declared = "";
    private boolean inDefinition;

    QueryWalk(GraphQLSchema schema) {
        this.schema = schema;
    }

    Level level() {
        return open.element();
    }

    int depth() {
        return open.size() - 1;
    }

    Token last() {
        return last;
    }

    /** Those of the present operation, with their types' names. */
    Map<String, String> variables() {
        return variables;
    }

    boolean awaitsDefinition() {
        return depth() == 0 && !inDefinition;
    }

    boolean awaitsTypeCondition() {
        return last.is("on") && (beforeLast.is("...") || depth() == 0);
    }

    void take(Token token) {
        if (token.type() == Token.Type.COMMENT) {
            return;
        }
        if (token.type() == Token.Type.DIRECTIVE) {
            GraphQLDirective directive = schema.getDirective(token.text().substring(1));
            arguments = directive == null ? List.of() : directive.getArguments();
        } else if (level().holds == Holds.DEFINITIONS || level().holds == Holds.FIELDS) {
            inSelection(level(), token);
        } else {
            inValues(level(), token);
        }
        beforeLast = last;
        last = token;
    }

    private void inSelection(Level level, Token token) {
        switch (token.text()) {
            case "{" -> {
                Level fields = new Level(Holds.FIELDS);
                fields.owner = awaitsDefinition() ? schema.getQueryType() : level.next;
                level.next = null;
                open.push(fields);
            }
            case "(" -> {
                Level inner = new Level(
                        depth() == 0 && last.type() != Token.Type.DIRECTIVE ? Holds.VARIABLES : Holds.ARGUMENTS);
                arguments.forEach(argument -> inner.inputs.put(argument.getName(), argument.getType()));
                open.push(inner);
            }
            case "}" -> close(Holds.FIELDS);
            case "..." -> level.next = level.owner;
            default -> {
                if (token.type() == Token.Type.NAME) {
                    name(level, token.text());
                }
            }
        }
    }

    private void name(Level level, String name) {
        if (awaitsTypeCondition()) {
            level.next = schema.getType(name);
        } else if (awaitsDefinition()) {
            inDefinition = true;
            level.next = switch (name) {
                case "query" -> schema.getQueryType();
                case "mutation" -> schema.getMutationType();
                case "subscription" -> schema.getSubscriptionType();
                default -> null;
            };
        } else if (level.holds == Holds.FIELDS) {
            GraphQLFieldDefinition field =
                    level.owner instanceof GraphQLFieldsContainer fields ? fields.getFieldDefinition(name) : null;
            level.next = field == null ? null : GraphQLTypeUtil.unwrapAll(field.getType());
            arguments = field == null ? List.of() : field.getArguments();
        }
    }

    private void inValues(Level level, Token token) {
        switch (token.text()) {
            case ")" ->
                close(open.stream().anyMatch(one -> one.holds == Holds.VARIABLES) ? Holds.VARIABLES : Holds.ARGUMENTS);
            case "]" -> close(Holds.ITEMS);
            case "}" ->
                close(
                        open.stream().anyMatch(one -> one.holds == Holds.INPUT_FIELDS)
                                ? Holds.INPUT_FIELDS
                                : Holds.FIELDS);
            case ":" -> level.awaitsValue = level.holds != Holds.VARIABLES;
            case "=" -> level.awaitsValue = true;
            case "{", "[" -> {
                if (level.awaitsValue) {
                    openValue(level, token.is("["));
                }
            }
            default -> word(level, token);
        }
    }

    private void openValue(Level level, boolean list) {
        Level inner = new Level(list ? Holds.ITEMS : Holds.INPUT_FIELDS);
        inner.next = level.next;
        inner.awaitsValue = list;
        if (level.next != null && GraphQLTypeUtil.unwrapAll(level.next) instanceof GraphQLInputObjectType input) {
            input.getFields().forEach(field -> inner.inputs.put(field.getName(), field.getType()));
        }
        level.awaitsValue = level.holds == Holds.ITEMS;
        open.push(inner);
    }

    private void word(Level level, Token token) {
        if (level.awaitsValue) {
            level.awaitsValue = level.holds == Holds.ITEMS;
        } else if (level.holds != Holds.VARIABLES) {
            level.next = level.inputs.remove(token.text());
        } else if (token.type() == Token.Type.NAME) {
            level.next = schema.getType(token.text());
            variables.put(declared, token.text());
        } else if (token.text().startsWith("$")) {
            declared = token.text();
        }
    }

    /** Also closes what was left open inside. A stray bracket closes nothing. */
    private void close(Holds holds) {
        if (open.stream().noneMatch(level -> level.holds == holds)) {
            return;
        }
        while (level().holds != holds) {
            open.pop();
        }
        open.pop();
        if (holds == Holds.FIELDS && depth() == 0) {
            inDefinition = false;
            variables.clear();
        }
    }
}
