package dev.sello.platform.files;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Words for what the file system refused. */
public final class FileErrors {
    private FileErrors() {}

    public static Failure reading(Path file, IOException error) {
        return new Failure(
                Kind.FILE,
                Place.of(file),
                "Cannot read it: " + reason(error) + ".",
                error instanceof NoSuchFileException ? "Check the path." : "Check the path and its permissions.");
    }

    public static Failure writing(Path file, IOException error) {
        return new Failure(
                Kind.FILE,
                Place.of(file),
                "Cannot write it: " + reason(error) + ".",
                "Check the folder, its permissions and the free space.");
    }

    /** Deletes a file if it is there. */
    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw writing(file, e);
        }
    }

    /** The path with its links resolved, or merely made absolute if it does not exist. */
    public static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    public static String reason(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (error instanceof FileAlreadyExistsException) {
            return "something of that name is in the way";
        }
        String reason = error instanceof FileSystemException system ? system.getReason() : error.getMessage();
        return reason == null ? error.getClass().getSimpleName() : reason.toLowerCase(Locale.ROOT);
    }
}
