package dev.sello;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Keeps the class-data archive that halves start-up. When there is none, the launcher has the JVM list the classes that
 * it loads, and this turns the list into an archive in the background. Nothing here may fail a run.
 */
final class ClassArchive {
    /** Not every first run uses these, though later ones will. */
    private static final List<String> LIKELY =
            List.of("java.base/sun/security/ssl", "java.base/sun/security/x509", "java.net.http/jdk/internal/net/http");

    private static final Pattern LIKELY_IN_JAR = Pattern.compile(
            "(picocli|dev/sello|org/tomlj|org/fxmisc|org/sqlite|com/fasterxml/jackson/core|com/caoccao/javet/(enums|exceptions|interfaces|interop|utils|values))/.*\\.class"
                    + "|(com/sun/)?javafx/scene/control/(\\w+/)?(List|Virtual|Split|Cell|Indexed|Scroll|Multiple|Selection|Focus|Menu|Context).*\\.class");

    private static final Duration WINDOW_WARM_UP = Duration.ofSeconds(8);
    private static final Duration LONGEST_BUILD = Duration.ofMinutes(2);
    private static final String BUILD = """
            trap '' HUP INT TERM
            nice "$1" $4 -Xshare:dump -XX:+UseSerialGC -XX:SharedClassListFile="$3.building" -XX:SharedArchiveFile="$3.new" -cp "$2" &&
              mv -f "$3.new" "$3" && rm -f "$3.building" "$3".*.list""";

    private final String archive = System.getProperty("sello.archive", "");
    private final String list = System.getProperty("sello.classList", "");

    /** For the window, which may be killed rather than closed. */
    void buildSoon() {
        LockSupport.parkNanos(list.isEmpty() ? 0 : WINDOW_WARM_UP.toNanos());
        finish(true);
    }

    synchronized void finish(boolean representative) {
        try {
            if (!list.isEmpty()) {
                if (representative && Files.exists(Path.of(list))) {
                    build();
                }
                Files.deleteIfExists(Path.of(list));
            } else if (!archive.isEmpty()
                    && !System.getProperty("java.vm.info", "").contains("sharing")) {
                // Java ignores an archive without a word once it or the jars have changed.
                if (System.getProperty("sello.trained") == null) {
                    Files.deleteIfExists(Path.of(archive));
                } else {
                    markTrainedCacheUnfit();
                }
            }
        } catch (IOException | UncheckedIOException cannotCache) {
            // The next start is merely slower.
        }
    }

    private void build() throws IOException {
        Path building = Path.of(archive + ".building");
        if (Files.exists(building)
                && Files.getLastModifiedTime(building)
                        .toInstant()
                        .isBefore(Instant.now().minus(LONGEST_BUILD))) {
            Files.delete(building);
        }
        // The JVM may be in the middle of a line.
        String recorded = Files.readString(Path.of(list), ISO_8859_1);
        StringBuilder classes = new StringBuilder(recorded.substring(0, recorded.lastIndexOf('\n') + 1));
        FileSystem runtime = FileSystems.getFileSystem(URI.create("jrt:/"));
        for (String folder : LIKELY) {
            try (Stream<Path> files = Files.walk(runtime.getPath("/modules", folder))) {
                files.filter(file -> file.toString().endsWith(".class"))
                        .forEach(file -> classes.append(
                                file.subpath(2, file.getNameCount()).toString().replace(".class", "\n")));
            }
        }
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            jar.stream()
                    .map(ZipEntry::getName)
                    .filter(LIKELY_IN_JAR.asMatchPredicate())
                    .forEach(name -> classes.append(name.replace(".class", "\n")));
        }
        Files.writeString(building, classes, ISO_8859_1, StandardOpenOption.CREATE_NEW);
        new ProcessBuilder(
                        "sh",
                        "-c",
                        BUILD,
                        "sello",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        System.getProperty("java.class.path"),
                        archive,
                        Boolean.getBoolean("sello.compact") ? "-XX:+UseCompactObjectHeaders" : "")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** The package's own cache cannot be replaced, so this has the launcher record an archive until the jar changes. */
    private void markTrainedCacheUnfit() throws IOException {
        Path mark = Path.of(archive + ".unfit");
        Files.createDirectories(
                mark.resolveSibling(""),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Files.write(mark, new byte[0]);
        Files.setLastModifiedTime(mark, Files.getLastModifiedTime(Path.of(System.getProperty("java.class.path"))));
    }
}
