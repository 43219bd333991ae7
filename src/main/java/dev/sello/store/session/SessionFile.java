package dev.sello.store.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DamagedStore;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.TomlText;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlTable;

/** Keeps the session in {@code session.toml}. */
public final class SessionFile {
    private static final long VERSION = 1;

    private final Path file;
    private boolean refused;

    public SessionFile(DataFolders folders) {
        this.file = folders.data().resolve("session.toml");
    }

    public synchronized Session load(Consumer<Problem> report) {
        if (!Files.exists(file)) {
            return Session.EMPTY;
        }
        try {
            TomlTable table = TomlText.parse(TextFile.read(file, 16).text(), Place.of(file), Kind.FILE);
            long version = table.getLong("version", () -> 0);
            if (version > VERSION) {
                refused = true;
                report.accept(DamagedStore.newer(file, version));
                return Session.EMPTY;
            }
            return decode(table);
        } catch (Failure | TomlInvalidTypeException | InvalidPathException damaged) {
            refused = true;
            report.accept(DamagedStore.setAside(file, "the open tabs cannot be read from it."));
            refused = false;
            return Session.EMPTY;
        }
    }

    private static Session decode(TomlTable table) {
        TomlArray tabs = table.getArrayOrEmpty("tabs");
        TomlArray recent = table.getArrayOrEmpty("recent");
        Map<String, String> values = new HashMap<>();
        table.getTableOrEmpty("values")
                .entrySet()
                .forEach(entry -> values.put(entry.getKey(), entry.getValue().toString()));
        return new Session(
                IntStream.range(0, tabs.size())
                        .mapToObj(tabs::getTable)
                        .map(tab -> new Session.OpenTab(
                                tab.getString("id", () -> ""),
                                Optional.ofNullable(tab.getString("file"))
                                        .map(Path::of)
                                        .orElse(null)))
                        .filter(tab -> tab.id().matches("[0-9a-z-]+"))
                        .toList(),
                IntStream.range(0, recent.size())
                        .mapToObj(recent::getString)
                        .map(Path::of)
                        .toList(),
                values);
    }

    public synchronized void save(Session session) {
        if (refused) {
            return;
        }
        MutableTomlTable table = MutableTomlTable.create()
                .set("version", VERSION)
                .set(
                        "recent",
                        MutableTomlArray.copyOf(
                                session.recent().stream().map(Path::toString).toList()))
                .set("values", MutableTomlTable.copyOf(new TreeMap<>(session.values())));
        for (Session.OpenTab tab : session.tabs()) {
            MutableTomlTable entry = MutableTomlTable.create().set("id", tab.id());
            table.getOrCreateArray("tabs")
                    .add(
                            tab.file() == null
                                    ? entry
                                    : entry.set("file", tab.file().toString()));
        }
        AtomicFile.writePrivate(file, TomlText.write(table).getBytes(UTF_8));
    }
}
