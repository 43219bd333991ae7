package dev.sello.ui.document;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.files.FileStamp;
import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
import dev.sello.run.RequestFiles;
import dev.sello.session.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
}
