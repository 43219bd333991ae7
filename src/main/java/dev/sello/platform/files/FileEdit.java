package dev.sello.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Lets one thread of one Sello at a time read, change and write a file. The file itself is replaced by a save and its
 * folder is the user's, so the lock is kept in the temporary folder.
 */
public final class FileEdit {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(5);
    private static final Map<String, Thread> HOLDERS = new ConcurrentHashMap<>();

    private FileEdit() {}

    public static void locked(Path file, Runnable edit) {
        locked(file, () -> {
            edit.run();
            return true;
        });
    }

    /** Re-entrant. The file need not exist. Others wait meanwhile, so ask the user for nothing in here. */
    public static <T> T locked(Path file, Supplier<T> edit) {
        String name = lockName(file);
        if (Thread.currentThread().equals(HOLDERS.get(name))) {
            return edit.get();
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (HOLDERS.putIfAbsent(name, Thread.currentThread()) != null) {
            pause(file, deadline);
        }
        try {
            Optional<LockFile> lock = lockFolder().map(folder -> acquire(folder.resolve(name), file, deadline));
            try {
                return edit.get();
            } finally {
                lock.ifPresent(LockFile::close);
            }
        } finally {
            HOLDERS.remove(name);
        }
    }

    private static LockFile acquire(Path lock, Path file, long deadline) {
        while (true) {
            Optional<LockFile> held = LockFile.tryAcquire(lock);
            if (held.isPresent()) {
                return held.get();
            }
            pause(file, deadline);
        }
    }

    private static void pause(Path file, long deadline) {
        if (System.nanoTime() - deadline > 0) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(file),
                    "Another Sello is still changing this file, so it was left alone.",
                    "Try again.");
        }
        LockSupport.parkNanos(PAUSE.toNanos());
    }

    /** Empty where there is none of the user's own: that must not keep anyone from saving. */
    private static Optional<Path> lockFolder() {
        Path folder =
                Path.of(System.getProperty("java.io.tmpdir"), "sello-edits-" + digest(System.getProperty("user.name")));
        try {
            if (Files.isSymbolicLink(folder)) {
                return Optional.empty();
            }
            // This fails for a folder that another user made first.
            OwnerOnly.restrict(OwnerOnly.createFolder(folder));
            return Optional.of(folder);
        } catch (Failure unusable) {
            return Optional.empty();
        }
    }

    /** The same for every spelling of the path, before the file exists and after. */
    private static String lockName(Path file) {
        try {
            return digest(real(AtomicFile.followLinks(file.toAbsolutePath()))
                    .toString()
                    .toLowerCase(Locale.ROOT));
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    private static Path real(Path path) {
        Path folder = path.getParent();
        return folder == null || Files.exists(path)
                ? FileErrors.realPath(path)
                : real(folder).resolve(String.valueOf(path.getFileName())).normalize();
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }
}
