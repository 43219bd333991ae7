package dev.sello.secrets.registry;

import dev.sello.platform.text.TomlText;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Refuses a {@code profiles.toml} with a key or value that would be misread or ignored, and says where. */
final class ProfileCheck {
    private static final Map<String, List<String>> KEYS = Map.of(
            "providers", List.of("names", "prefixes"),
            "tools", List.of("markers", "files", "loader", "public"));

    private final Place file;

    ProfileCheck(Place file) {
        this.file = file;
    }

    void check(TomlTable root) {
        for (TomlKeyValue section : TomlText.entries(root)) {
            if (section.key().equals("version")) {
                continue;
            }
            List<String> keys = KEYS.getOrDefault(section.key(), List.of());
            require(!keys.isEmpty() && section.value().isTable(), section, "Use [providers.NAME] or [tools.NAME].");
            for (TomlKeyValue profile : TomlText.entries(section.value().getTable())) {
                require(profile.value().isTable(), profile, "Write [" + section.key() + ".NAME] above its keys.");
                TomlText.entries(profile.value().getTable()).forEach(entry -> check(entry, keys));
            }
        }
    }

    private void check(TomlKeyValue entry, List<String> keys) {
        require(keys.contains(entry.key()), entry, "Use " + String.join(", ", keys) + ".");
        if (entry.key().equals("loader")) {
            List<String> loaders = Arrays.stream(Loader.values())
                    .map(loader -> loader.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
            require(
                    entry.value().get() instanceof String name && loaders.contains(name.toLowerCase(Locale.ROOT)),
                    entry,
                    "It is one of " + String.join(", ", loaders) + ".");
        } else {
            require(entry.value().isArray(), entry, "It takes a list, as in " + entry.key() + " = [\"a\"].");
        }
    }

    private void require(boolean valid, TomlKeyValue entry, String hint) {
        if (!valid) {
            TomlPosition at = entry.position();
            throw new Failure(
                    Kind.FILE,
                    at == null ? file : file.at(at.line(), at.column()),
                    "\"" + entry.key() + "\" is not valid here.",
                    hint);
        }
    }
}
