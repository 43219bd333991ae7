package dev.sello.request;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The credentials of the Auth tab: a kind, and the values of its fields by key. An empty value is not kept. */
public record Auth(AuthDeclaration kind, Map<String, String> values, Map<String, List<Field>> tables) {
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
        tables = tables.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> List.copyOf(entry.getValue())));
    }

    public Auth(AuthDeclaration kind, Map<String, String> values) {
        this(kind, values, Map.of());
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
        return new Auth(kind, changed, tables);
    }

    public List<Field> rows(AuthField field) {
        return tables.getOrDefault(field.key(), List.of());
    }

    public Auth with(AuthField field, List<Field> rows) {
        Map<String, List<Field>> changed = new HashMap<>(tables);
        changed.put(field.key(), rows);
        return new Auth(kind, values, changed);
    }

    /** Without the rows that are off. */
    public Auth active() {
        return tables.isEmpty()
                ? this
                : new Auth(
                        kind,
                        values,
                        tables.entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, entry -> Field.active(entry.getValue()))));
    }

    public Auth with(AuthField flag, boolean on) {
        return with(flag, on ? "true" : "");
    }

    /** Changes every text, and drops the fields that do not apply. */
    public Auth map(BiFunction<AuthField, String, String> change) {
        if (isNone()) {
            return this;
        }
        Map<String, String> changed = new HashMap<>();
        kind.fields().stream()
                .filter(field -> field.applies().test(this))
                .forEach(field ->
                        changed.put(field.key(), field.holdsText() ? change.apply(field, get(field)) : get(field)));
        return new Auth(
                kind,
                changed,
                kind.fields().stream()
                        .filter(field -> tables.containsKey(field.key())
                                && field.applies().test(this))
                        .collect(Collectors.toMap(AuthField::key, field -> mapRows(field, change))));
    }

    /** Each cell passes for a field with a key of its own, so that whatever handles a secret field handles a secret row. */
    private List<Field> mapRows(AuthField table, BiFunction<AuthField, String, String> change) {
        List<Field> changed = new ArrayList<>();
        for (Field row : rows(table)) {
            String key = table.key() + "." + changed.size();
            AuthField value = SecretNames.isSecret(row)
                    ? AuthField.secret(key, row.name(), "")
                    : AuthField.text(key, row.name(), "");
            changed.add(row.withName(change.apply(AuthField.text(key + ".name", "", ""), row.name()))
                    .withValue(change.apply(value, row.value())));
        }
        return changed;
    }

    /** The passwords, tokens and keys that are filled in. */
    public List<String> secrets() {
        return isNone()
                ? List.of()
                : Stream.concat(
                                kind.fields().stream()
                                        .filter(AuthField::isSecret)
                                        .map(this::get),
                                kind.fields().stream()
                                        .flatMap(field -> rows(field).stream())
                                        .filter(SecretNames::isSecret)
                                        .map(Field::value))
                        .filter(value -> !value.isEmpty())
                        .toList();
    }

    @Override
    public String toString() {
        return kind.title();
    }
}
