package dev.sello.cartero;

import dev.sello.platform.text.TomlText;
import dev.sello.request.Field;
import dev.sello.request.FolderKeys;
import dev.sello.secrets.dotenv.EnvFiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;

/** The {@code root} key and the {@code [environments]} tables of {@code sello.toml}. */
final class FolderKeysCodec {
    static final String ROOT = "root";
    static final String ENVIRONMENTS = "environments";

    private FolderKeysCodec() {}

    static FolderKeys read(TomlTable root, Findings findings) {
        Map<String, List<Field>> environments = new LinkedHashMap<>();
        findings.table(root, ENVIRONMENTS)
                .ifPresent(table -> TomlText.entries(table).forEach(entry -> {
                    if (!EnvFiles.isName(entry.key())) {
                        findings.error(
                                entry, "That is not a name for an environment.", "Use letters, digits, _, . and -.");
                    }
                    environments.put(entry.key(), new RowReader(findings).rows(table, entry.key()));
                }));
        return new FolderKeys(findings.flag(root, ROOT, false), environments);
    }

    static void write(MutableTomlTable root, FolderKeys before, FolderKeys after) {
        if (before.root() && !after.root()) {
            root.remove(ROOT);
        } else if (after.root() && !before.root()) {
            root.set(ROOT, true);
        }
        if (before.environments().equals(after.environments())) {
            return;
        }
        MutableTomlTable table = root.getOrCreateTable(ENVIRONMENTS);
        before.environments().keySet().stream()
                .filter(name -> !after.environments().containsKey(name))
                .forEach(name -> table.remove(List.of(name)));
        after.environments().forEach((name, rows) -> {
            if (rows.isEmpty()) {
                table.getOrCreateTable(List.of(name)).clear();
            } else if (!rows.equals(before.environments().get(name))) {
                RowWriter.write(table, name, rows);
            }
        });
        if (table.isEmpty()) {
            root.remove(ENVIRONMENTS);
        }
    }
}
