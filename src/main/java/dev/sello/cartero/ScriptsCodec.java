package dev.sello.cartero;

import dev.sello.request.Scripts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tomlj.MutableTomlTable;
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
}
