package dev.sello.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Job;
import dev.sello.content.Units;
import dev.sello.content.jsonpath.JsonQuery;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.jsonpath.Matches;
import dev.sello.content.page.TextSearch;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import java.util.ArrayList;
import java.util.List;

/** Holds a response against what a request expects of it. */
public final class Expectations {
    private Expectations() {}

    /** The second argument is the first with its secrets hidden. */
    public static List<Verdict> hold(Checks checks, Checks shown, Evidence evidence) {
        List<Verdict> verdicts = new ArrayList<>();
        Response response = evidence.response();
        if (!checks.status().isEmpty()) {
            String status = Integer.toString(response.head().status());
            verdicts.add(plain(
                    "status", checks.status(), status.matches(checks.status().replaceAll("[xX]", ".")), status));
        }
        if (!checks.maxMillis().isEmpty()) {
            long millis = response.time().toMillis();
            verdicts.add(plain(
                    "time",
                    "at most " + checks.maxMillis() + " ms",
                    millis <= Long.parseLong(checks.maxMillis()),
                    millis + " ms"));
        }
        if (!checks.bodyContains().isEmpty()) {
            boolean found = new TextSearch(evidence.text(), checks.bodyContains(), true).next(0, new Job()) >= 0;
            verdicts.add(plain(
                    "body",
                    "to contain \"" + shown.bodyContains() + '"',
                    found,
                    (found ? "it, in " : "no match in ")
                            + Units.size(evidence.text().size())));
        }
        for (int i = 0; i < checks.headers().size(); i++) {
            verdicts.add(header(checks.headers().get(i), shown.headers().get(i), response.head()));
        }
        for (int i = 0; i < checks.json().size(); i++) {
            verdicts.add(json(checks.json().get(i), shown.json().get(i), evidence));
        }
        return verdicts;
    }

    private static Verdict plain(String subject, String expected, boolean passed, String actual) {
        return new Verdict(subject, expected, new Verdict.Seen(passed, actual, Verdict.Exposure.OWN_WORDS));
    }

    private static Verdict header(Field row, Field shown, Head head) {
        List<String> values = head.values(row.name());
        return new Verdict(
                "header " + row.name(),
                "to contain \"" + shown.value() + '"',
                values.isEmpty()
                        ? Verdict.Seen.nothing(false)
                        : seen(
                                values.stream().anyMatch(value -> value.contains(row.value())),
                                String.join(", ", values),
                                row,
                                shown));
    }

    /** Text that is not JSON stands for itself, so that a word can be typed without quotes. */
    private static Verdict json(Field row, Field shown, Evidence evidence) {
        return Verdict.of(row.name(), shown.value(), () -> {
            Matches matches = new JsonQuery(row.name()).find(evidence.text());
            JsonValue expected =
                    JsonValue.parse(row.value().getBytes(UTF_8)).orElseGet(() -> JsonValue.ofText(row.value()));
            boolean passed = matches.sameAs(expected);
            return (expected.type() == JsonValue.Type.ARRAY ? matches.value() : matches.unwrapped())
                    .map(actual -> seen(passed, actual.json(), row, shown))
                    .orElse(Verdict.Seen.nothing(passed));
        });
    }

    private static Verdict.Seen seen(boolean passed, String actual, Field row, Field shown) {
        return new Verdict.Seen(passed, actual, Verdict.Exposure.of(row.name(), !row.equals(shown)));
    }
}
