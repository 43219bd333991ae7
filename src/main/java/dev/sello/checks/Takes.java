package dev.sello.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.problem.Failure;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The kind of value that a test takes, and how a field shows it. */
public enum Takes {
    VALUE("\"Ada\"", "a value"),
    LIST("[\"new\", \"used\"]", "a list"),
    REGEX("^/stamps/\\d+$", "a valid regex"),
    FLAG("true", "true or false"),
    TYPE("string", "string, number, integer, boolean, array, object or null"),
    NUMBER("0", "a number"),
    COUNT("1", "a whole number"),
    FILE("stamp.schema.json", "a file's path");

    private final String example;
    private final String wanted;

    Takes(String example, String wanted) {
        this.example = example;
        this.wanted = wanted;
    }

    /** As it would be typed. */
    public String example() {
        return example;
    }

    String wanted() {
        return wanted;
    }

    /** Every value as it would be typed, or none if there are too many to list. */
    public List<String> choices() {
        return switch (this) {
            case FLAG -> List.of("true", "false");
            case TYPE -> List.of("string", "number", "integer", "boolean", "array", "object", "null");
            default -> List.of();
        };
    }

    /** The JSON for what was typed. Text that is not JSON stands for itself, so a word needs no quotes. */
    public String json(String typed) {
        return isText() || parse(typed).isEmpty() ? JsonValue.ofText(typed).json() : typed.strip();
    }

    /** What to type for this JSON. */
    public String typed(String json) {
        return parse(json)
                .filter(value -> value.type() == JsonValue.Type.STRING)
                .map(JsonValue::text)
                .filter(text -> isText() || parse(text).isEmpty())
                .orElse(json);
    }

    /** A number or a flag may be given as text, which is what a variable gives. */
    boolean accepts(JsonValue value) {
        return switch (this) {
            case VALUE -> true;
            case LIST -> value.type() == JsonValue.Type.ARRAY;
            case REGEX -> isRegex(value.text());
            case FLAG, TYPE -> choices().contains(value.text());
            case NUMBER ->
                parse(value.text())
                        .filter(number -> number.type() == JsonValue.Type.NUMBER)
                        .isPresent();
            case COUNT -> value.text().matches("0|[1-9][0-9]{0,17}");
            case FILE -> value.type() == JsonValue.Type.STRING && !value.text().isBlank();
        };
    }

    private boolean isText() {
        return this == REGEX || this == TYPE || this == FILE;
    }

    static boolean isRegex(String regex) {
        try {
            Pattern.compile(regex);
            return true;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    static Optional<JsonValue> parse(String text) {
        try {
            return JsonValue.parse(text.getBytes(UTF_8));
        } catch (Failure tooDeep) {
            return Optional.empty();
        }
    }

    /** Text that is not JSON stands for itself. */
    static JsonValue value(String json) {
        return parse(json).orElseGet(() -> JsonValue.ofText(json));
    }

    /** A list may be given as text, which is what a variable gives. */
    JsonValue read(String json) {
        return this == LIST ? value(value(json).text()) : value(json);
    }
}
