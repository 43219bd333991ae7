package dev.sello.secrets.registry;

import static java.util.stream.Collectors.joining;

import dev.sello.platform.files.DamagedStore;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.Resources;
import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.TomlText;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** What Sello knows about providers and tools: its own profiles, after those in the user's {@code profiles.toml}. */
public record Profiles(List<Provider> providers, List<Tool> tools) {
    /** For a project that matches no tool. */
    private static final Tool UNKNOWN = new Tool(
            "npm's dotenv and python-dotenv",
            List.of(),
            List.of(".env"),
            List.of(Loader.NODE, Loader.PYTHON),
            List.of());

    /** A service's usual variable names and value prefixes. */
    public record Provider(String name, List<String> names, List<String> prefixes) {}

    /** How a framework finds and reads {@code .env} files. The file that wins is first. */
    public record Tool(
            String name, List<String> markers, List<String> files, List<Loader> loaders, List<String> publicPrefixes) {
        public Optional<String> exposure(String variable) {
            return publicPrefixes.stream()
                    .filter(variable::startsWith)
                    .findFirst()
                    .map(prefix -> name + " puts " + variable
                            + " into the code that browsers get, since it starts with " + prefix + ".");
        }
    }

    public static Path userFile(DataFolders folders) {
        return folders.config().resolve("profiles.toml");
    }

    public static Profiles load(DataFolders folders) {
        Path file = userFile(folders);
        List<TomlTable> sources = new ArrayList<>();
        if (Files.exists(file)) {
            sources.add(TomlText.parse(TextFile.read(file, 1).text(), Place.of(file), Kind.FILE));
        }
        sources.add(Toml.parse(Resources.text("profiles.toml")));
        if (sources.get(0).get("version") instanceof Long version && version > 1) {
            throw new Failure(DamagedStore.newer(file, version));
        }
        new ProfileCheck(Place.of(file)).check(sources.get(0));
        return new Profiles(
                read(
                        sources,
                        "providers",
                        (name, table) -> new Provider(name, texts(table, "names"), texts(table, "prefixes"))),
                read(
                        sources,
                        "tools",
                        (name, table) -> new Tool(
                                name,
                                texts(table, "markers"),
                                table.contains("files") ? texts(table, "files") : UNKNOWN.files(),
                                table.contains("loader")
                                        ? List.of(Loader.valueOf(table.getString("loader", () -> "")
                                                .toUpperCase(Locale.ROOT)
                                                .replace('-', '_')))
                                        : UNKNOWN.loaders(),
                                texts(table, "public"))));
    }

    private static <T> List<T> read(List<TomlTable> sources, String section, BiFunction<String, TomlTable, T> profile) {
        Map<String, T> found = new LinkedHashMap<>();
        for (TomlTable source : sources) {
            TomlTable table = source.getTableOrEmpty(section);
            table.keySet()
                    .forEach(name ->
                            found.putIfAbsent(plain(name), profile.apply(name, table.getTableOrEmpty(List.of(name)))));
        }
        return List.copyOf(found.values());
    }

    private static List<String> texts(TomlTable table, String key) {
        return table.getArrayOrEmpty(key).toList().stream().map(String::valueOf).toList();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The provider that a value's prefix or else its name points to; empty if none does. */
    public String recognise(String variable, String value) {
        return Stream.concat(
                        providers.stream()
                                .filter(provider -> provider.prefixes.stream().anyMatch(value::startsWith)),
                        providers.stream()
                                .filter(provider -> provider.names.contains(variable) && !value.contains("://")))
                .map(Provider::name)
                .findFirst()
                .orElse("");
    }

    public List<String> usualNames() {
        return providers.stream().flatMap(provider -> provider.names.stream()).toList();
    }

    public Tool guess(Path project) {
        return tools.stream()
                .filter(tool -> tool.markers.stream().anyMatch(marker -> Files.exists(project.resolve(marker))))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Letter case and punctuation do not count, so {@code nextjs} is Next.js. */
    public Tool tool(String name) {
        return tools.stream()
                .filter(tool -> plain(tool.name).equals(plain(name)))
                .findFirst()
                .orElseThrow(() -> new Failure(
                        Kind.USAGE,
                        "There is no tool profile named " + name + ".",
                        "Choose from " + tools.stream().map(Tool::name).collect(joining(", ")) + "."));
    }

    /** The names that the secret's provider is usually given, unless the variable has one of them already. */
    public List<String> betterNames(Secret secret, String variable) {
        return providers.stream()
                .filter(provider ->
                        plain(provider.name).equals(plain(secret.provider())) && !provider.names.contains(variable))
                .flatMap(provider -> provider.names.stream())
                .toList();
    }
}
