package dev.sello.cartero;

import static java.util.Objects.requireNonNull;

import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlEntry;
import org.tomlj.MutableTomlKeyValue;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlValue;

/** Brings a field table in line with edited rows, and touches only the entries that differ. */
final class RowWriter {
    private final MutableTomlTable table;
    private final boolean alwaysOff;
    private final boolean parts;
    private final RowReader reader;

    private RowWriter(MutableTomlTable table, boolean alwaysOff, boolean parts) {
        this.parts = parts;
        this.reader = new RowReader(new Findings(new Place("", 0, 0)), parts);
        this.table = table;
        this.alwaysOff = alwaysOff;
    }

    static void write(MutableTomlTable parent, String key, List<Field> rows) {
        write(parent, key, rows, false);
    }

    /** With {@code parts}, they are the rows of a multipart body. */
    static void write(MutableTomlTable parent, String key, List<Field> rows, boolean parts) {
        if (rows.isEmpty()) {
            parent.remove(List.of(key));
        } else {
            new RowWriter(parent.getOrCreateTable(List.of(key)), key.equals("inactive-params"), parts)
                    .update(group(rows));
        }
    }

    private static Map<String, List<RowReader.Stored>> group(List<Field> rows) {
        Map<String, List<RowReader.Stored>> groups = new LinkedHashMap<>();
        boolean interleaved = false;
        for (int i = 0; i < rows.size(); i++) {
            Field row = rows.get(i);
            boolean repeat = groups.containsKey(row.name());
            interleaved |= repeat && !rows.get(i - 1).name().equals(row.name());
            groups.computeIfAbsent(row.name(), name -> new ArrayList<>())
                    .add(new RowReader.Stored(
                            row.withPart(row.part().at(0)),
                            row.part().position() > 0 ? row.part().position() : repeat && interleaved ? i + 1 : 0));
        }
        return groups;
    }

