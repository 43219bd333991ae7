package dev.sello.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a check can ask of its subject. */
public enum CheckTest {
    EQUALS("equals", "equals", Takes.VALUE),
    NOT_EQUALS("not-equals", "does not equal", Takes.VALUE),
    ONE_OF("one-of", "is one of", Takes.LIST),
    CONTAINS("contains", "contains", Takes.VALUE),
    NOT_CONTAINS("not-contains", "does not contain", Takes.VALUE),
    MATCHES("matches", "matches", Takes.REGEX),
    EXISTS("exists", "exists", Takes.FLAG),
    TYPE("type", "has type", Takes.TYPE),
    GREATER("greater", "is greater than", Takes.NUMBER),
    AT_LEAST("at-least", "is at least", Takes.NUMBER),
    LESS("less", "is less than", Takes.NUMBER),
    AT_MOST("at-most", "is at most", Takes.NUMBER),
    COUNT("count", "has count", Takes.COUNT),
    MIN_COUNT("min-count", "has count at least", Takes.COUNT),
    MAX_COUNT("max-count", "has count at most", Takes.COUNT),
    SCHEMA("schema", "fits schema", Takes.FILE);

    private final String key;
    private final String label;
    private final Takes takes;

    CheckTest(String key, String label, Takes takes) {
        this.key = key;
        this.label = label;
        this.takes = takes;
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
}
