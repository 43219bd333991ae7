package dev.sello.secrets.dotenv;

import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the {@code .env} files that apply to a folder. A folder named like one, such as a Python environment, is passed over. */
public final class EnvFiles {
    public static final String BASE = ".env";

    private static final List<String> EXAMPLES = List.of("example", "template");
    private static final Set<String> NOT_OFFERED =
            Set.of("example", "template", "sample", "dist", "bak", "backup", "old", "orig", "swp", "keys", "vault");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

    private EnvFiles() {}

    /** The files to load, later over earlier. With no environment that is the nearest {@code .env} alone. */
    public static List<Path> layers(Path start, String environment) {
        List<String> names = environment.isEmpty()
                ? List.of(BASE)
                : Stream.concat(Stream.of(BASE, BASE + ".local"), ownNames(environment).stream())
                        .distinct()
                        .toList();
        return upwards(start)
                .map(folder -> names.stream()
                        .map(folder::resolve)
                        .filter(Files::isRegularFile)
                        .toList())
                .filter(files -> !files.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A hint about the {@code .env.local} that {@link #layers} passes over, which many other tools would load. */
    public static Optional<Problem> unloadedLocal(Path start, String environment) {
        return upwards(start)
                .filter(folder -> environment.isEmpty()
                        && (Files.isRegularFile(folder.resolve(BASE))
                                || Files.isRegularFile(folder.resolve(BASE + ".local"))))
                .findFirst()
                .map(folder -> folder.resolve(BASE + ".local"))
                .filter(Files::isRegularFile)
                .map(file -> new Problem(
                                Kind.VARIABLE,
                                Place.of(file),
                                ".env.local is not loaded while no environment is chosen.",
                                "Choose the environment local, or pass --env local.")
                        .inWindow("Choose the environment local."));
    }

    /** Whether one of the layers belongs to the environment itself. */
    public static boolean defines(List<Path> layers, String environment) {
        return layers.stream().anyMatch(file -> ownNames(environment).contains(String.valueOf(file.getFileName())));
    }

    private static List<String> ownNames(String environment) {
        if (!isName(environment) || EXAMPLES.contains(environment.toLowerCase(Locale.ROOT))) {
            return List.of();
        }
        return environment.equals("local")
                ? List.of(BASE + ".local")
                : List.of(BASE + "." + environment, BASE + "." + environment + ".local");
    }

    public static boolean isName(String environment) {
        return NAME.matcher(environment).matches();
    }

    public static boolean isProduction(String environment) {
        return environment.matches("(?i)(.*[._-])?(prod|production|prd|live)([._-].*)?");
    }

    /** The nearest folder that has any such file, examples included. */
    public static Optional<Path> nearestFolder(Path start) {
        return upwards(start)
                .filter(folder -> !in(folder).isEmpty() || example(folder).isPresent())
                .findFirst();
    }

    /** The folder's files that hold values, by name. */
    public static List<Path> in(Path folder) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(
                folder, file -> String.valueOf(file.getFileName()).startsWith(BASE))) {
            found.forEach(files::add);
        } catch (IOException | DirectoryIteratorException unlistable) {
            files.add(folder.resolve(BASE));
        }
        return files.stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(BASE)
                        || !environmentOf(file).isEmpty())
                .filter(Files::isRegularFile)
                .sorted()
                .toList();
    }

    /** The environment that a file belongs to; empty for {@code .env} itself and for any other file. */
    public static String environmentOf(Path file) {
        String name = String.valueOf(file.getFileName());
        String environment =
                name.startsWith(BASE + ".") ? name.substring(BASE.length() + 1).replaceFirst("\\.local$", "") : "";
        return isName(environment)
                        && !NOT_OFFERED.contains(
                                environment.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", ""))
                ? environment
                : "";
    }

    /** The environments that can be chosen from a folder. */
    public static List<String> environments(Path start) {
        return nearestFolder(start).map(EnvFiles::in).orElse(List.of()).stream()
                .map(EnvFiles::environmentOf)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The file that lists the keys that ought to exist. */
    public static Optional<Path> example(Path folder) {
        return EXAMPLES.stream()
                .map(name -> folder.resolve(BASE + "." + name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    public static Problem unknown(String environment, Path folder) {
        List<String> known = environments(folder);
        return new Problem(
                Kind.VARIABLE,
                "There is no environment named " + environment + " for "
                        + folder.toAbsolutePath().normalize() + ".",
                known.isEmpty()
                        ? "Create a file named .env." + environment + "."
                        : "Choose from " + String.join(", ", known) + ".");
    }

    private static Stream<Path> upwards(Path start) {
        return Stream.iterate(start.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent);
    }
}
