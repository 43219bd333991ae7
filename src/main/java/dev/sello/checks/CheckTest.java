package dev.sello.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a check can ask of its subject. */
public enum CheckTest {
    EQUALS("equals", "equals", Takes.VALUE, "%s", Trial::equal),
    NOT_EQUALS("not-equals", "does not equal", Takes.VALUE, "anything but %s", Trial::unequal),
    ONE_OF("one-of", "is one of", Takes.LIST, "one of %s", Trial::oneOf),
    CONTAINS("contains", "contains", Takes.VALUE, "to contain %s", trial -> trial.contains(true)),
    NOT_CONTAINS("not-contains", "does not contain", Takes.VALUE, "not to contain %s", trial -> trial.contains(false)),
    MATCHES("matches", "matches", Takes.REGEX, "to match %s", Trial::matchesRegex),
    EXISTS("exists", "exists", Takes.FLAG, "%s", Trial::exists),
    TYPE("type", "has type", Takes.TYPE, "type %s", Trial::hasType),
    GREATER("greater", "is greater than", Takes.NUMBER, "more than %s", trial -> trial.number(order -> order > 0)),
    AT_LEAST("at-least", "is at least", Takes.NUMBER, "at least %s", trial -> trial.number(order -> order >= 0)),
    LESS("less", "is less than", Takes.NUMBER, "less than %s", trial -> trial.number(order -> order < 0)),
    AT_MOST("at-most", "is at most", Takes.NUMBER, "at most %s", trial -> trial.number(order -> order <= 0)),
    COUNT("count", "has count", Takes.COUNT, "a count of %s", trial -> trial.count(order -> order == 0)),
    MIN_COUNT(
            "min-count",
            "has count at least",
            Takes.COUNT,
            "a count of at least %s",
            trial -> trial.count(order -> order >= 0)),
    MAX_COUNT(
            "max-count",
            "has count at most",
            Takes.COUNT,
            "a count of at most %s",
            trial -> trial.count(order -> order <= 0)),
    SCHEMA("schema", "fits schema", Takes.FILE, "to fit %s", Trial::fitsSchema);

    private final String key;
    private final String label;
    private final Takes takes;
    private final String expected;

    @SuppressWarnings("ImmutableEnumChecker") // the judges hold no state
    private final Function<Trial, Verdict.Seen> judge;

    CheckTest(String key, String label, Takes takes, String expected, Function<Trial, Verdict.Seen> judge) {
        this.key = key;
        this.label = label;
        this.takes = takes;
        this.expected = expected;
        this.judge = judge;
    }

    public static Optional<CheckTest> of(String key) {
        return Stream.of(values()).filter(test -> test.key.equals(key)).findFirst();
    }

    public static List<String> keys() {
        return Stream.of(values()).map(CheckTest::key).toList();
    }

    /** Its name in the file. */
    public String key() {
        return key;
    }

    /** The words between the subject and the value. */
    public String label() {
        return label;
    }

    public Takes takes() {
        return takes;
    }

    /** What follows "expected" in a result. */
    String expected(String json) {
        if (takes == Takes.FLAG) {
            return takes.typed(json).contains("false") ? "nothing" : "a value";
        }
        return String.format(
                expected,
                takes == Takes.VALUE
                        ? json
                        : takes == Takes.LIST
                                ? takes.typed(json)
                                : Takes.value(json).text());
    }

    Verdict.Seen judge(Trial trial) {
        return judge.apply(trial);
    }
}
