package dev.sello.platform.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Replaces a file in one step, so that a crash leaves the old content or the new. Keeps permissions and symlinks. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** Produces the new content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, Content content) {
        replace(file, content, false, null);
    }

    /**
     * For a large body that can be fetched again: it is not forced to disk, and its final name is chosen once it is
     * written.
     */
    public static void download(Path file, Content content, Supplier<Path> finalName) {
        replace(file, content, false, finalName);
    }

    /** A file that this creates, and any missing folder above it, is readable by the owner alone. */
    public static void writePrivate(Path file, byte[] bytes) {
        OwnerOnly.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
        replace(file, out -> out.write(bytes), true, null);
    }

    private static void replace(Path file, Content content, boolean ownerOnly, @Nullable Supplier<Path> finalName) {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                // A device or a pipe must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                    content.writeTo(out);
                }
                return;
            }
            Path target = followLinks(file.toAbsolutePath());
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            if (exists && finalName == null && !Files.isWritable(requireNonNull(target.getParent()))) {
                overwrite(target, content);
                return;
            }
            Path temporary = TemporaryFiles.beside(target);
            try {
                fill(temporary, content, ownerOnly || exists, finalName == null);
                Path destination = finalName == null ? target : followLinks(finalName.get());
                if (Files.isRegularFile(destination)) {
                    Swap.REAL.replace(temporary, destination);
                } else {
                    Swap.REAL.create(temporary, destination);
                }
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    private static void fill(Path temporary, Content content, boolean ownerOnly, boolean force) throws IOException {
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        FileAttribute<?>[] attributes = ownerOnly ? OwnerOnly.file() : new FileAttribute<?>[0];
        try (FileChannel channel = FileChannel.open(temporary, options, attributes)) {
            TemporaryFiles.claim(channel);
            content.writeTo(new ChannelOutput(channel));
            if (force) {
                channel.force(true);
            }
        }
    }

    static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int hops = 0; Files.isSymbolicLink(target); hops++) {
            if (hops == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** For a file in a folder that takes no new one, as when it is mounted into a container. */
    private static void overwrite(Path target, Content content) throws IOException {
        try (FileChannel staged = FileChannel.open(
                Files.createTempFile("sello", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            content.writeTo(Channels.newOutputStream(staged));
            Swap.overwrite(staged, target);
        }
    }
}
