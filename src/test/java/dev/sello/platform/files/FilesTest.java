package dev.sello.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.platform.bytes.Spool;
import dev.sello.problem.Problem;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FilesTest extends Sandbox {
    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = write("a", "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write('n');
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("no space left");
        assertThat(file).hasContent("old");
        assertThat(project.toFile().list()).containsExactly("a");
    }

    @Test
    void aWriteKeepsPermissionsAndTheSymlink() throws IOException {
        Path file = write("real/a", "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(project.resolve("link"), Path.of("real/a"));
        AtomicFile.write(link, "new".getBytes(UTF_8));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aSpoolHasNoNameThatACrashCouldLeaveBehind() throws IOException {
        byte[] bytes = new byte[Spool.MEMORY_LIMIT + 1];
        new Random(1).nextBytes(bytes);
        try (Spool spool = new Spool(project.resolve("cache"))) {
            spool.write(bytes, 0, 10);
            spool.write(bytes, 10, bytes.length - 10);
            assertThat(spool.stream().readAllBytes()).isEqualTo(bytes);
            assertThat(project.resolve("cache")).isEmptyDirectory();
        }
    }

    @Test
    void settingsKeepCommentsAndArePrivate() throws IOException {
        SettingsFile settings = new SettingsFile(folders());
        settings.save(Setting.TIMEOUT, 5);
        Path file = folders().config().resolve("settings.toml");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        Files.writeString(file, "# mine\n" + Files.readString(file) + "max-redirects = 'many'\n");
        settings.save(Setting.DOTENV, true);
        assertThat(file).content().startsWith("# mine\n");
        assertThat(settings.load().settings().get(Setting.TIMEOUT)).isEqualTo(5);
        assertThat(settings.load().problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("max-redirects must be a whole number");
    }

    @Test
    void damagedSettingsAreSetAsideAndNewerOnesLeftAlone() {
        SettingsFile settings = new SettingsFile(folders());
        Path file = write("../sello/settings.toml", "[broken");
        assertThat(settings.load().problems().get(0).describe()).contains("damaged");
        assertThat(file.resolveSibling("settings.toml.damaged")).hasContent("[broken");
        write("../sello/settings.toml", "version = 2\n");
        assertThatThrownBy(() -> settings.save(Setting.DOTENV, true)).hasMessageContaining("newer Sello");
        assertThat(file).hasContent("version = 2\n");
    }
}
