package dev.sello.request;

import java.util.List;

/** One row of a table: a parameter, header, variable or form field. */
public record Field(String name, String value, boolean active, boolean secret, PartKeys part) {
    /** What stands in for a secret that has no placeholder. */
    public static final String MASK = "••••••";

    public Field(String name, String value, boolean active, boolean secret) {
        this(name, value, active, secret, PartKeys.NONE);
    }

    public static Field of(String name, String value) {
        return new Field(name, value, true, false);
    }

    public Field withName(String newName) {
        return new Field(newName, value, active, secret, part);
    }

    public Field withValue(String newValue) {
        return new Field(name, newValue, active, secret, part);
    }

    public Field withActive(boolean newActive) {
        return new Field(name, value, newActive, secret, part);
    }

    public Field withSecret(boolean newSecret) {
        return new Field(name, value, active, newSecret, part);
    }

    public Field withPart(PartKeys newPart) {
        return new Field(name, value, active, secret, newPart);
    }

    public static List<Field> active(List<Field> rows) {
        return rows.stream().filter(Field::active).toList();
    }

    @Override
    public String toString() {
        return name + "=" + (secret ? MASK : value) + (active ? "" : " (off)");
    }
}
