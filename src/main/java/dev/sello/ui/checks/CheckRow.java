package dev.sello.ui.checks;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckTest;
import dev.sello.checks.Takes;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.request.Field;
import java.util.List;

/**
 * One test of one subject.
 *
 * @param typed the value as its field shows it
 * @param json the value as the file has it, and empty for a check that has no test yet
 * @param group the index of the check in {@code that} which it came from, or {@link #LOOSE}
 * @param entry the entry of {@code [expect.headers]} which it came from, for its marks
 */
public record CheckRow(
        CheckSubject subject, String expression, CheckTest test, String typed, String json, int group, Field entry) {
    static final int LOOSE = -1;
    static final CheckRow BLANK =
            of(CheckSubject.JSON, "", CheckTest.EQUALS, "\"\"").withTyped("");

    public static CheckRow of(CheckSubject subject, String expression, CheckTest test, String json) {
        String typed = subject == CheckSubject.HEADER && test == CheckTest.CONTAINS
                ? Takes.REGEX.typed(json)
                : test.takes().typed(json);
        return new CheckRow(subject, expression, test, typed, json, LOOSE, Field.of("", ""));
    }

    CheckRow from(int newGroup, Field newEntry) {
        return new CheckRow(subject, expression, test, typed, json, newGroup, newEntry);
    }

    CheckRow withExpression(String text) {
        return new CheckRow(subject, text, test, typed, json, group, entry);
    }

    CheckRow withSubject(CheckSubject chosen) {
        return chosen == subject
                ? this
                : new CheckRow(chosen, expression, test, typed, json, group, entry).withTyped(typed);
    }

    /** A value that was picked from a list means nothing to another test. */
    CheckRow withTest(CheckTest chosen) {
        if (chosen == test && !json.isEmpty()) {
            return this;
        }
        List<String> choices = chosen.takes().choices();
        String kept = test.takes().choices().isEmpty() ? typed : "";
        return new CheckRow(subject, expression, chosen, typed, json, group, entry)
                .withTyped(choices.isEmpty() ? kept : choices.get(0));
    }

    public CheckRow withTyped(String text) {
        String value = isHeaderText()
                ? JsonValue.ofText(text).json()
                : isTemplate(text) ? text : test.takes().json(text);
        return new CheckRow(subject, expression, test, text, value, group, entry);
    }

    /** A list or an object that is JSON only once its variables are filled in. */
    private boolean isTemplate(String text) {
        return (test.takes() == Takes.VALUE || test.takes() == Takes.LIST)
                && text.contains("{{")
                && text.matches("(?s)\\[.*]|\\{\\s*\".*}");
    }

    boolean isHeaderText() {
        return subject == CheckSubject.HEADER && test == CheckTest.CONTAINS;
    }

    boolean holdsSomething() {
        return !expression.isEmpty()
                || (!typed.isEmpty() && test.takes().choices().isEmpty());
    }

    @Override
    public String toString() {
        return "CheckRow[" + subject + ", " + test + "]";
    }
}
