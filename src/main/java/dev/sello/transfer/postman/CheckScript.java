package dev.sello.transfer.postman;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckTest;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes checks and captures as a Postman test script. */
final class CheckScript {
    private static final Pattern STEP =
            Pattern.compile("\\.([\\p{L}_][\\p{L}\\p{N}_-]*)|\\[(-?\\d+)]|\\['([^'\\\\]*)']|\\[\"([^\"\\\\]*)\"]");

    private final List<String> lines = new ArrayList<>();
    private final Consumer<String> warn;

    private CheckScript(Consumer<String> warn) {
        this.warn = warn;
    }

    static String of(Checks checks, Consumer<String> warn) {
        CheckScript script = new CheckScript(warn);
        checks.captures().forEach(script::capture);
        if (!checks.status().isEmpty()) {
            script.test(
                    "status is " + String.join(" or ", checks.statuses()),
                    "pm.expect(String(pm.response.code)).to.match(new RegExp("
                            + quote("^(" + String.join("|", checks.statuses()).replaceAll("[xX]", ".") + ")$") + "))");
        }
        if (checks.maxMillis().matches("\\d+")) {
            script.test(
                    "time is at most " + checks.maxMillis() + " ms",
                    "pm.expect(pm.response.responseTime).to.be.at.most(" + checks.maxMillis() + ")");
        }
        if (!checks.bodyContains().isEmpty()) {
            script.test(
                    "body contains " + checks.bodyContains(),
                    "pm.expect(pm.response.text()).to.include(" + text(checks.bodyContains()) + ")");
        }
        Field.active(checks.headers())
                .forEach(row -> script.check(Check.of("header", row.name(), "contains", quote(row.value()))));
        Field.active(checks.json()).forEach(row -> script.check(Check.of("json", row.name(), "equals", row.value())));
        checks.that().forEach(script::check);
        return String.join("\n", script.lines);
    }

    private void capture(Checks.Capture capture) {
        subject(capture.source(), capture.expression())
                .ifPresentOrElse(
                        value -> test(
                                "captures " + capture.name(),
                                "const value = " + value
                                        + ";\n  pm.expect(value).not.to.equal(undefined);\n  pm.environment.set("
                                        + quote(capture.name())
                                        + ", typeof value === \"string\" ? value : JSON.stringify(value))"),
                        () -> leaveOut("captures " + capture.name()));
    }

    private void check(Check check) {
        boolean isText = !check.subject().equals("json");
        for (Check.Test test : check.tests()) {
            String name = (isText ? check.subject() + " " : "") + check.expression() + " " + test.key();
            subject(check.subject(), check.expression())
                    .flatMap(value ->
                            assertion(test, isText).map(assertion -> "const value = " + value + ";\n  " + assertion))
                    .ifPresentOrElse(body -> test(name, body), () -> leaveOut(name));
        }
    }

    private static Optional<String> subject(String kind, String expression) {
        return switch (CheckSubject.of(kind).orElse(CheckSubject.XPATH)) {
            case JSON -> path(expression.strip());
            case HEADER -> Optional.of("pm.response.headers.get(" + text(expression) + ")");
            case COOKIE -> Optional.of("pm.cookies.get(" + text(expression) + ")");
            case REGEX ->
                Optional.of("new RegExp(" + text(expression) + ").exec(pm.response.text())?.slice(0, 2).pop()");
            case XPATH -> Optional.empty();
        };
    }

    /** Postman has no JSONPath, so only one made of names and indexes has an equivalent. */
    private static Optional<String> path(String path) {
        if (!path.startsWith("$") || path.contains("{{")) {
            return Optional.empty();
        }
        StringBuilder code = new StringBuilder("pm.response.json()");
        Matcher step = STEP.matcher(path);
        for (int at = 1; at < path.length(); at = step.end()) {
            if (!step.region(at, path.length()).lookingAt()) {
                return Optional.empty();
            }
            String index = step.group(2);
            code.append(
                    index == null
                            ? "?.["
                                    + quote(Stream.of(step.group(1), step.group(3), step.group(4))
                                            .filter(Objects::nonNull)
                                            .findFirst()
                                            .orElseThrow())
                                    + "]"
                            : index.startsWith("-") ? "?.at(" + index + ")" : "?.[" + index + "]");
        }
        return Optional.of(code.toString());
    }

