package dev.sello.cartero;

import dev.sello.problem.Place;
import dev.sello.request.Scripts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The {@code [scripts]} table. */
final class ScriptsCodec {
    static final String TABLE = "scripts";

    private ScriptsCodec() {}

    static Scripts read(TomlTable root, Findings findings) {
        TomlTable table = findings.table(root, TABLE).orElse(null);
        if (table == null) {
            return Scripts.NONE;
        }
        findings.allowOnly(table, "[scripts]", List.of("api", "name", "before", "after"));
        String key = findings.keyword(table, "api", Scripts.NONE.api().key());
        Optional<Scripts.Api> api = Stream.of(Scripts.Api.values())
                .filter(one -> one.key().equals(key))
                .findFirst();
        if (api.isEmpty()) {
            findings.unknown(table, "api", "script API", "postman, bruno or jetbrains");
        }
        return new Scripts(
                api.orElse(Scripts.NONE.api()),
                findings.text(table, "before").orElse(""),
                findings.text(table, "after").orElse(""),
                findings.text(table, "name").orElse(""));
    }

    static void write(MutableTomlTable root, Scripts before, Scripts after) {
        if (before.equals(after)) {
            return;
        }
        if (after.equals(Scripts.NONE)) {
            root.remove(TABLE);
            return;
        }
        MutableTomlTable table = root.getOrCreateTable(TABLE);
        if (before.api() != after.api()) {
            table.set("api", after.api().key());
        }
        set(table, "name", after.name());
        set(table, "before", after.before());
        set(table, "after", after.after());
    }

    private static void set(MutableTomlTable table, String key, String text) {
        if (text.isEmpty()) {
            table.remove(key);
        } else {
            TomlStrings.set(table, key, text);
        }
    }

    /** A script that is written with escapes has no lines of its own in the file, so its key stands for all of it. */
    static Place locate(String text, Place file, Scripts.Phase phase, int line, int column) {
        TomlKeyValue entry = Toml.parse(text).entry(List.of(TABLE, phase.key()));
        TomlPosition key = entry == null ? null : entry.position();
        if (entry == null || key == null || !entry.value().isString()) {
            return file;
        }
        String wanted = entry.value()
                .getString()
                .lines()
                .skip(Math.max(0, line - 1))
                .findFirst()
                .orElse("");
        List<String> lines = text.lines().toList();
        // The line break after a long string's opening quotes is not part of it.

        int at = key.line() + line - (lines.get(key.line() - 1).matches(".*= *('{3}|\"{3})") ? 0 : 1);
        int start = line == 0 || at > lines.size() ? -1 : lines.get(at - 1).indexOf(wanted);
        return start < 0 ? file.at(key.line(), key.column()) : file.at(at, start + column);
    }
}
