package dev.sello.graphql;

import dev.sello.problem.Flaw;
import dev.sello.request.Placeholder;
import graphql.ParseAndValidate;
import graphql.language.Document;
import graphql.language.SourceLocation;
import graphql.parser.InvalidSyntaxException;
import graphql.schema.GraphQLSchema;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is wrong with a query. A placeholder can stand for anything, so nothing that it may explain is reported. */
public final class QueryFlaws {
    private static final Pattern LIBRARY_WORDS =
            Pattern.compile("^Validation error \\(.*?\\) ?: | at line \\d+ column \\d+$");
    private static final Set<ValidationErrorType> UNUSED =
            Set.of(ValidationErrorType.UnusedVariable, ValidationErrorType.UnusedFragment);

    private final String text;
    private final List<Token> tokens;
    private final List<Placeholder> placeholders;

    private QueryFlaws(String text) {
        this.text = text;
        tokens = Token.in(text).stream()
                .filter(token -> token.type() != Token.Type.COMMENT)
                .toList();
        placeholders = Placeholder.in(text);
    }

    /** Without a schema, only the syntax is checked. */
    public static List<Flaw> in(String text, @Nullable GraphQLSchema schema) {
        QueryFlaws query = new QueryFlaws(text);
        return query.tokens.isEmpty() ? List.of() : query.check(schema);
    }

    private List<Flaw> check(@Nullable GraphQLSchema schema) {
        Document document;
        try {
            document = QueryParsing.parse(text);
        } catch (InvalidSyntaxException invalid) {
            return syntax(invalid.getLocation());
        }
        if (schema == null) {
            return List.of();
        }
        boolean incomplete = IntStream.range(0, tokens.size())
                .anyMatch(i -> isPlaceholder(i) && (i == 0 || !tokens.get(i - 1).is(":")));
        return ParseAndValidate.validate(schema, document, Locale.ENGLISH).stream()
                .filter(error -> !(incomplete && UNUSED.contains(error.getValidationErrorType())))
                .flatMap(error -> flaw(error).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Flaw::start))
                .toList();
    }

    private List<Flaw> syntax(@Nullable SourceLocation location) {
        int offset = QueryParsing.offsetOf(text, location);
        int index = indexAt(offset);
        if (isPlaceholder(index) || isPlaceholder(index - 1) || isPlaceholder(index + 1)) {
            return List.of();
        }
        Token token = tokens.get(index);
        String message = offset >= token.end()
                ? "The query ends too early."
                : token.isProse() ? "This string is not valid here." : "Unexpected " + token.text();
        return List.of(new Flaw(token.start(), token.end(), message));
    }

    private Optional<Flaw> flaw(ValidationError error) {
        List<SourceLocation> locations = error.getLocations();
        int index = indexAt(
                QueryParsing.offsetOf(text, locations == null || locations.isEmpty() ? null : locations.get(0)));
        int start = tokens.get(index).start();
        int end = tokens.get(lastOf(index)).end();
        if (placeholders.stream().anyMatch(found -> found.start() <= end && found.end() > start)) {
            return Optional.empty();
        }
        return Optional.of(
                new Flaw(start, end, LIBRARY_WORDS.matcher(error.getMessage()).replaceAll("")));
    }

    /** The library points at a name; what is wrong takes in the value, type or field after its colon. */
    private int lastOf(int index) {
        int last = tokens.get(index).is("...") ? index + 1 : index;
        if (last + 2 >= tokens.size() || !tokens.get(last + 1).is(":")) {
            return Math.min(last, tokens.size() - 1);
        }
        int depth = 0;
        for (last += 2; last < tokens.size() - 1; last++) {
            Token token = tokens.get(last);
            depth += token.is("{") || token.is("[") ? 1 : token.is("}") || token.is("]") ? -1 : 0;
            if (depth <= 0) {
                break;
            }
        }
        return last;
    }

    private boolean isPlaceholder(int index) {
        return index >= 0 && index < tokens.size() && tokens.get(index).type() == Token.Type.PLACEHOLDER;
    }

    private int indexAt(int offset) {
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).end() > offset)
                .findFirst()
                .orElse(tokens.size() - 1);
    }
}