    private static Optional<String> assertion(Check.Test test, boolean isText) {
        Tree wanted = parse(test.value());
        // A header has no type, and nor has a value that is nothing but a variable.
        boolean asText = isText
                || (wanted.value() instanceof String typed
                        && typed.contains("{{")
                        && Placeholder.without(typed).isEmpty());
        String actual =
                asText ? "pm.expect(typeof value === \"string\" ? value : JSON.stringify(value))" : "pm.expect(value)";
        Function<Tree, String> code = value -> asText || value.value() instanceof String
                ? text(value.text())
                : value.text().contains("{{") ? "JSON.parse(" + text(value.text()) + ")" : Json.write(value.value());
        String present = "pm.expect(value).not.to.equal(undefined);\n  ";
        String number = "Number(" + text(wanted.text()) + "))";
        String numeric = isText ? "pm.expect(Number(value))" : "pm.expect(value)";
        String size = "pm.expect(Object.keys(value).length)";
        String contains = "pm.expect(typeof value === \"string\" ? value.includes(" + text(wanted.text())
                + ") : Array.isArray(value) ? value.some((item) => _.isEqual(item, " + code.apply(wanted) + ")) : "
                + (wanted.isObject()
                        ? "_.isMatch(value, " + code.apply(wanted) + ")"
                        : text(wanted.text()) + " in value")
                + ")";
        return CheckTest.of(test.key())
                .map(kind -> switch (kind) {
                    case EQUALS -> actual + ".to.eql(" + code.apply(wanted) + ")";
                    case NOT_EQUALS -> present + actual + ".not.to.eql(" + code.apply(wanted) + ")";
                    case ONE_OF ->
                        "pm.expect([" + wanted.items().stream().map(code).collect(Collectors.joining(", "))
                                + "]).to.deep.include(value)";
                    case CONTAINS -> contains + ".to.equal(true)";
                    case NOT_CONTAINS -> contains + ".to.equal(false)";
                    case MATCHES ->
                        present + "pm.expect(String(value)).to.match(new RegExp(" + text(wanted.text()) + "))";
                    case EXISTS ->
                        "pm.expect(value !== undefined).to.equal("
                                + !wanted.text().equals("false") + ")";
                    case TYPE ->
                        isText && !wanted.text().equals("string")
                                ? ""
                                : wanted.text().equals("integer")
                                        ? "pm.expect(Number.isInteger(value)).to.equal(true)"
                                        : "pm.expect(value).to.be.a(" + text(wanted.text()) + ")";
                    case GREATER -> numeric + ".to.be.above(" + number;
                    case AT_LEAST -> numeric + ".to.be.at.least(" + number;
                    case LESS -> numeric + ".to.be.below(" + number;
                    case AT_MOST -> numeric + ".to.be.at.most(" + number;
                    case COUNT -> size + ".to.equal(" + number;
                    case MIN_COUNT -> size + ".to.be.at.least(" + number;
                    case MAX_COUNT -> size + ".to.be.at.most(" + number;
                    case SCHEMA -> "";
                })
                .filter(assertion -> !assertion.isEmpty());
    }

    private static Tree parse(String json) {
        try {
            return Json.parse(json, new Place("a check", 0, 0));
        } catch (Failure plainText) {
            return new Tree(json);
        }
    }

    private void test(String name, String body) {
        lines.add("pm.test(" + quote(name) + ", () => {\n  " + body + ";\n});");
    }

    private void leaveOut(String name) {
        warn.accept("Postman cannot express \"" + name + "\", so it is a skipped test.");
        lines.add("pm.test.skip(" + quote(name) + ");");
    }

    private static String text(String template) {
        return template.contains("{{") ? "pm.variables.replaceIn(" + quote(template) + ")" : quote(template);
    }

    private static String quote(String text) {
        return Json.write(text);
    }
}
