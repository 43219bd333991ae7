package dev.sello.content.jsonpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Parses what follows the {@code ?} of a filter, and refuses parts whose types do not fit. */
final class FilterParser {
    private static final Pattern SCALAR =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][-+]?[0-9]+)?");
    private static final Pattern FUNCTION = Pattern.compile("(?:length|count|value|match|search)\\(");
    private static final Pattern FLAGS = Pattern.compile("[dixmsuU]+");
    private final Cursor in;

    FilterParser(Cursor in) {
        this.in = in;
    }

    Term.Condition condition() {
        List<List<Term.Condition>> alternatives = in.separated("||", () -> in.separated("&&", this::basic));
        return (current, evaluation) ->
                alternatives.stream().anyMatch(all -> all.stream().allMatch(part -> part.holds(current, evaluation)));
    }

    private Term.Condition basic() {
        if (!in.take("!")) {
            return positive();
        }
        in.space();
        Term.Condition negated = positive();
        return (current, evaluation) -> !negated.holds(current, evaluation);
    }

    private Term.Condition positive() {
        if (in.take("(")) {
            Term.Condition inner = condition();
            in.expect(")");
            return inner;
        }
        int start = in.position();
        Term left = term();
        if (in.space().take("=~")) {
            return regexTest(valueOf(left, true, start));
        }
        for (Operator operator : Operator.values()) {
            if (in.take(operator.spelling())) {
                Term.Value first = valueOf(left, operator.isWord(), start);
                Term.Value second = operator.isWord() ? valueOrList() : value();
                return (current, evaluation) -> operator.holds(
                        first.of(current, evaluation).orElse(null),
                        second.of(current, evaluation).orElse(null),
                        evaluation.patience());
            }
        }
        if (left instanceof SubQuery query) {
            return (current, evaluation) -> !query.select(current, evaluation).isEmpty();
        }
        if (left instanceof Term.Condition condition) {
            return condition;
        }
        throw in.expected("a comparison");
    }

    /** The whole text must match; of a list, any item. */
    private Term.Condition regexTest(Term.Value subject) {
        in.expect("/");
        int start = in.position();
        String regex = in.untilSlash();
        try {
            Pattern pattern = Pattern.compile(
                    in.take(FLAGS).map(flags -> "(?" + flags + ")").orElse("") + regex);
            return (current, evaluation) -> subject.of(current, evaluation).stream()
                    .flatMap(value -> value.type() == JsonValue.Type.ARRAY ? value.items().stream() : Stream.of(value))
                    .filter(value -> value.type() != JsonValue.Type.NULL && value.type() != JsonValue.Type.OBJECT)
                    .anyMatch(value -> evaluation.matches(pattern, value.text(), true));
        } catch (PatternSyntaxException invalid) {
            throw in.expected("a valid regex", start);
        }
    }

    Term.Value valueOrList() {
        int start = in.space().position();
        return valueOf(term(), true, start);
    }

    private Term.Value value() {
        int start = in.space().position();
        return valueOf(term(), false, start);
    }

    private Term.Value valueOf(Term term, boolean listAllowed, int start) {
        if (term instanceof Term.Value value) {
            return value;
        }
        if (term instanceof SubQuery query && (listAllowed || query.isSingular())) {
            return query.asValue();
        }
        throw in.expected("a value, or a path that matches once at most,", start);
    }

    private Term term() {
        if (in.seesOneOf("@$")) {
            return query();
        }
        Optional<String> function = in.take(FUNCTION);
        if (function.isPresent()) {
            return call(function.get());
        }
        Optional<JsonValue> literal = Optional.of(literal());
        return (Term.Value) (current, evaluation) -> literal;
    }

    private SubQuery query() {
        boolean relative = in.take("@");
        if (!relative && !in.take("$")) {
            throw in.expected("a path");
        }
        return new PathParser(in).rest(relative, new ArrayList<>());
    }

    private Term call(String opening) {
        if (opening.equals("count(")) {
            SubQuery query = arguments(1, this::query).get(0);
            return (Term.Value) (current, evaluation) -> Optional.of(
                    JsonValue.ofNumber(query.select(current, evaluation).size()));
        }
        if (opening.equals("value(")) {
            SubQuery query = arguments(1, this::query).get(0);
            return (Term.Value) (current, evaluation) -> Optional.of(query.select(current, evaluation))
                    .filter(found -> found.size() == 1)
                    .map(found -> found.get(0));
        }
        if (opening.equals("length(")) {
            Term.Value value = arguments(1, this::value).get(0);
            return (Term.Value) (current, evaluation) ->
                    value.of(current, evaluation).flatMap(JsonValue::length).map(JsonValue::ofNumber);
        }
        List<Term.Value> values = arguments(2, this::value);
        boolean whole = opening.equals("match(");
        return (Term.Condition) (current, evaluation) -> string(values.get(0), current, evaluation)
                .flatMap(text -> string(values.get(1), current, evaluation)
                        .flatMap(PortableRegex::compile)
                        .map(pattern -> evaluation.matches(pattern, text, whole)))
                .orElse(false);
    }

    private static Optional<String> string(Term.Value value, JsonValue current, Evaluation evaluation) {
        return value.of(current, evaluation)
                .filter(found -> found.type() == JsonValue.Type.STRING)
                .map(JsonValue::text);
    }

    private <T> List<T> arguments(int count, Supplier<T> argument) {
        int start = in.position();
        List<T> arguments = in.listUntil(")", argument);
        if (arguments.size() != count) {
            throw in.expected(count == 1 ? "one argument" : count + " arguments", start);
        }
        return arguments;
    }

    private JsonValue literal() {
        if (in.seesOneOf("'\"")) {
            return JsonValue.ofText(in.quoted());
        }
        if (in.take("[")) {
            return JsonValue.ofList(in.listUntil("]", this::literal));
        }
        if (in.take("{")) {
            return JsonValue.ofJson("{" + String.join(",", in.listUntil("}", this::member)) + "}");
        }
        return JsonValue.ofJson(in.take(SCALAR).orElseThrow(() -> in.expected("a value or a path")));
    }

    private String member() {
        String name = JsonValue.ofText(in.quoted()).json();
        in.expect(":");
        in.space();
        return name + ":" + literal().json();
    }
}
