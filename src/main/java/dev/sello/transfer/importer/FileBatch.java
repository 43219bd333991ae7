package dev.sello.transfer.importer;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.files.OwnerOnly;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes files inside one folder, and takes every change back on closing unless told to keep them. */
final class FileBatch implements AutoCloseable {
    private final Path root;
    private final Deque<Runnable> undo = new ArrayDeque<>();

    FileBatch(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    void write(Path relative, byte[] bytes, boolean ownerOnly) {
        Path file = root.resolve(relative);
        try {
            Path folder = requireNonNull(file.getParent());
            createFolder(folder);
            if (Files.isSymbolicLink(file) || !folder.toRealPath().startsWith(root.toRealPath())) {
                throw new Failure(
                        Kind.FILE,
                        Place.of(file),
                        "A link would take this file out of the folder, so nothing was written.",
                        "Choose another folder.");
            }
            if (Files.exists(file)) {
                byte[] old = Files.readAllBytes(file);
                AtomicFile.write(file, bytes);
                undo.push(() -> AtomicFile.write(file, old));
            } else {
                Files.createFile(file, ownerOnly ? OwnerOnly.file() : new FileAttribute<?>[0]);
                undo.push(() -> FileErrors.delete(file));
                Files.write(file, bytes);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    private void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolder(requireNonNull(folder.getParent()));
            Files.createDirectory(folder);
            undo.push(() -> FileErrors.delete(folder));
        }
    }

    void keep() {
        undo.clear();
    }

    @Override
    public void close() {
        undo.forEach(Runnable::run);
    }
}
