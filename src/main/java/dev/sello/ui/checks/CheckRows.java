package dev.sello.ui.checks;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckTest;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns checks into rows and back. Rows that were not edited give exactly the checks that they came from. */
public final class CheckRows {
    private CheckRows() {}

    static List<CheckRow> of(Checks checks) {
        List<CheckRow> rows = new ArrayList<>();
        checks.json()
                .forEach(entry ->
                        rows.add(CheckRow.of(CheckSubject.JSON, entry.name(), CheckTest.EQUALS, entry.value())));
        checks.headers()
                .forEach(entry -> rows.add(CheckRow.of(
                                CheckSubject.HEADER,
                                entry.name(),
                                CheckTest.CONTAINS,
                                JsonValue.ofText(entry.value()).json())
                        .from(CheckRow.LOOSE, entry)));
        for (int i = 0; i < checks.that().size(); i++) {
            Check check = checks.that().get(i);
            CheckSubject subject = CheckSubject.of(check.subject()).orElseThrow();
            for (Check.Test test :
                    check.tests().isEmpty() ? List.of(new Check.Test(CheckTest.EQUALS.key(), "")) : check.tests()) {
                rows.add(CheckRow.of(
                                subject,
                                check.expression(),
                                CheckTest.of(test.key()).orElseThrow(),
                                test.value())
                        .from(i, CheckRow.BLANK.entry()));
            }
        }
        return rows;
    }

    static Checks into(Checks checks, List<CheckRow> rows) {
        Map<String, Field> json = new LinkedHashMap<>();
        List<Field> headers = new ArrayList<>();
        List<Check> that = new ArrayList<>();
        int lastGroup = CheckRow.LOOSE;
        for (CheckRow row : rows) {
            boolean loose = row.group() == CheckRow.LOOSE;
            if (loose && row.isHeaderText()) {
                headers.add(row.entry().withName(row.expression()).withValue(row.typed()));
            } else if (loose
                    && row.subject() == CheckSubject.JSON
                    && row.test() == CheckTest.EQUALS
                    && !json.containsKey(row.expression())) {
                json.put(row.expression(), Field.of(row.expression(), row.json()));
            } else {
                List<Check.Test> tests = new ArrayList<>();
                if (!loose && row.group() == lastGroup && canJoin(that.get(that.size() - 1), row)) {
                    tests.addAll(that.remove(that.size() - 1).tests());
                }
                if (!row.json().isEmpty()) {
                    tests.add(new Check.Test(row.test().key(), row.json()));
                }
                that.add(new Check(row.subject().key(), row.expression(), tests));
                lastGroup = row.group();
            }
        }
        return checks.withJson(List.copyOf(json.values())).withHeaders(headers).withThat(that);
    }

    private static boolean canJoin(Check check, CheckRow row) {
        return check.subject().equals(row.subject().key())
                && check.expression().equals(row.expression())
                && check.tests().stream()
                        .noneMatch(test -> test.key().equals(row.test().key()));
    }

    /** The row takes the place of one that puts the same test to the same subject. */
    public static Checks with(Checks checks, CheckRow added) {
        List<CheckRow> rows = of(checks);
        for (int i = 0; i < rows.size(); i++) {
            CheckRow row = rows.get(i);
            if (row.subject() == added.subject()
                    && row.expression().equals(added.expression())
                    && row.test() == added.test()) {
                rows.set(i, added.from(row.group(), row.entry()));
                return into(checks, rows);
            }
        }
        rows.add(added);
        return into(checks, rows);
    }

    /** Each test in {@code that} as its subject and a few words, to be read and not edited. */
    public static List<Field> inWords(Checks checks) {
        return of(Checks.NONE.withThat(checks.that())).stream()
                .map(row -> Field.of(row.expression(), row.test().label() + " " + row.typed()))
                .toList();
    }
}
