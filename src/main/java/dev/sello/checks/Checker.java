package dev.sello.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Job;
import dev.sello.content.Units;
import dev.sello.content.jsonpath.JsonPath;
import dev.sello.content.jsonpath.JsonQuery;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.jsonpath.Matches;
import dev.sello.content.jsonpath.Patience;
import dev.sello.content.page.TextSearch;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.http.cookies.Cookie;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Checks;
import dev.sello.request.Credentials;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Holds a response against a request's expectations, and takes its captures. */
public final class Checker {
    private static final String NOTHING = "nothing";
    private static final int LONGEST_SHOWN = 200;
    private static final Duration REGEX_PATIENCE = Duration.ofSeconds(5);

    private final Response response;
    private final Bytes text;
    private final List<CheckResult> results = new ArrayList<>();
    private final Set<String> comparedWithSecrets = new HashSet<>();

    /** The text is the body in UTF-8. */
    public Checker(Response response, Bytes text) {
        this.response = response;
        this.text = text;
    }

    /** Refuses, before anything is sent, a check that could never be evaluated. */
    public static void validate(Checks checks) {
        require(
                checks.status().matches("(?i)|[1-9][0-9x]{2}"),
                "The check status must be a code such as 201, or a class such as \"2xx\".");
        require(checks.maxMillis().matches("[0-9]{0,12}"), "The check max-ms must be a whole number.");
        checks.headers()
                .forEach(
                        row -> require(Request.isToken(row.name()), "The check headers has a name that is not valid."));
        checks.json().forEach(row -> requirePath(row.name()));
        for (Checks.Capture capture : checks.captures()) {
            require(
                    Placeholder.isName(capture.name()) && !capture.expression().isEmpty(),
                    "The check " + capture.name() + " needs a variable's name and something to capture.");
            if (capture.source().equals("json")) {
                requirePath(capture.expression());
            } else if (capture.source().equals("regex")) {
                require(
                        isRegex(capture.expression()),
                        "The check " + capture.name() + " has a regex that is not valid.");
            }
        }
    }

