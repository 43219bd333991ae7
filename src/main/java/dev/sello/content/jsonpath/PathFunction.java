package dev.sello.content.jsonpath;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The functions that may end a path in the Jayway dialect. */
enum PathFunction {
    LENGTH,
    SIZE,
    KEYS,
    FIRST,
    LAST,
    INDEX,
    APPEND,
    CONCAT,
    MIN,
    MAX,
    SUM,
    AVG,
    STDDEV;

    static Optional<PathFunction> named(String name) {
        return Stream.of(values())
                .filter(function -> function.name().toLowerCase(Locale.ROOT).equals(name))
                .findFirst();
    }

    boolean aggregates() {
        return this == MIN || this == MAX || this == SUM || this == AVG || this == STDDEV;
    }

    boolean takes(int arguments) {
        return this == INDEX ? arguments == 1 : arguments == 0 || aggregates() || this == APPEND || this == CONCAT;
    }

    Optional<JsonValue> apply(JsonValue subject, List<JsonValue> arguments) {
        Stream<JsonValue> all = Stream.concat(subject.items().stream(), arguments.stream());
        return switch (this) {
            case LENGTH, SIZE -> subject.length().map(JsonValue::ofNumber);
            case KEYS ->
                subject.type() == JsonValue.Type.OBJECT
                        ? Optional.of(JsonValue.ofList(subject.members().keySet().stream()
                                .map(JsonValue::ofText)
                                .toList()))
                        : Optional.empty();
            case FIRST -> new Selector.Index(0).of(subject);
            case LAST -> new Selector.Index(-1).of(subject);
            case INDEX ->
                numbers(all.skip(subject.items().size()))
                        .findFirst()
                        .flatMap(index -> new Selector.Index(index.number().longValue()).of(subject));
            case APPEND ->
                Optional.of(subject.type() == JsonValue.Type.ARRAY ? JsonValue.ofList(all.toList()) : subject);
            case CONCAT ->
                Optional.of(JsonValue.ofText(Stream.concat(
                                subject.items().stream().filter(item -> item.type() == JsonValue.Type.STRING),
                                flat(arguments.stream()))
                        .map(JsonValue::text)
                        .collect(Collectors.joining())));
            case MIN -> numbers(all).min(Comparator.comparing(JsonValue::number));
            case MAX -> numbers(all).max(Comparator.comparing(JsonValue::number));
            case SUM, AVG, STDDEV ->
                calculate(numbers(all).map(JsonValue::number).toList())
                        .map(result -> JsonValue.ofJson(result.toPlainString()));
        };
    }

    private Optional<BigDecimal> calculate(List<BigDecimal> numbers) {
        BigDecimal sum = numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (this == SUM) {
            return Optional.of(sum);
        }
        if (numbers.isEmpty()) {
            return Optional.empty();
        }
        // Only a quotient that never ends is rounded, and then well beyond the digits of the sum.
        MathContext digits = new MathContext(sum.precision() + MathContext.DECIMAL128.getPrecision());
        BigDecimal count = BigDecimal.valueOf(numbers.size());
        if (this == AVG) {
            return Optional.of(sum.divide(count, digits));
        }
        BigDecimal squares = numbers.stream().map(number -> number.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Optional.of(squares.multiply(count)
                .subtract(sum.pow(2))
                .divide(count.pow(2), digits)
                .sqrt(MathContext.DECIMAL64));
    }

    private static Stream<JsonValue> numbers(Stream<JsonValue> values) {
        return flat(values).filter(value -> value.type() == JsonValue.Type.NUMBER);
    }

    private static Stream<JsonValue> flat(Stream<JsonValue> values) {
        return values.flatMap(
                value -> value.type() == JsonValue.Type.ARRAY ? value.items().stream() : Stream.of(value));
    }
}
