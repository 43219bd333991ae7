package dev.sello.checks;

import dev.sello.content.Units;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.jsonpath.Matches;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a subject gave, before one test's value. A subject that gave no value passes only {@code exists = false}. */
record Trial(Matches found, Wanted wanted, String path, Verdict.Exposure exposure, SchemaFiles files) {
    private static final int MOST_VIOLATIONS = 3;

    Verdict.Seen equal() {
        boolean passed = isEqual(wanted);
        Optional<JsonValue> actual = wanted.value().type() == JsonValue.Type.ARRAY ? found.value() : found.unwrapped();
        boolean nested = !passed
                && (wanted.value().type() == JsonValue.Type.OBJECT
                        || wanted.value().type() == JsonValue.Type.ARRAY);
        return actual.map(value -> new Verdict.Seen(
                        passed,
                        value.json(),
                        exposure,
                        nested && value.type() == wanted.value().type()
                                ? wanted.difference(value, path, false).orElse("")
                                : ""))
                .orElse(Verdict.Seen.nothing(passed));
    }

    Verdict.Seen unequal() {
        return seen(found.value().isPresent() && !isEqual(wanted));
    }

    Verdict.Seen oneOf() {
        return seen(wanted.items().stream().anyMatch(this::isEqual));
    }

    private boolean isEqual(Wanted one) {
        return (found.all().size() == 1 && one.is(found.all().get(0)))
                || (!found.singular() && found.value().filter(one::is).isPresent());
    }

    /** Text contains text, a list an item, and an object a name or some members. */
    Verdict.Seen contains(boolean should) {
        String part = wanted.value().text();
        return seen(found.value()
                .flatMap(value -> switch (value.type()) {
                    case STRING -> Optional.of(value.text().contains(part));
                    case ARRAY ->
                        Optional.of(value.items().stream()
                                .anyMatch(
                                        item -> wanted.amongText() ? item.text().contains(part) : wanted.is(item)));
                    case OBJECT ->
                        Optional.of(
                                wanted.value().type() == JsonValue.Type.OBJECT
                                        ? hasMembers(value)
                                        : value.members().containsKey(part));
                    default -> Optional.<Boolean>empty();
                })
                .equals(Optional.of(should)));
    }

    private boolean hasMembers(JsonValue object) {
        return wanted.value().members().keySet().stream()
                .allMatch(name -> Optional.ofNullable(object.members().get(name))
                        .filter(wanted.member(name)::is)
                        .isPresent());
    }

    Verdict.Seen matchesRegex() {
        return each(value ->
                CheckSubject.matcher(wanted.value().text(), value.text()).find());
    }

    Verdict.Seen exists() {
        return seen(found.all().isEmpty() != Boolean.parseBoolean(wanted.value().text()));
    }

    Verdict.Seen hasType() {
        String type = wanted.value().text();
        if (wanted.amongText() && !type.equals("array")) {
            return each(value -> isOfType(value, type) || isOfType(typed(value), type));
        }
        return found.value()
                .map(value ->
                        new Verdict.Seen(isOfType(value, type), "type " + typeOf(value), Verdict.Exposure.OWN_WORDS))
                .orElse(Verdict.Seen.nothing(false));
    }

    private static boolean isOfType(JsonValue value, String type) {
        return type.equals("integer")
                ? value.type() == JsonValue.Type.NUMBER
                        && value.number().stripTrailingZeros().scale() <= 0
                : typeOf(value).equals(type);
    }

    private static String typeOf(JsonValue value) {
        return value.type().name().toLowerCase(Locale.ROOT);
    }

    /** The predicate is given how the found number compares with the wanted one. */
    Verdict.Seen number(IntPredicate order) {
        BigDecimal bound = Takes.value(wanted.value().text()).number();
        return each(value -> typed(value).type() == JsonValue.Type.NUMBER
                && order.test(typed(value).number().compareTo(bound)));
    }

    Verdict.Seen count(IntPredicate order) {
        long bound = Long.parseLong(wanted.value().text());
        return found.value()
                .flatMap(JsonValue::length)
                .map(length -> new Verdict.Seen(
                        order.test(Long.compare(length, bound)), length.toString(), Verdict.Exposure.OWN_WORDS))
                .orElseGet(() -> seen(false));
    }

    Verdict.Seen fitsSchema() {
        return found.value()
                .map(value -> {
                    List<JsonSchemas.Violation> violations =
                            JsonSchemas.validate(files, wanted.value().text(), value.json());
                    String first = violations.stream()
                            .limit(MOST_VIOLATIONS)
                            .map(violation -> path + violation.describe().substring(1))
                            .collect(Collectors.joining("; "));
                    return new Verdict.Seen(
                            violations.isEmpty(),
                            Units.count(violations.size(), "violation"),
                            Verdict.Exposure.OWN_WORDS,
                            exposure == Verdict.Exposure.CREDENTIAL ? "" : first);
                })
                .orElse(Verdict.Seen.nothing(false));
    }

    private JsonValue typed(JsonValue value) {
        return wanted.amongText() ? Takes.value(value.text()) : value;
    }

    private Verdict.Seen each(Predicate<JsonValue> test) {
        return seen(!found.all().isEmpty() && found.all().stream().allMatch(test));
    }

    private Verdict.Seen seen(boolean passed) {
        return found.unwrapped()
                .map(value -> new Verdict.Seen(passed, value.json(), exposure))
                .orElse(Verdict.Seen.nothing(passed));
    }

    @Override
    public String toString() {
        return "Trial";
    }
}
