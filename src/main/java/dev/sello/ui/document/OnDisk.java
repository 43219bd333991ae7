package dev.sello.ui.document;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.RequestFiles;
import dev.sello.platform.files.FileStamp;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.store.session.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a request's file holds right now. It has a document, or problems, or neither if the file is gone. */
public record OnDisk(Path file, FileStamp stamp, @Nullable RequestDocument document, List<Problem> problems) {
    public static OnDisk read(Path file) {
        FileStamp stamp = FileStamp.of(file);
        try {
            return new OnDisk(
                    file, stamp, stamp.equals(FileStamp.MISSING) ? null : RequestDocument.read(file), List.of());
        } catch (Failure failure) {
            return new OnDisk(file, stamp, null, failure.problems());
        }
    }

    /** Empty if nothing has changed. A file that was renamed within its folder is followed. */
    static Optional<OnDisk> readIfChanged(Path file, FileStamp known) {
        FileStamp stamp = FileStamp.of(file);
        if (stamp.equals(known)) {
            return Optional.empty();
        }
        Path folder = requireNonNull(file.getParent());
        Optional<Path> renamed = stamp.equals(FileStamp.MISSING) && Files.isReadable(folder)
                ? RequestFiles.list(folder).stream()
                        .map(RequestFiles.Entry::path)
                        .filter(other -> FileStamp.of(other).equals(known))
                        .findFirst()
                : Optional.empty();
        return Optional.of(read(renamed.orElse(file)));
    }

    public boolean isMissing() {
        return document == null && problems.isEmpty();
    }

    String digest() {
        return document == null ? "" : Draft.digest(document.source());
    }

    /** Saves over nothing unreadable, and over the request's own file only while that has the expected digest. */
    static OnDisk write(Path target, boolean ownFile, Supplier<String> expected, Supplier<RequestDocument> edited) {
        OnDisk before = read(target);
        if (!before.problems().isEmpty() && before.stamp().size() != 0) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(target),
                    "The file that is there cannot be read, so Sello does not overwrite it.",
                    "Repair or remove it, or save under another name.");
        }
        if (ownFile && before.document() != null && !before.digest().equals(expected.get())) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(target),
                    "The file has changed on disk.",
                    "Choose which version to keep, then save again.");
        }
        RequestDocument document = edited.get();
        document.save(target);
        FileStamp stamp = FileStamp.of(target);
        // If the file has been changed or deleted already, the next look must not take that for this save.

        return new OnDisk(
                target,
                stamp.size() == document.source().bytes().length ? stamp : new FileStamp(0, 0, ""),
                document,
                List.of());
    }

    /** Every folder has settings to edit, though they have no file until they are saved. */
    public boolean isUnwrittenFolderFile() {
        return isMissing() && RequestDocument.isFolderFile(file);
    }

    public boolean canBeOpened() {
        return !isMissing() || isUnwrittenFolderFile();
    }
}
