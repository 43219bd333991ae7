package dev.sello.platform.files;

import dev.sello.platform.process.OperatingSystem;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where Sello keeps its own files. The folders are created on the first write. */
public record DataFolders(Path config, Path data, Path cache, Path userHome) {
    private static final String NAME = "sello";

    // The folder libraries read the real environment and ignore $HOME, and one starts PowerShell to answer.
    public static DataFolders from(Map<String, String> environment) {
        Path user = folder(environment, "HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        String single = environment.getOrDefault("SELLO_HOME", "");
        if (!single.isEmpty()) {
            Path home = Path.of(single).toAbsolutePath();
            return new DataFolders(home, home, home.resolve("cache"), user);
        }
        return switch (OperatingSystem.current()) {
            case MAC -> {
                Path support = user.resolve("Library/Application Support").resolve(NAME);
                yield new DataFolders(
                        support, support, user.resolve("Library/Caches").resolve(NAME), user);
            }
            case WINDOWS -> {
                Path roaming = folder(environment, "APPDATA").orElse(user.resolve("AppData/Roaming"));
                Path local = folder(environment, "LOCALAPPDATA")
                        .orElse(user.resolve("AppData/Local"))
                        .resolve(NAME);
                yield new DataFolders(roaming.resolve(NAME), local, local.resolve("cache"), user);
            }
            case LINUX ->
                new DataFolders(
                        folder(environment, "XDG_CONFIG_HOME")
                                .orElse(user.resolve(".config"))
                                .resolve(NAME),
                        folder(environment, "XDG_DATA_HOME")
                                .orElse(user.resolve(".local/share"))
                                .resolve(NAME),
                        folder(environment, "XDG_CACHE_HOME")
                                .orElse(user.resolve(".cache"))
                                .resolve(NAME),
                        user);
        };
    }

    private static Optional<Path> folder(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(Path::of).filter(Path::isAbsolute);
    }

    /** A path as the user typed it, where a leading {@code ~} is the home folder. */
    public Path expand(String typed) {
        try {
            return typed.equals("~") || typed.startsWith("~/")
                    ? Path.of(userHome + typed.substring(1))
                    : Path.of(typed);
        } catch (InvalidPathException e) {
            throw new Failure(Kind.FILE, "\"" + typed + "\" is not a valid path.", "Check its characters.");
        }
    }

    /** A path for display, with the home folder as {@code ~}. */
    public String abbreviate(Path path) {
        return path.startsWith(userHome) && userHome.getNameCount() > 0
                ? Path.of("~").resolve(userHome.relativize(path)).toString()
                : path.toString();
    }
}
