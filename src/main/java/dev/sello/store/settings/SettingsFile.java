package dev.sello.store.settings;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DamagedStore;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.TomlText;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Keeps the settings in {@code settings.toml}. A change rewrites its own line and nothing else. */
public final class SettingsFile {
    private static final long VERSION = 1;

    private final Path file;

    /** The settings to use, and what the user should be told about the file. */
    public record Loaded(Settings settings, List<Problem> problems) {}

    public SettingsFile(DataFolders folders) {
        this.file = folders.config().resolve("settings.toml");
    }

    public Loaded load() {
        if (!Files.exists(file)) {
            return new Loaded(Settings.DEFAULTS, List.of());
        }
        try {
            TomlTable table = parse(TextFile.read(file, 4));
            Settings settings = Settings.DEFAULTS;
            List<Problem> problems = new ArrayList<>();
            for (Setting<?> setting : Setting.ALL) {
                settings = read(table, setting, settings, problems);
            }
            return new Loaded(settings, problems);
        } catch (Failure unusable) {
            return new Loaded(Settings.DEFAULTS, unusable.problems());
        }
    }

    private <T> Settings read(TomlTable table, Setting<T> setting, Settings settings, List<Problem> problems) {
        String[] names = setting.key().split("\\.", 2);
        TomlKeyValue entry = table.get(names[0]) instanceof TomlTable section ? section.entry(names[1]) : null;
        if (entry == null) {
            return settings;
        }
        Optional<T> value = setting.decode().apply(entry.value());
        if (value.isEmpty()) {
            TomlPosition position = requireNonNull(entry.position());
            problems.add(new Problem(
                    Kind.FILE,
                    Place.of(file).at(position.line(), position.column()),
                    setting.key() + " must be " + setting.expected() + ".",
                    "The default is used until then."));
        }
        return value.map(found -> settings.with(setting, found)).orElse(settings);
    }

    /** Reads the file again first, so that an edit made elsewhere is kept. */
    public <T> void save(Setting<T> setting, T value) {
        FileEdit.locked(file, () -> rewrite(setting, value));
    }

    private <T> void rewrite(Setting<T> setting, T value) {
        TextFile source = Files.exists(file) ? TextFile.read(file, 4) : TextFile.of("version = " + VERSION + "\n");
        MutableTomlTable table = parse(source);
        setting.encode().write(table, setting.key(), value);
        AtomicFile.writePrivate(file, source.withText(TomlText.write(table)).bytes());
    }

    private MutableTomlTable parse(TextFile source) {
        MutableTomlTable table;
        try {
            table = TomlText.parse(source.text(), Place.of(file), Kind.FILE);
        } catch (Failure broken) {
            throw new Failure(DamagedStore.setAside(
                    file, "line " + requireNonNull(broken.problem().place()).line() + " is not valid TOML."));
        }
        if (table.get("version") instanceof Long version && version > VERSION) {
            throw new Failure(DamagedStore.newer(file, version));
        }
        return table;
    }
}
