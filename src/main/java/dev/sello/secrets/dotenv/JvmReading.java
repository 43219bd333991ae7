package dev.sello.secrets.dotenv;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import io.github.cdimascio.dotenv.Dotenv;
import io.github.cdimascio.dotenv.DotenvBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a file with dotenv-java, as the user's own JVM application would, and reports where that differs. */
public final class JvmReading {
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

    private JvmReading() {}

    public static boolean isJvmProject(EnvDocument file) {
        return BUILD_FILES.stream()
                .anyMatch(name -> Files.isRegularFile(file.path().resolveSibling(name)));
    }

    /** One warning for each key whose value differs. No warning holds a value. */
    public static List<Problem> differences(EnvDocument file, Map<String, String> process) {
        List<Problem> found = new ArrayList<>();
        Optional<Map<String, String>> strict = read(file.path(), false);
        if (strict.isEmpty()) {
            found.add(new Problem(
                    Kind.FILE,
                    file.place(),
                    "dotenv-java refuses this file, so a JVM application would fail to start.",
                    "It accepts only plain KEY=value lines in UTF-8, with no export and no byte-order mark."));
        }
        Map<String, String> theirs = strict.or(() -> read(file.path(), true)).orElse(Map.of());
        EnvVariables ours = new EnvVariables(List.of(file), process);
        for (String name : ours.names()) {
            EnvVariables.Definition definition = ours.find(name).orElseThrow();
            String value = theirs.get(name);
            if (value == null) {
                found.add(new Problem(
                        Kind.FILE,
                        definition.place(),
                        "dotenv-java does not read " + name + ".",
                        "Write it as a plain KEY=value line."));
            } else if (!matches(ours, definition, value)) {
                found.add(new Problem(
                        Kind.FILE,
                        definition.place(),
                        "dotenv-java reads a different value for " + name + ".",
                        "Use double quotes, without escapes or ${...}."));
            }
        }
        return found;
    }

    private static boolean matches(EnvVariables ours, EnvVariables.Definition definition, String value) {
        try {
            return ours.storedValue(definition).equals(value);
        } catch (Failure pastALimit) {
            return false;
        }
    }

    private static Optional<Map<String, String>> read(Path file, boolean skipBadLines) {
        Path absolute = file.toAbsolutePath();
        // dotenv-java cuts a trailing ".env" off the folder's name; the final dot prevents that.
        DotenvBuilder builder = Dotenv.configure()
                .directory(absolute.resolveSibling(".").toString())
                .filename(String.valueOf(absolute.getFileName()));
        try {
            Map<String, String> values = new HashMap<>();
            (skipBadLines ? builder.ignoreIfMalformed() : builder)
                    .load()
                    .entries(Dotenv.Filter.DECLARED_IN_ENV_FILE)
                    .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
            return Optional.of(values);
        } catch (RuntimeException | StackOverflowError refused) {
            // Its message quotes the line, so it goes no further.
            return Optional.empty();
        }
    }
}
