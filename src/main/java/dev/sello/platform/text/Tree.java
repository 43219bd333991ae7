package dev.sello.platform.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a parsed JSON or YAML document. Asking for what is not there gives an absent value, not an error. */
public record Tree(@Nullable Object value) {
    public Tree get(String... names) {
        Object current = value;
        for (String name : names) {
            current = current instanceof Map<?, ?> object ? object.get(name) : null;
        }
        return new Tree(current);
    }

    public boolean isPresent() {
        return value != null;
    }

    public boolean isObject() {
        return value instanceof Map;
    }

    public boolean isTrue() {
        return Boolean.TRUE.equals(value);
    }

    public Tree or(Tree other) {
        return isPresent() ? this : other;
    }

    /** A scalar's text, the JSON of anything larger, and empty if absent. */
    public String text() {
        return value == null
                ? ""
                : value instanceof Map || value instanceof List ? Json.write(value) : value.toString();
    }

    public String text(String name) {
        return get(name).text();
    }

    public long number(long fallback) {
        return value instanceof Number number
                ? number.longValue()
                : text().matches("[0-9]{1,18}") ? Long.parseLong(text()) : fallback;
    }

    public List<Tree> items() {
        return value instanceof List<?> list ? list.stream().map(Tree::new).toList() : List.of();
    }

    public Map<String, Tree> members() {
        Map<String, Tree> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> object) {
            object.forEach((name, member) -> members.put(String.valueOf(name), new Tree(member)));
        }
        return members;
    }

    @Override
    public String toString() {
        return "Tree";
    }
}
