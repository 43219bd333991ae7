package dev.sello.collection;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.process.OperatingSystem;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Request;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Creates, copies and moves the files of a collection. Nothing here overwrites anything. */
public final class FileMoves {
    private FileMoves() {}

    /** Why a text cannot be a file's name on every system, if it cannot. */
    public static Optional<String> objection(String name) {
        if (OperatingSystem.isDeviceName(name)) {
            return Optional.of("Windows keeps this name for a device, as it does CON, NUL and COM1.");
        }
        return name.isBlank()
                        || name.startsWith(".")
                        || name.endsWith(".")
                        || name.length() > 200
                        || name.matches("(?s).*[\\\\/:*?\"<>|\\p{Cntrl}].*")
                ? Optional.of("A name cannot be empty, start or end with a dot, or hold \\ / : * ? \" < > |.")
                : Optional.empty();
    }

    public static Path createRequest(Path file) {
        requireFree(file);
        RequestDocument.of(Request.of("GET", "")).save(file);
        return file;
    }

    public static Path createFolder(Path folder) {
        try {
            return Files.createDirectory(folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
    }

    public static Path duplicate(Path file) {
        String stem = RequestDocument.nameOf(file) + " copy";
        Path copy = file.resolveSibling(stem + RequestDocument.EXTENSION);
        for (int n = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); n++) {
            copy = file.resolveSibling(stem + " " + n + RequestDocument.EXTENSION);
        }
        try {
            return Files.copy(file, copy);
        } catch (IOException e) {
            throw FileErrors.writing(copy, e);
        }
    }

    public static Path move(Path from, Path to) {
        if (to.startsWith(from) && !to.equals(from)) {
            throw new Failure(Kind.FILE, Place.of(from), "A folder cannot be moved into itself.", "");
        }
        try {
            Files.createDirectories(requireNonNull(to.getParent()));
            if (!from.toString().equals(to.toString())
                    && from.toString().equalsIgnoreCase(to.toString())
                    && Files.exists(to)
                    && Files.isSameFile(from, to)) {
                return changeCase(from, to);
            }
            try {
                return Files.move(from, to);
            } catch (DirectoryNotEmptyException onAnotherDisk) {
                return moveOneByOne(from, to);
            }
        } catch (IOException e) {
            throw FileErrors.writing(to, e);
        }
    }

    /** Where case is ignored both names are one file, and a direct move does nothing. */
    private static Path changeCase(Path from, Path to) throws IOException {
        Path aside = Files.move(from, from.resolveSibling("renaming-" + UUID.randomUUID()));
        try {
            requireFree(to);
            return Files.move(aside, to);
        } catch (IOException | Failure refused) {
            Files.move(aside, from);
            throw refused;
        }
    }

    private static Path moveOneByOne(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> children = Files.list(from)) {
            children.toList().forEach(child -> move(child, to.resolve(String.valueOf(child.getFileName()))));
        }
        Files.delete(from);
        return to;
    }

    private static void requireFree(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw FileErrors.writing(file, new FileAlreadyExistsException(file.toString()));
        }
    }
}
