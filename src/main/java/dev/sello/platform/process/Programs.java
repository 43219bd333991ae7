package dev.sello.platform.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds another program, or runs one briefly to ask it something. */
public final class Programs {
    private static final long TIMEOUT_SECONDS = 10;
    private static final List<String> STARTABLE = List.of(".com", ".exe", ".bat", ".cmd");

    /** What a program answered. */
    public record Answer(int exitCode, String output) {}

    private Programs() {}

    /** For short answers. Empty if the program is missing or hangs. */
    public static Optional<Answer> ask(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                return Optional.empty();
            }
            try (InputStream output = process.getInputStream()) {
                return Optional.of(new Answer(process.exitValue(), new String(output.readAllBytes(), UTF_8)));
            }
        } catch (IOException | InterruptedException unavailable) {
            return Optional.empty();
        }
    }

    /** What to start for a typed name. Windows itself adds only {@code .exe}, so it would miss {@code npm.cmd}. */
    public static String locate(String name, OperatingSystem system, Map<String, String> environment, Path folder) {
        if (system != OperatingSystem.WINDOWS) {
            return name;
        }
        Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        variables.putAll(environment);
        List<String> endings = STARTABLE.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)
                ? List.of("")
                : entries(variables
                                .getOrDefault("PATHEXT", String.join(";", STARTABLE))
                                .toLowerCase(Locale.ROOT))
                        .filter(STARTABLE::contains)
                        .toList();
        Stream<String> places =
                name.contains("/") || name.contains("\\") ? Stream.of("") : entries(variables.getOrDefault("PATH", ""));
        return places.flatMap(place ->
                        endings.stream().flatMap(ending -> fileAt(folder, place, name + ending).stream()))
                .findFirst()
                .map(Path::toString)
                .orElse(name);
    }

    private static Stream<String> entries(String list) {
        return Arrays.stream(list.split(";"))
                .map(entry -> entry.replace("\"", "").strip())
                .filter(entry -> !entry.isEmpty());
    }

    private static Optional<Path> fileAt(Path folder, String place, String name) {
        try {
            return Optional.of(folder.resolve(place).resolve(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }
}
