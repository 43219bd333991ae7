package dev.sello.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The credentials of the Auth tab: a kind, and the values of its fields by key. An empty value is not kept. */
public record Auth(AuthDeclaration kind, Map<String, String> values) {
    public static final Auth NONE = new Auth(new Nothing(), Map.of());

    private record Nothing() implements AuthDeclaration {
        @Override
        public String table() {
            return "";
        }

        @Override
        public String type() {
            return "";
        }

        @Override
        public String title() {
            return "No auth";
        }

        @Override
        public List<AuthField> fields() {
            return List.of();
        }
    }

    public Auth {
        values = values.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** With every choice at its default. */
    public static Auth blank(AuthDeclaration kind) {
        return new Auth(
                kind,
                kind.fields().stream()
                        .filter(field -> !field.choices().isEmpty())
                        .collect(Collectors.toMap(
                                AuthField::key, field -> field.choices().get(0).key())));
    }

    public boolean isNone() {
        return kind instanceof Nothing;
    }

    public String get(AuthField field) {
        return values.getOrDefault(field.key(), "");
    }

    public boolean isOn(AuthField flag) {
        return !get(flag).isEmpty();
    }

    public Auth with(AuthField field, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(field.key(), value);
        return new Auth(kind, changed);
    }

    public Auth with(AuthField flag, boolean on) {
        return with(flag, on ? "true" : "");
    }

    /** Changes every text, and drops the fields that do not apply. */
    public Auth map(BiFunction<AuthField, String, String> change) {
        Map<String, String> changed = new HashMap<>();
        kind.fields().stream()
                .filter(field -> field.applies().test(this))
                .forEach(field ->
                        changed.put(field.key(), field.holdsText() ? change.apply(field, get(field)) : get(field)));
        return new Auth(kind, changed);
    }

    /** The passwords, tokens and keys that are filled in. */
    public List<String> secrets() {
        return kind.fields().stream()
                .filter(AuthField::isSecret)
                .map(this::get)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return kind.title();
    }
}
