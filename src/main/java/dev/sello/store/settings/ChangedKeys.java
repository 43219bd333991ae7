package dev.sello.store.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** The shortcuts that differ from the usual ones, as a table of keys by action. An empty text means no keys. */
final class ChangedKeys {
    private static final Pattern KEYS =
            Pattern.compile("|(?:(?:Shift|Alt)\\+)*(?:F\\d{1,2}|(?:Shortcut|Ctrl|Meta)\\+(?:\\w+\\+)*\\w[\\w ]*)");

    private ChangedKeys() {}

    static Optional<Map<String, String>> decode(TomlValue value) {
        if (!(value.get() instanceof TomlTable table)) {
            return Optional.empty();
        }
        Map<String, String> changed = new HashMap<>();
        for (String id : table.keySet()) {
            if (!(table.get(List.of(id)) instanceof String keys
                    && KEYS.matcher(keys).matches())) {
                return Optional.empty();
            }
            changed.put(id, keys);
        }
        return Optional.of(Map.copyOf(changed));
    }

    static void write(MutableTomlTable table, String key, Map<String, String> changed) {
        MutableTomlTable entries = MutableTomlTable.createInline();
        new TreeMap<>(changed).forEach((id, keys) -> entries.set(List.of(id), keys));
        table.set(key, entries);
    }
}
