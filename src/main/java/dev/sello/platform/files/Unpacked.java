package dev.sello.platform.files;

import dev.sello.problem.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Files in the jar that must be on disk to be used, such as native libraries. */
public final class Unpacked {
    private Unpacked() {}

    /**
     * Returns the resource as a file in the cache, and writes it only if it is missing or altered. The content names the
     * folder and the file appears in one step, so any number of processes and versions can do this at once.
     */
    public static Path file(Path cache, URL resource) {
        byte[] bytes;
        try (InputStream in = resource.openStream()) {
            bytes = in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        String name = resource.getPath().substring(resource.getPath().lastIndexOf('/') + 1);
        Path file = cache.resolve("unpacked")
                .resolve(Long.toHexString(checksum.getValue()))
                .resolve(name)
                .toAbsolutePath();
        if (!holds(file, bytes)) {
            try {
                AtomicFile.writePrivate(file, bytes);
            } catch (Failure failure) {
                // Windows cannot replace a library that a quicker process has loaded.
                if (!holds(file, bytes)) {
                    throw failure;
                }
            }
        }
        return file;
    }

    private static boolean holds(Path file, byte[] bytes) {
        try {
            return Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException missing) {
            return false;
        }
    }
}
