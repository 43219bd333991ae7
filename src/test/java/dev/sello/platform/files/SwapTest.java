package dev.sello.platform.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.process.OperatingSystem;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwapTest {
    private static final Swap.Step REFUSED = (from, to) -> {
        throw new FileSystemException(to.toString());
    };

    @TempDir
    Path folder;

    private Path saved(Swap swap, String text) throws IOException {
        Path target = Files.writeString(folder.resolve("file"), "old content");
        swap.replace(Files.writeString(folder.resolve("new"), text), target);
        return target;
    }

    @Test
    void savesWhereChmodIsRefused() throws IOException {
        assertThat(saved(new Swap(OperatingSystem.LINUX, Swap.REAL.rename(), REFUSED), "new"))
                .hasContent("new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "short", "longer than the old content"})
    void writesIntoAFileThatCannotBeRenamedOver(String text) throws IOException {
        assertThat(saved(new Swap(OperatingSystem.LINUX, REFUSED, Swap.REAL.copyPermissions()), text))
                .hasContent(text);
    }

    @Test
    void windowsTriesAgainWhileTheFileIsHeld() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        Swap.Step heldOnce =
                (from, to) -> (tries.incrementAndGet() == 1 ? REFUSED : Swap.REAL.rename()).apply(from, to);
        assertThat(saved(new Swap(OperatingSystem.WINDOWS, heldOnce, Swap.REAL.copyPermissions()), "new"))
                .hasContent("new");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void aSaveThatIsUnderWayKeepsItsTemporaryFile() {
        Path file = folder.resolve("file");
        AtomicFile.write(file, out -> {
            out.write('a');
            assertThat(TemporaryFiles.removeAbandonedBeside(file)).isEmpty();
        });
        assertThat(file).hasContent("a");
    }
}
