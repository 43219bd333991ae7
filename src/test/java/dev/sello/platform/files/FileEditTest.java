package dev.sello.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.process.Threads;
import dev.sello.platform.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileEditTest {
    @TempDir
    Path folder;

    @Test
    void everyChangeLandsWhicheverWayThePathIsSpelled() throws IOException {
        Path file = Files.writeString(folder.resolve("count"), "0");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        Stream.of(file, link, folder.resolve("./count"))
                .map(path -> CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < 10; i++) {
                                FileEdit.locked(path, () -> increase(path));
                            }
                        },
                        task -> Threads.start("edit", task)))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(file).hasContent("30");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("count", "link");
    }

    private static void increase(Path file) {
        AtomicFile.write(
                file,
                Integer.toString(Integer.parseInt(TextFile.read(file, 1).text()) + 1)
                        .getBytes(UTF_8));
    }

    @Test
    void isReentrantForAFileThatDoesNotExistYet() {
        Path file = folder.resolve("new/.env");
        assertThat(FileEdit.locked(file, () -> FileEdit.locked(file, () -> "inner")))
                .isEqualTo("inner");
    }
}
