package dev.sello.platform.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class UnpackedTest extends Sandbox {
    private Path unpack(Path source) throws IOException {
        return Unpacked.file(folders().cache(), source.toUri().toURL());
    }

    @Test
    void aFileIsWrittenOnceMendedWhenAlteredAndKeptApartFromOtherVersions() throws IOException {
        Path source = write("lib.so", "first");
        Path file = unpack(source);
        FileStamp written = FileStamp.of(file);
        assertThat(FileStamp.of(unpack(source))).isEqualTo(written);
        Files.writeString(file, "fir");
        assertThat(unpack(source)).hasFileName("lib.so").hasContent("first");
        assertThat(unpack(write("lib.so", "second"))).hasContent("second");
        assertThat(file).hasContent("first");
    }

    @Test
    void manyAtOnceAllSeeTheWholeFile() throws Exception {
        Path source = write("lib.so", new byte[1 << 20]);
        Callable<Long> size = () -> Files.size(unpack(source));
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            for (Future<Long> seen : pool.invokeAll(Collections.nCopies(8, size))) {
                assertThat(seen.get()).isEqualTo(1 << 20);
            }
        } finally {
            pool.shutdown();
        }
    }
}
