package dev.sello.cartero;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.text.TomlText;
import dev.sello.problem.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlPosition;
import org.tomlj.TomlValue;

/** Sets strings in the notation that reads best in a diff. */
final class TomlStrings {
    private TomlStrings() {}

    /** Leaves the key alone if it already holds that text, whatever its notation. */
    static void set(MutableTomlTable table, String key, String text) {
        TomlKeyValue old = Findings.entry(table, key);
        if (old == null || !TomlText.asTyped(old.value()).equals(Optional.of(text))) {
            table.set(List.of(key), value(text));
        }
    }

    /** Literal strings show JSON without backslashes, and tomlj reads them far faster than escapes. */
    static Object value(String typed) {
        String text = new String(typed.getBytes(UTF_8), UTF_8); // TOML cannot hold half a surrogate pair
        boolean needsEscapes = text.indexOf('"') >= 0 || text.indexOf('\\') >= 0;
        if (!needsEscapes || text.chars().anyMatch(c -> (c < ' ' && c != '\n' && c != '\t') || c == 0x7f)) {
            return text;
        }
        if (text.indexOf('\'') < 0 && text.indexOf('\n') < 0) {
            return TomlValue.literal(text);
        }
        return text.contains("'''") || text.endsWith("'") ? text : TomlValue.multilineLiteral(text);
    }

    /** The table with its type set, and without the keys that belong to other types. */
    static MutableTomlTable typed(MutableTomlTable root, String key, String type, String... otherKeys) {
        if (!root.isTable(key)) {
            root.remove(key);
        }
        MutableTomlTable table = root.getOrCreateTable(key);
        if (!type.equals(table.get("type"))) {
            table.set("type", type);
            Arrays.stream(otherKeys).forEach(table::remove);
        }
        return table;
    }

    /** A string that is written with escapes has no lines of its own in the file, so its key stands for all of it. */
    static Place locate(String text, Place file, List<String> path, int line, int column) {
        TomlKeyValue entry = Toml.parse(text).entry(path);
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
