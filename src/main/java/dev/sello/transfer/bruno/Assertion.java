package dev.sello.transfer.bruno;

import static java.util.stream.Collectors.joining;

import dev.sello.request.Check;
import dev.sello.request.Checks;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** One line of Bruno's {@code assert} block, such as {@code res.body.total: gt 0}. */
record Assertion(String expression, String operator, String operand) {
    private static final Map<String, String> BINARY = Map.ofEntries(
            Map.entry("eq", "to.equal(%s)"),
            Map.entry("neq", "to.not.equal(%s)"),
            Map.entry("gt", "to.be.above(%s)"),
            Map.entry("gte", "to.be.at.least(%s)"),
            Map.entry("lt", "to.be.below(%s)"),
            Map.entry("lte", "to.be.at.most(%s)"),
            Map.entry("in", "to.be.oneOf([%s])"),
            Map.entry("notIn", "to.not.be.oneOf([%s])"),
            Map.entry("contains", "to.include(%s)"),
            Map.entry("notContains", "to.not.include(%s)"),
            Map.entry("length", "to.have.lengthOf(%s)"),
            Map.entry("matches", "to.match(new RegExp(%s))"),
            Map.entry("notMatches", "to.not.match(new RegExp(%s))"),
            Map.entry("startsWith", "to.satisfy((text) => text.startsWith(%s))"),
            Map.entry("endsWith", "to.satisfy((text) => text.endsWith(%s))"),
            Map.entry("between", "to.be.within(%s)"));
    private static final Map<String, String> UNARY = Map.ofEntries(
            Map.entry("isEmpty", "to.be.empty"),
            Map.entry("isNotEmpty", "to.not.be.empty"),
            Map.entry("isNull", "to.be.null"),
            Map.entry("isUndefined", "to.be.undefined"),
            Map.entry("isDefined", "to.not.be.undefined"),
            Map.entry("isTruthy", "to.be.true"),
            Map.entry("isFalsy", "to.be.false"),
            Map.entry("isJson", "to.satisfy((value) => value !== null && typeof value === \"object\")"),
            Map.entry("isNumber", "to.be.a(\"number\")"),
            Map.entry("isString", "to.be.a(\"string\")"),
            Map.entry("isBoolean", "to.be.a(\"boolean\")"),
            Map.entry("isArray", "to.be.an(\"array\")"));
    private static final Map<String, String> COMPARISONS =
            Map.of("gt", "greater", "gte", "at-least", "lt", "less", "lte", "at-most");
    private static final String NUMBER = "-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?";
    private static final String VARIABLE = "\\{\\{[\\w.-]+}}";

    /** Text that starts with no operator is a value to equal. */
    static Assertion parse(String expression, String text) {
        String[] words = text.strip().split(" ", 2);
        return BINARY.containsKey(words[0]) || UNARY.containsKey(words[0])
                ? new Assertion(expression, words[0], words.length > 1 ? words[1].strip() : "")
                : new Assertion(expression, "eq", text.strip());
    }

    /** Empty if only a script can say it. */
    Optional<Checks> addTo(Checks checks) {
        if (expression.equals("res.status")
                && operator.matches("eq|in")
                && checks.status().isEmpty()
                && operands().stream().allMatch(code -> code.matches("[1-5][0-9][0-9]"))) {
            return Optional.of(
                    checks.withBasics(String.join(", ", operands()), checks.maxMillis(), checks.bodyContains()));
        }
        if (expression.equals("res.responseTime")
                && operator.matches("lte?")
                && operand.matches("[1-9][0-9]{0,8}")
                && checks.maxMillis().isEmpty()) {
            return Optional.of(checks.withBasics(checks.status(), operand, checks.bodyContains()));
        }
        return asChecks()
                .map(added -> checks.withThat(
                        Stream.concat(checks.that().stream(), added.stream()).toList()));
    }

    private Optional<List<Check>> asChecks() {
        if (operator.equals("eq") && expression.endsWith(".length") && operand.matches(NUMBER)) {
            return new Assertion(expression.replaceFirst("\\.length$", ""), "length", operand).asChecks();
        }
        // The whole body need not be JSON, and an operand may hold JavaScript.
        if ((expression.equals("res.body") && !operator.equals("isArray"))
                || operand.contains("${")
                || (hasEscapes(operand) && !operator.matches("matches|notMatches"))
                || operand.contains("{{$")
                || operands().contains("undefined")) {
            return Optional.empty();
        }
        return Expressions.subject(expression)
                .flatMap(subject -> operator.equals("notIn")
                        ? Optional.of(operands().stream()
                                .map(value -> Check.of(subject.kind(), subject.path(), "not-equals", json(value)))
                                .toList())
                        : Optional.of(tests())
                                .filter(tests -> !tests.isEmpty())
                                .map(tests -> List.of(new Check(subject.kind(), subject.path(), tests))));
    }

