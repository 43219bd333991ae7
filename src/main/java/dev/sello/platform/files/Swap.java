package dev.sello.platform.files;

import dev.sello.platform.process.OperatingSystem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Puts a finished temporary file in another's place, on file systems that refuse a step of that. Tests replace the two calls. */
record Swap(OperatingSystem system, Step rename, Step copyPermissions) {
    static final Swap REAL = new Swap(
            OperatingSystem.current(),
            (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE),
            Swap::copyPosix);
    private static final int WINDOWS_TRIES = 8;
    private static final Duration PAUSE = Duration.ofMillis(100);

    /** One call to the file system. */
    @FunctionalInterface
    interface Step {
        void apply(Path from, Path to) throws IOException;
    }

    void create(Path temporary, Path target) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                rename.apply(temporary, target);
                return;
            } catch (FileSystemException refused) {
                // A virus scanner or an indexer holds a file for a moment after it is written.
                if (system != OperatingSystem.WINDOWS || tries == WINDOWS_TRIES) {
                    throw refused;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    void replace(Path temporary, Path target) throws IOException {
        try {
            copyPermissions.apply(target, temporary);
        } catch (FileSystemException refused) {
            // FAT and some shares have none, and only root may give a file away. The content matters more.
        }
        try {
            create(temporary, target);
        } catch (FileSystemException pinned) {
            // A file that is mounted on its own cannot be renamed over.
            try (FileChannel content = FileChannel.open(temporary)) {
                overwrite(content, target);
            }
        }
    }

    /** Not atomic. The file grows first, so that a full disk leaves it as it was. */
    static void overwrite(FileChannel content, Path target) throws IOException {
        try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
            long old = out.size();
            try {
                copy(content, old, content.size(), out);
            } catch (IOException full) {
                out.truncate(old);
                throw full;
            }
            copy(content, 0, Math.min(old, content.size()), out);
            out.truncate(content.size());
            out.force(true);
        }
    }

    private static void copy(FileChannel content, long start, long end, FileChannel out) throws IOException {
        long at = start;
        while (at < end) {
            at += content.transferTo(at, end - at, out.position(at));
        }
    }

    private static void copyPosix(Path from, Path to) throws IOException {
        if (OwnerOnly.POSIX) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        }
    }
}
