package dev.sello.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.jsonpath.JsonQuery;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.jsonpath.Patience;
import dev.sello.http.cookies.Cookie;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Checks;
import dev.sello.request.Placeholder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes values from a response. */
public final class Captures {
    private static final Duration REGEX_PATIENCE = Duration.ofSeconds(5);

    private Captures() {}

    /** A capture that finds nothing removes the old value, so that a later request cannot pass on a stale one. */
    public static List<Verdict> take(List<Checks.Capture> captures, Evidence evidence, Map<String, String> into) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Checks.Capture capture : captures) {
            into.remove(capture.name());
            verdicts.add(Verdict.of(
                    "capture " + capture.name(),
                    "a value from " + capture.source() + " " + capture.expression(),
                    () -> {
                        Optional<String> value = find(capture, evidence);
                        value.ifPresent(found -> into.put(capture.name(), found));
                        return value.isPresent()
                                ? new Verdict.Seen(true, Placeholder.of(capture.name()), Verdict.Exposure.OWN_WORDS)
                                : Verdict.Seen.nothing(false);
                    }));
        }
        return verdicts;
    }

    private static Optional<String> find(Checks.Capture capture, Evidence evidence) {
        String expression = capture.expression();
        return switch (capture.source()) {
            case "header" -> evidence.response().head().header(expression);
            case "cookie" ->
                evidence.response().head().cookies().stream()
                        .filter(cookie -> cookie.name().equals(expression))
                        .reduce((earlier, later) -> later)
                        .map(Cookie::value);
            case "regex" -> match(expression, evidence.text());
            default ->
                new JsonQuery(expression)
                        .find(evidence.text())
                        .unwrapped()
                        .filter(value -> value.type() != JsonValue.Type.NULL)
                        .map(JsonValue::text);
        };
    }

    private static Optional<String> match(String regex, Bytes text) {
        if (text.size() > (long) JsonQuery.MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.USAGE, "A regex works on bodies up to the limit of " + JsonQuery.MAX_MEBIBYTES + " MiB.", "");
        }
        Matcher match = Pattern.compile(regex)
                .matcher(new Patience("The regex", REGEX_PATIENCE)
                        .watch(new String(text.slice(0, (int) text.size()), UTF_8)));
        return match.find() ? Optional.ofNullable(match.group(Math.min(1, match.groupCount()))) : Optional.empty();
    }
}