    private List<Check.Test> tests() {
        List<String> values = operands();
        boolean numbers = values.stream().allMatch(value -> value.matches(NUMBER + "|" + VARIABLE));
        boolean fixed = !operand.contains("{{");
        return switch (operator) {
            case "eq" -> test("equals", json(operand));
            case "neq" -> test("not-equals", json(operand));
            case "gt", "gte", "lt", "lte" ->
                numbers ? test(COMPARISONS.getOrDefault(operator, ""), json(operand)) : List.of();
            case "between" ->
                numbers && values.size() == 2
                        ? List.of(
                                new Check.Test("at-least", json(values.get(0))),
                                new Check.Test("at-most", json(values.get(1))))
                        : List.of();
            case "in" -> test("one-of", values.stream().map(Assertion::json).collect(joining(",", "[", "]")));
            case "contains" -> test("contains", json(operand));
            case "notContains" -> test("not-contains", json(operand));
            case "length" -> numbers ? test("count", json(operand)) : List.of();
            case "matches" -> matches(regex());
            case "notMatches" -> matches("\\A(?![\\s\\S]*(?:" + regex() + "))");
            case "startsWith" -> fixed ? matches("^" + literally(unquoted(operand))) : List.of();
            case "endsWith" -> fixed ? matches(literally(unquoted(operand)) + "\\z") : List.of();
            case "isEmpty" -> test("count", "0");
            case "isNotEmpty" -> test("min-count", "1");
            case "isDefined", "isUndefined" -> test("exists", String.valueOf(operator.equals("isDefined")));
            case "isTruthy", "isFalsy" -> test("equals", String.valueOf(operator.equals("isTruthy")));
            case "isNull", "isNumber", "isString", "isBoolean", "isArray" ->
                test("type", Expressions.quoted(operator.substring(2).toLowerCase(Locale.ROOT)));
            default -> List.of();
        };
    }

    private static List<Check.Test> test(String key, String json) {
        return List.of(new Check.Test(key, json));
    }

    /** Nothing for a regex that only JavaScript reads. */
    private static List<Check.Test> matches(String regex) {
        try {
            return test("matches", Expressions.quoted(Pattern.compile(regex).pattern()));
        } catch (PatternSyntaxException notJava) {
            return List.of();
        }
    }

    private static String literally(String text) {
        return text.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0");
    }

    private String regex() {
        return operand.replaceFirst("^/(.*)/$", "$1");
    }

    private List<String> operands() {
        return operator.matches("in|notIn|between")
                ? Stream.of(operand.replaceFirst("^\\[(.*)]$", "$1").split(",", -1))
                        .map(String::strip)
                        .toList()
                : List.of(operand);
    }

    private static String unquoted(String value) {
        return value.replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
    }

    private static String json(String value) {
        return value.matches(NUMBER + "|true|false|null") ? value : Expressions.quoted(unquoted(value));
    }

    String asScript() {
        String arguments = operator.matches("matches|notMatches")
                ? Expressions.text(regex())
                : operands().stream().map(Assertion::javaScript).collect(joining(", "));
        String chain =
                UNARY.getOrDefault(operator, BINARY.getOrDefault(operator, "").formatted(arguments));
        return "test(%s, () => expect(%s).%s);"
                .formatted(
                        Expressions.quoted((expression + ": " + operator + " " + operand).strip()),
                        Expressions.javaScript(expression),
                        chain);
    }

    private static String javaScript(String value) {
        if (value.matches(VARIABLE)) {
            // Bruno reads the variable's text as a number or a boolean where it spells one.
            return "((text) => (/^(-?\\d+(\\.\\d+)?|true|false|null)$/.test(text) ? JSON.parse(text) : text))("
                    + Expressions.text(value) + ")";
        }
        if (value.matches("-?[0-9]+") && new BigInteger(value).abs().bitLength() > 53) {
            // Bruno keeps as text what a JavaScript number would round.
            return Expressions.quoted(value);
        }
        if (value.matches(NUMBER + "|true|false|null|undefined")) {
            return value;
        }
        return (value.contains("${") || hasEscapes(value)) && value.equals(unquoted(value))
                ? "`" + value + "`"
                : Expressions.text(unquoted(value));
    }

    /** Bruno reads an operand without quotes as a JavaScript template. */
    private static boolean hasEscapes(String value) {
        return value.matches("[^`{\"']*\\\\[nrt][^`{\\\\]*(\\\\[nrt][^`{\\\\]*)*");
    }
}
