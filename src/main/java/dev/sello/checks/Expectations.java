package dev.sello.checks;

import dev.sello.content.Job;
import dev.sello.content.Units;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.page.TextSearch;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import java.util.ArrayList;
import java.util.List;

/** Holds a response against what a request expects of it. */
public final class Expectations {
    private Expectations() {}

    /** The checks come three times: filled in, with their secrets hidden, and as they were written. */
    public static List<Verdict> hold(
            Checks checks, Checks shown, Checks written, Evidence evidence, SchemaFiles files) {
        List<Verdict> verdicts = new ArrayList<>();
        Response response = evidence.response();
        if (!checks.status().isEmpty()) {
            String status = Integer.toString(response.head().status());
            verdicts.add(plain(
                    "status",
                    String.join(" or ", checks.statuses()),
                    checks.statuses().stream().anyMatch(one -> status.matches(one.replaceAll("[xX]", "."))),
                    status));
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
            verdicts.add(json(checks.json().get(i), shown.json().get(i), evidence, files));
        }
        for (int i = 0; i < checks.that().size(); i++) {
            verdicts.addAll(that(
                    checks.that().get(i), shown.that().get(i), written.that().get(i), evidence, files));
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

    /** A row is an {@code equals} in which a variable never changes its type. */
    private static Verdict json(Field row, Field shown, Evidence evidence, SchemaFiles files) {
        Wanted wanted = new Wanted(Takes.value(row.value()), JsonValue.ofText(""), false);
        Verdict.Exposure exposure = Verdict.Exposure.of(row.name(), !row.equals(shown));
        return Verdict.of(
                shown.name(),
                shown.value(),
                () -> new Trial(CheckSubject.JSON.find(row.name(), evidence), wanted, shown.name(), exposure, files)
                        .equal());
    }

    private static List<Verdict> that(Check check, Check shown, Check written, Evidence evidence, SchemaFiles files) {
        CheckSubject subject = CheckSubject.of(check.subject()).orElseThrow();
        Verdict.Exposure exposure = Verdict.Exposure.of(check.expression(), !check.equals(shown));
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < check.tests().size(); i++) {
            CheckTest test = CheckTest.of(check.tests().get(i).key()).orElseThrow();
            Wanted wanted = new Wanted(
                    test.takes().read(check.tests().get(i).value()),
                    Takes.value(written.tests().get(i).value()),
                    subject.isText());
            verdicts.add(Verdict.of(
                    subject.describe(shown.expression()),
                    test.expected(shown.tests().get(i).value()),
                    () -> test.judge(new Trial(
                            subject.find(check.expression(), evidence), wanted, shown.expression(), exposure, files))));
        }
        return verdicts;
    }

    private static Verdict.Seen seen(boolean passed, String actual, Field row, Field shown) {
        return new Verdict.Seen(passed, actual, Verdict.Exposure.of(row.name(), !row.equals(shown)));
    }
}
