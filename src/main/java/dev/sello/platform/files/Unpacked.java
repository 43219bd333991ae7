package dev.sello.platform.files;

import dev.sello.problem.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarEntry;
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
        Path file = place(cache, checksum.getValue(), resource);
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

    /** The same for a file that is too large to compare at each start: the jar's checksum and the size find it. */
    public static Path largeFile(Path cache, URL resource) throws IOException {
        if (resource.openConnection() instanceof JarURLConnection jar) {
            JarEntry entry = jar.getJarEntry();
            Path file = place(cache, entry.getCrc(), resource);
            if (Files.isRegularFile(file) && Files.size(file) == entry.getSize()) {
                return file;
            }
        }
        return file(cache, resource);
    }

    private static Path place(Path cache, long checksum, URL resource) {
        String name = resource.getPath().substring(resource.getPath().lastIndexOf('/') + 1);
        return cache.resolve("unpacked")
                .resolve(Long.toHexString(checksum))
                .resolve(name)
                .toAbsolutePath();
    }
}