    private void update(Map<String, List<RowReader.Stored>> groups) {
        List<String> names = List.copyOf(groups.keySet());

        renameInPlace(names);
        List.copyOf(table.keySet()).stream()
                .filter(name -> !groups.containsKey(name))
                .forEach(name -> table.remove(List.of(name)));
        List<String> order = new ArrayList<>(table.keySet());
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            List<RowReader.Stored> rows = requireNonNull(groups.get(name));
            if (i == order.size()) {
                boolean afterSection =
                        i > 0 && rows.size() == 1 && isSection(requireNonNull(Findings.entry(table, order.get(i - 1))));
                table.set(List.of(name), afterSection ? fill(MutableTomlTable.create(), rows.get(0)) : value(rows));
                order.add(name);
            } else if (!order.get(i).equals(name)) {
                if (order.remove(name)) {
                    moveBefore(name, name, order.get(i));
                } else {
                    table.insertBefore(List.of(order.get(i)), name, value(rows));
                }
                order.add(i, name);
            }
            updateEntry(requireNonNull(table.entry(List.of(name))), rows);
        }
        inlineSectionsBeforePlainRows(names);
    }

    /** A renamed row keeps its comments. */
    private void renameInPlace(List<String> names) {
        List<String> old = List.copyOf(table.keySet());
        Set<String> wanted = new HashSet<>(names);
        for (int i = 0; old.size() == names.size() && i < old.size(); i++) {
            if (!wanted.contains(old.get(i)) && Findings.entry(table, names.get(i)) == null) {
                moveBefore(old.get(i), names.get(i), old.get(i));
            }
        }
    }

    private void moveBefore(String name, String newName, String anchor) {
        inline(name); // a section would stay where it is in the file
        TomlKeyValue old = requireNonNull(Findings.entry(table, name));
        if (name.equals(newName)) {
            table.remove(List.of(name));
        }
        table.insertBefore(List.of(anchor), newName, old.value());
        old.comments().forEach(comment -> table.setComment(List.of(newName), comment));
        if (!name.equals(newName)) {
            table.remove(List.of(name));
        }
    }

    /** TOML puts every {@code [table.row]} section after the plain rows, so a section ahead of one must become plain. */
    private void inlineSectionsBeforePlainRows(List<String> names) {
        boolean plainFollows = false;
        for (int i = names.size() - 1; i >= 0; i--) {
            plainFollows |= !isSection(requireNonNull(Findings.entry(table, names.get(i))));
            if (plainFollows) {
                inline(names.get(i));
            }
        }
    }

    private void inline(String name) {
        MutableTomlKeyValue entry = requireNonNull(table.entry(List.of(name)));
        if (isSection(entry)) {
            entry.setValue(value(reader.named(entry)));
        }
    }

    private static boolean isSection(TomlKeyValue entry) {
        TomlValue value = entry.value();
        return (value.isTable() || value.isArray())
                && MutableTomlTable.create()
                        .set("v", value)
                        .toToml()
                        .stripLeading()
                        .startsWith("[");
    }

    private void updateEntry(MutableTomlKeyValue entry, List<RowReader.Stored> rows) {
        List<RowReader.Stored> old = reader.named(entry).stream()
                .map(stored ->
                        alwaysOff ? new RowReader.Stored(stored.row().withActive(false), stored.position()) : stored)
                .toList();
        if (old.equals(rows)) {
            return;
        }
        if (entry.value().get() instanceof MutableTomlArray array) {
            updateArray(array, old, rows);
        } else if (rows.size() == 1) {
            updateRow(entry, rows.get(0));
        } else {
            entry.setValue(value(rows));
        }
    }

    private void updateArray(MutableTomlArray array, List<RowReader.Stored> old, List<RowReader.Stored> rows) {
        // Rows that are equal at either end stay, so the comments beside them stay too.
        int tail = 0;
        while (tail < Math.min(old.size(), rows.size())
                && old.get(old.size() - 1 - tail).equals(rows.get(rows.size() - 1 - tail))) {
            tail++;
        }
        int oldEnd = old.size() - tail;
        int newEnd = rows.size() - tail;
        for (int i = 0; i < newEnd; i++) {
            if (i >= array.size()) {
                array.add(value(rows.get(i)));
            } else if (i >= oldEnd) {
                array.insertBefore(i, value(rows.get(i)));
            } else if (!old.get(i).equals(rows.get(i))) {
                updateRow(array.entry(i), rows.get(i));
            }
        }
        for (int i = oldEnd - 1; i >= newEnd; i--) {
            array.remove(i);
        }
    }

    private void updateRow(MutableTomlEntry entry, RowReader.Stored row) {
        if (entry.value().get() instanceof MutableTomlTable expanded) {
            fill(expanded, row);
        } else {
            entry.setValue(value(row));
        }
    }

    private Object value(List<RowReader.Stored> rows) {
        if (rows.size() == 1) {
            return value(rows.get(0));
        }
        MutableTomlArray array = MutableTomlArray.createInline();
        rows.forEach(row -> array.add(value(row)));
        return array;
    }

    private Object value(RowReader.Stored stored) {
        Field row = stored.row();
        if ((row.active() || alwaysOff)
                && !row.secret()
                && stored.position() == 0
                && row.part().equals(PartKeys.NONE)) {
            return TomlStrings.value(row.value());
        }
        return fill(MutableTomlTable.createInline(), stored);
    }

    private MutableTomlTable fill(MutableTomlTable expanded, RowReader.Stored stored) {
        TomlStrings.set(expanded, "value", stored.row().value());
        if (!expanded.isString("value")) {
            expanded.set("value", stored.row().value()); // Cartero needs a string
        }
        if (!alwaysOff) {
            setIfDifferent(expanded, "active", stored.row().active());
        }
        setIfDifferent(expanded, "secret", stored.row().secret());
        if (parts) {
            setOrRemove(expanded, RowReader.CONTENT_TYPE, stored.row().part().contentType());
            setOrRemove(expanded, RowReader.FILENAME, stored.row().part().filename());
        }
        if (stored.position() == 0) {
            expanded.remove(RowReader.POSITION);
        } else {
            setIfDifferent(expanded, RowReader.POSITION, stored.position());
        }
        return expanded;
    }

    private static void setIfDifferent(MutableTomlTable expanded, String key, Object value) {
        if (!value.equals(expanded.get(key))) {
            expanded.set(key, value);
        }
    }

    private static void setOrRemove(MutableTomlTable expanded, String key, String text) {
        if (text.isEmpty()) {
            expanded.remove(key);
        } else {
            TomlStrings.set(expanded, key, text);
        }
    }
}