    private static boolean isRegex(String regex) {
        try {
            Pattern.compile(regex);
            return true;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    private static void requirePath(String path) {
        require(path.strip().startsWith("$"), "The check " + path + " is not a valid JSONPath.");
        try {
            JsonPath.parse(path);
        } catch (Failure invalid) {
            require(
                    false,
                    "The check " + path + " cannot be read. "
                            + invalid.problem().message());
        }
    }

    private static void require(boolean valid, String message) {
        if (!valid) {
            throw new Failure(Kind.CHECK, message, "Correct it in [expect] or [capture], or on the Checks tab.");
        }
    }

    /** A capture that finds nothing removes the old value, so that a later request cannot pass on a stale one. */
    public void capture(List<Checks.Capture> captures, Map<String, String> into) {
        for (Checks.Capture capture : captures) {
            into.remove(capture.name());
            check("capture " + capture.name(), "a value from " + capture.source() + " " + capture.expression(), () -> {
                Optional<String> value = find(capture);
                value.ifPresent(found -> into.put(capture.name(), found));
                return Map.entry(value.isPresent(), value.isPresent() ? Placeholder.of(capture.name()) : NOTHING);
            });
        }
    }

    private Optional<String> find(Checks.Capture capture) {
        String expression = capture.expression();
        return switch (capture.source()) {
            case "header" -> response.head().header(expression);
            case "cookie" ->
                response.head().cookies().stream()
                        .filter(cookie -> cookie.name().equals(expression))
                        .reduce((earlier, later) -> later)
                        .map(Cookie::value);
            case "regex" -> match(expression);
            default ->
                new JsonQuery(expression)
                        .find(text)
                        .unwrapped()
                        .filter(value -> value.type() != JsonValue.Type.NULL)
                        .map(JsonValue::text);
        };
    }

    private Optional<String> match(String regex) {
        if (text.size() > (long) JsonQuery.MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.USAGE, "A regex works on bodies up to the limit of " + JsonQuery.MAX_MEBIBYTES + " MiB.", "");
        }
        Matcher match = Pattern.compile(regex)
                .matcher(new Patience("The regex", REGEX_PATIENCE)
                        .watch(new String(text.slice(0, (int) text.size()), UTF_8)));
        return match.find() ? Optional.ofNullable(match.group(Math.min(1, match.groupCount()))) : Optional.empty();
    }

    /** The second argument is the first with its secrets hidden. */
    public void expect(Checks checks, Checks shown) {
        Head head = response.head();
        if (!checks.status().isEmpty()) {
            String status = Integer.toString(head.status());
            check(
                    "status",
                    checks.status(),
                    () -> Map.entry(status.matches(checks.status().replaceAll("[xX]", ".")), status));
        }
        if (!checks.maxMillis().isEmpty()) {
            long millis = response.time().toMillis();
            check(
                    "time",
                    "at most " + checks.maxMillis() + " ms",
                    () -> Map.entry(millis <= Long.parseLong(checks.maxMillis()), millis + " ms"));
        }
        if (!checks.bodyContains().isEmpty()) {
            boolean found = new TextSearch(text, checks.bodyContains(), true).next(0, new Job()) >= 0;
            check(
                    "body",
                    "to contain \"" + shown.bodyContains() + '"',
                    () -> Map.entry(found, (found ? "it, in " : "no match in ") + Units.size(text.size())));
        }
        for (int i = 0; i < checks.headers().size(); i++) {
            Field row = checks.headers().get(i);
            Field shownRow = shown.headers().get(i);
            noteSecret("header " + row.name(), row, shownRow);
            List<String> values = head.values(row.name());
            check(
                    "header " + row.name(),
                    "to contain \"" + shownRow.value() + '"',
                    () -> Map.entry(
                            values.stream().anyMatch(value -> value.contains(row.value())),
                            values.isEmpty() ? NOTHING : String.join(", ", values)));
        }
        for (int i = 0; i < checks.json().size(); i++) {
            Field row = checks.json().get(i);
            Field shownRow = shown.json().get(i);
            noteSecret(row.name(), row, shownRow);
            check(row.name(), shownRow.value(), () -> compare(new JsonQuery(row.name()).find(text), row.value()));
        }
    }

    private void noteSecret(String subject, Field wire, Field shown) {
        if (!wire.equals(shown)) {
            comparedWithSecrets.add(subject);
        }
    }

    private void check(String subject, String expected, Supplier<Map.Entry<Boolean, String>> evaluation) {
        try {
            Map.Entry<Boolean, String> outcome = evaluation.get();
            results.add(new CheckResult(subject, outcome.getKey(), expected, outcome.getValue()));
        } catch (Failure failure) {
            results.add(new CheckResult(
                    subject, false, expected, NOTHING + " (" + failure.problem().message() + ")"));
        } catch (StackOverflowError tooDeep) {
            results.add(new CheckResult(subject, false, expected, NOTHING + " (The expression recurses too deeply.)"));
        }
    }

    /** Text that is not JSON stands for itself, so that a word can be typed without quotes. */
    private static Map.Entry<Boolean, String> compare(Matches matches, String json) {
        JsonValue expected = JsonValue.parse(json.getBytes(UTF_8)).orElseGet(() -> JsonValue.ofText(json));
        Optional<JsonValue> actual = expected.type() == JsonValue.Type.ARRAY ? matches.value() : matches.unwrapped();
        return Map.entry(matches.sameAs(expected), actual.map(JsonValue::json).orElse(NOTHING));
    }

    /** Shortened only after redacting, so that no half of a secret is left. */
    public List<CheckResult> results(Redactor redactor) {
        UnaryOperator<String> shown = full -> {
            String hidden = redactor.redactAnswer(full);
            return hidden.length() > LONGEST_SHOWN ? hidden.substring(0, LONGEST_SHOWN) + "…" : hidden;
        };
        return results.stream()
                .map(result -> result.subject().matches("status|time")
                        ? result
                        : new CheckResult(
                                result.subject(),
                                result.passed(),
                                shown.apply(result.expected()),
                                Credentials.isName(result.subject())
                                                && !result.subject().startsWith("capture ")
                                                && !result.actual().startsWith(NOTHING)
                                        ? Field.MASK
                                        : result.subject().equals("body")
                                                ? result.actual()
                                                : shown.apply(
                                                        comparedWithSecrets.contains(result.subject())
                                                                ? redactor.redact(result.actual())
                                                                : result.actual())))
                .toList();
    }
}
