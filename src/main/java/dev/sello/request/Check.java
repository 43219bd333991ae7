package dev.sello.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One subject of a response, and the tests that it must pass. A half-typed one is kept, and refused when it is used.
 *
 * @param subject the key of what is looked at, as in "json" or "header"
 * @param expression which one: a path, a name or a regex
 */
public record Check(String subject, String expression, List<Test> tests) {
    /** @param value JSON text */
    public record Test(String key, String value) {
        @Override
        public String toString() {
            return "Test[" + key + "]";
        }
    }

    /** Of tests with one key the last is kept, since the file has room for no more. */
    public Check {
        Map<String, Test> byKey = new LinkedHashMap<>();
        tests.forEach(test -> byKey.put(test.key(), test));
        tests = List.copyOf(byKey.values());
    }

    public static Check of(String subject, String expression, String test, String json) {
        return new Check(subject, expression, List.of(new Test(test, json)));
    }

    public Check withExpression(String text) {
        return new Check(subject, text, tests);
    }

    public Check mapValues(Function<Test, String> value) {
        return new Check(
                subject,
                expression,
                tests.stream()
                        .map(test -> new Test(test.key(), value.apply(test)))
                        .toList());
    }

    @Override
    public String toString() {
        return "Check[" + subject + "]";
    }
}
