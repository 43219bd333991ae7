package dev.sello.cartero;

import dev.sello.platform.text.TomlText;
import dev.sello.request.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** Reads a field table in any of its shapes. */
final class RowReader {
    /** TOML groups rows by name. This key puts a repeated name back between the others; Cartero ignores it. */
    static final String POSITION = "position";

    private final Findings findings;

    RowReader(Findings findings) {
        this.findings = findings;
    }

    /** A row as stored. Position 0 means where it stands. */
    record Stored(Field row, long position) {}

    List<Field> rows(TomlTable parent, String key) {
        List<Stored> stored = new ArrayList<>();
        findings.table(parent, key)
                .ifPresent(table -> TomlText.entries(table).forEach(entry -> stored.addAll(named(entry))));
        stored.sort(Comparator.comparingLong(Stored::position));
        List<Field> rows = new ArrayList<>();
        for (Stored next : stored) {
            rows.add(next.position() == 0 ? rows.size() : (int) Math.min(next.position() - 1, rows.size()), next.row());
        }
        return rows;
    }

    List<Stored> named(TomlKeyValue entry) {
        if (!entry.value().isArray()) {
            return List.of(row(entry.key(), entry));
        }
        TomlArray array = entry.value().getArray();
        return IntStream.range(0, array.size())
                .mapToObj(i -> row(entry.key(), array.entry(i)))
                .toList();
    }

    private Stored row(String name, TomlEntry entry) {
        TomlValue value = entry.value();
        if (!value.isTable()) {
            if (value.isArray()) {
                findings.error(entry, "The row \"" + name + "\" has a list inside a list.", "List its values once.");
            }
            return new Stored(Field.of(name, TomlText.asTyped(value).orElse("")), 0);
        }
        TomlTable table = value.getTable();
        findings.checkSpelling(table, Set.of("value", "active", "secret"));
        Optional<String> text = findings.text(table, "value");
        if (text.isEmpty()) {
            findings.error(
                    entry,
                    "The row \"" + name + "\" has no value.",
                    "Add value = \"...\"; a name that contains a dot needs quotes.");
        }
        Field row = new Field(
                name, text.orElse(""), findings.flag(table, "active", true), findings.flag(table, "secret", false));
        return new Stored(row, table.get(POSITION) instanceof Long position ? Math.max(0, position) : 0);
    }
}
