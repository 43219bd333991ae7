package dev.sello.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A copy of what the first release stored, moved to a test's folders and server. */
public record ReleasedFiles(Path root, Path project, int port) {
    /** Bindings are sealed to this path and the history names it, so the databases keep it. */
    static final String OLD_PROJECT = "/example/stamps";

    private static final Path STORED = Path.of("src/test/resources/released/1");
    private static final Set<String> FREE_TO_CHANGE =
            Set.of("timeMs", "waitingMs", "downloadMs", "message", "hint", "socket");

    public void install(String home) throws IOException {
        copy("stamps", project);
        copy(home, root.resolve("sello"));
        copy("user", root.resolve("home"));
        Files.copy(STORED.resolve("password"), root.resolve("password"));
    }

    private void copy(String name, Path target) throws IOException {
        Path source = STORED.resolve(name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(source.relativize(file)
                        .toString()
                        .replace(recordName(OLD_PROJECT), recordName(project.toString())));
                Files.createDirectories(copy.getParent());
                Files.write(
                        copy,
                        file.toString().endsWith(".db")
                                ? Files.readAllBytes(file)
                                : moved(Files.readString(file)).getBytes(UTF_8));
            }
        }
    }

    /** An unlock record is named after its file's path. */
    private static String recordName(String project) {
        return UUID.nameUUIDFromBytes((project + "/.env.open").getBytes(UTF_8)).toString();
    }

    String moved(String text) {
        return text.replace(":18080", ":" + port)
                .replace("/example/home", root.resolve("sello").toString())
                .replace(OLD_PROJECT, project.toString())
                .replace(URLEncoder.encode(OLD_PROJECT, UTF_8), URLEncoder.encode(project.toString(), UTF_8));
    }

    static String text(String name) throws IOException {
        return Files.readString(STORED.resolve(name));
    }

    /** An object may have gained keys. Times and wording keep their type, and everything else its value. */
    static void assertStillAnswers(String where, JsonNode then, JsonNode now) {
        assertThat(now.getNodeType()).as(where).isEqualTo(then.getNodeType());
        if (then.isObject()) {
            then.properties().forEach(member -> {
                String key = member.getKey();
                boolean reworded = key.equals("error") && then.has("file");
                if (FREE_TO_CHANGE.contains(key) || reworded) {
                    assertThat(now.path(key).getNodeType())
                            .as(where + "." + key)
                            .isEqualTo(member.getValue().getNodeType());
                } else {
                    assertStillAnswers(where + "." + key, member.getValue(), now.path(key));
                }
            });
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            IntStream.range(0, then.size())
                    .forEach(i -> assertStillAnswers(where + "[" + i + "]", then.get(i), now.get(i)));
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }
}
