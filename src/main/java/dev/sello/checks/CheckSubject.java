package dev.sello.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a check or a capture can look at. */
public enum CheckSubject {
    JSON("json", "JSONPath", "$.items[0].id"),
    XPATH("xpath", "XPath", "//name"),
    HEADER("header", "Header", "Location"),
    COOKIE("cookie", "Cookie", "sid"),
    REGEX("regex", "Regex", "id=(\\d+)");

    private final String key;
    private final String label;
    private final String example;

    CheckSubject(String key, String label, String example) {
        this.key = key;
        this.label = label;
        this.example = example;
    }

    public static Optional<CheckSubject> of(String key) {
        return Stream.of(values()).filter(subject -> subject.key.equals(key)).findFirst();
    }

    public static List<String> keys() {
        return Stream.of(values()).map(CheckSubject::key).toList();
    }

    /** Its name in the file. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** An expression, for an empty field to show. */
    public String example() {
        return example;
    }
}
