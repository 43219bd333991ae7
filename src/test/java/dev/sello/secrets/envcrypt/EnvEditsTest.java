package dev.sello.secrets.envcrypt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.platform.git.Git;
import dev.sello.platform.process.OperatingSystem;
import dev.sello.platform.process.Threads;
import dev.sello.platform.text.TextFile;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.Sandbox;
import dev.sello.variables.Scopes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class EnvEditsTest extends Sandbox {
    @Test
    void editsThatOverlapAllLand() {
        write(".env", "");
        stdin = "v";
        List<String> names = List.of("A", "B", "C", "D", "E", "F");
        names.stream()
                .map(name -> CompletableFuture.runAsync(
                        () -> {
                            sello("env", "set", ".env", name).succeeded();
                            Git.ignore(project.resolve(name));
                            new ProjectList(project.resolve(".envcrypt"), folders()).add(name, ".env");
                        },
                        task -> Threads.start("edit", task)))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(read(".env").lines()).containsExactlyInAnyOrder("A=v", "B=v", "C=v", "D=v", "E=v", "F=v");
        assertThat(read(".gitignore").lines()).hasSize(6);
        assertThat(read(".envcrypt").lines()).hasSize(6);
        assertThat(project.toFile().list()).containsExactlyInAnyOrder(".env", ".gitignore", ".envcrypt");
    }

    @Test
    void whatAKilledWriteLeftIsRemovedAndReported() {
        write(".env", "A=1\n");
        Path left = write(".sello-1f2e.tmp", "A=hunter2\n");
        Path other = write(".sello-notes.tmp", "mine");
        assertThat(sello("env", "check").err())
                .contains(".sello-1f2e.tmp", "Removed this file")
                .doesNotContain("hunter2");
        assertThat(left).doesNotExist();
        assertThat(other).exists();
    }

    @Test
    void aLockThatFailsSaysTheFileIsStillPlain() throws IOException {
        Path file = write(".env", "A=one\n");
        sello("env", "init", "--generate").succeeded();
        sello("env", "encrypt", ".env", "--in-place").succeeded();
        KeyFile key = KeyFile.standard(folders());
        Unlocked unlocked = Unlocked.prepare(
                file,
                folders(),
                new EnvCrypt(new Keyring(key, new FixedPassword("unused")), environment, EnvCrypt.Progress.NONE));
        unlocked.open();
        write(".env", "A=changed\n");
        Path away = Files.move(key.path(), root.resolve("away"));
        assertThatThrownBy(unlocked::close).hasMessageContainingAll("still in plain text", "sello env lock " + file);
        Files.move(away, key.path());
        sello("env", "lock", ".env").succeeded();
        assertThat(read(".env")).startsWith("A=encrypted:");
    }

    @Test
    void aChangeOfEncodingIsReported() {
        write(".env", "A=é\n".getBytes(ISO_8859_1));
        stdin = "€";
        assertThat(sello("env", "set", ".env", "B").succeeded().err()).isEmpty();
        stdin = "日";
        assertThat(sello("env", "set", ".env", "C").succeeded().err()).contains("written as UTF-8");
        assertThat(read(".env")).isEqualTo("A=é\nB=\"€\"\nC=\"日\"\n");
    }

    @Test
    void aLocalFileThatIsNotLoadedGetsAHint() {
        String hint = ".env.local is not loaded";
        write(".env.local", "B=2\n");
        request("r", "GET", "/{{B}}");
        assertThat(send("--dotenv").err()).contains(hint);
        write(".env", "A=1\n");
        assertThat(send("--dotenv").err()).contains(hint, "--env local");
        assertThat(sello("env", "list").succeeded().err()).contains(hint);
        assertThat(sello("env", "list", "--env", "local").succeeded().err()).isEmpty();
    }

    @Test
    void onlyWindowsIgnoresTheCaseOfAProcessVariable() {
        Map<String, String> process = Map.of("Path", "x");
        assertThat(Scopes.values(OperatingSystem.WINDOWS.variables(process), "", true)
                        .find("PATH")
                        .orElseThrow()
                        .value()
                        .get())
                .isEqualTo("x");
        assertThat(Scopes.values(OperatingSystem.LINUX.variables(process), "", true)
                        .find("PATH"))
                .isEmpty();
    }

    @Test
    void aFileOverTheLimitIsRefusedWithoutBeingRead() throws IOException {
        Path file = project.resolve("large");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((128 << 20) + 1);
        }
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(() -> TextFile.read(file, 128)).hasMessageContaining("limit of 128 MiB");
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(64 << 20);
    }
}
