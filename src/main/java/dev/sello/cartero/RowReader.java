package dev.sello.cartero;

import dev.sello.platform.text.TomlText;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import java.util.ArrayList;
import java.util.HashSet;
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

    static final String CONTENT_TYPE = "content_type";
    static final String FILENAME = "filename";
    private final Findings findings;
    private final boolean parts;

    RowReader(Findings findings) {
        this(findings, false);
    }
    /** Only the rows of a multipart body have the keys of a part. */
    RowReader(Findings findings, boolean parts) {
        this.findings = findings;
        this.parts = parts;
    }

    /** A row as stored. Position 0 means where it stands. */
    record Stored(Field row, long position) {}

    List<Field> rows(TomlTable parent, String key) {
        return ordered(stored(parent, key));
    }

    /** Positions that only repeated names have count within their own table, as they do in any other. */
    Body.Multipart multipart(TomlTable body) {
        List<Stored> fields = stored(body, "variables");
        List<Stored> files = stored(body, "files");
        if (!placesAFirstRow(fields) && !placesAFirstRow(files)) {
            return new Body.Multipart(ordered(fields), ordered(files));
        }
        return new Body.Multipart(positioned(fields), positioned(files));
    }

    private static boolean placesAFirstRow(List<Stored> stored) {
        Set<String> seen = new HashSet<>();
        return stored.stream().anyMatch(next -> seen.add(next.row().name()) && next.position() > 0);
    }

    private static List<Field> positioned(List<Stored> stored) {
        return stored.stream()
                .map(next -> next.row().withPart(next.row().part().at(next.position())))
                .toList();
    }

    private List<Stored> stored(TomlTable parent, String key) {
        List<Stored> stored = new ArrayList<>();
        findings.table(parent, key)
                .ifPresent(table -> TomlText.entries(table).forEach(entry -> stored.addAll(named(entry))));
        return stored;
    }

    private static List<Field> ordered(List<Stored> stored) {
        // Comparator's own factories make a class at each start, which no archive can hold.
        stored.sort((a, b) -> Long.compare(a.position(), b.position()));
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
        findings.checkSpelling(
                table,
                parts
                        ? Set.of("value", "active", "secret", CONTENT_TYPE, FILENAME)
                        : Set.of("value", "active", "secret"));
        Optional<String> text = findings.text(table, "value");
        if (text.isEmpty()) {
            findings.error(
                    entry,
                    "The row \"" + name + "\" has no value.",
                    "Add value = \"...\"; a name that contains a dot needs quotes.");
        }
        Field row = new Field(
                name,
                text.orElse(""),
                findings.flag(table, "active", true),
                findings.flag(table, "secret", false),
                parts
                        ? new PartKeys(
                                findings.text(table, CONTENT_TYPE).orElse(""),
                                findings.text(table, FILENAME).orElse(""),
                                0)
                        : PartKeys.NONE);
        return new Stored(row, table.get(POSITION) instanceof Long position ? Math.max(0, position) : 0);
    }
}
