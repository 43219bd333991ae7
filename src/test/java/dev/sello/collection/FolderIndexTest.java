package dev.sello.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class FolderIndexTest extends Sandbox {
    private static List<String> names(FolderIndex index) {
        return index.items().stream().map(FolderIndex.Item::searchName).toList();
    }

    @Test
    void aChangeIsSeenInAFolderThatHadLongBeenQuiet() throws IOException {
        request("api/a", "GET", "/");
        write("src/Main.java", "");
        Files.createDirectory(project.resolve("new"));
        for (String folder : List.of("", "api", "src", "new")) {
            Files.setLastModifiedTime(project.resolve(folder), FileTime.fromMillis(0));
        }
        FolderIndex index = new FolderIndex(project);
        assertThat(index.scan()).isTrue();
        assertThat(names(index)).containsExactly("api", "api/a", "new");
        assertThat(index.scan()).isFalse();

        request("src/b", "GET", "/");
        Files.delete(project.resolve("api/a.cartero"));
        write("new/notes.txt", "");
        assertThat(index.scan()).isTrue();
        assertThat(names(index)).containsExactly("api", "src", "src/b");
    }

    @Test
    void aChangeIsSeenWhenTheFileSystemsClockHasNotTicked() throws IOException {
        request("a", "GET", "/");
        FileTime time = FileTime.from(Instant.now().plusSeconds(60));
        Files.setLastModifiedTime(project, time);
        FolderIndex index = new FolderIndex(project);
        index.scan();
        request("b", "GET", "/");
        Files.setLastModifiedTime(project, time);
        index.scan();
        assertThat(names(index)).containsExactly("a", "b");
    }

    @Test
    void everyFileIsReadHoweverShortTheTurnsAre() {
        request("a", "GET", "/");
        request("b", "PUT", "/");
        Path broken = write("c.cartero", "oops");
        FolderIndex index = new FolderIndex(project);
        index.scan();
        int turns = 0;
        while (index.inspect(Duration.ofNanos(1))) {
            turns++;
        }
        assertThat(turns).isEqualTo(6);
        assertThat(index.facts(project.resolve("b.cartero")).orElseThrow().method())
                .isEqualTo("PUT");
        assertThat(index.facts(broken).orElseThrow().problem()).isPresent();
    }
}
