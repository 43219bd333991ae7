package dev.sello.platform.files;

import static java.util.Objects.requireNonNullElse;

import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** The files that a save fills first. One outlives a Sello that is killed, with whatever was being written. */
public final class TemporaryFiles {
    /** Longer than a save takes between giving up its file's lock and renaming it. */
    private static final Duration GRACE = Duration.ofSeconds(1);
    /** Past the content, since on Windows a lock keeps readers out of its range. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private TemporaryFiles() {}

    static Path beside(Path file) {
        return file.resolveSibling(
                ".sello-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Marks the file as in use until the channel is closed or the process ends. */
    static void claim(FileChannel channel) {
        try {
            channel.lock(LOCKED_BYTE, 1, false);
        } catch (IOException | OverlappingFileLockException unavailable) {
            // Some shares have no locks, which must not stop a save.
        }
    }

    /** Removes those that nobody is writing from the folder where this file is saved, and says so for each. */
    public static List<Problem> removeAbandonedBeside(Path file) {
        Path folder = FileErrors.realPath(file).resolveSibling("");
        List<Path> found = Arrays.stream(requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.matches("\\.sello-\\p{XDigit}{1,16}\\.tmp"))
                .sorted()
                .map(folder::resolve)
                .filter(TemporaryFiles::isUnclaimed)
                .toList();
        if (!found.isEmpty()) {
            CompletableFuture.runAsync(
                            () -> {},
                            CompletableFuture.delayedExecutor(GRACE.toMillis(), TimeUnit.MILLISECONDS, Runnable::run))
                    .join();
        }
        return found.stream()
                .filter(TemporaryFiles::isUnclaimed)
                .map(TemporaryFiles::remove)
                .toList();
    }

    private static boolean isUnclaimed(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.tryLock(LOCKED_BYTE, 1, true) != null;
        } catch (OverlappingFileLockException | NoSuchFileException | AccessDeniedException notOurs) {
            return false;
        } catch (IOException noLocks) {
            return true;
        }
    }

    private static Problem remove(Path file) {
        String origin = "left by a Sello that was killed while writing, and may ";
        try {
            Files.deleteIfExists(file);
            return new Problem(
                    Kind.FILE,
                    Place.of(file),
                    "Removed this file. It was " + origin + "have held values in plain text.",
                    "Check that it was not committed.");
        } catch (IOException e) {
            return new Problem(
                    Kind.FILE,
                    Place.of(file),
                    "This file was " + origin + "hold values in plain text.",
                    "Remove it; Sello could not: " + FileErrors.reason(e) + ".");
        }
    }
}
