package dev.sello.transfer.importer;

import dev.sello.cartero.RequestDocument;
import dev.sello.content.Job;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Changes to the files of a folder that were planned earlier. All are written, or none. */
public final class PlannedWrites {
    private final Path folder;
    private final Map<Path, Write> writes = new LinkedHashMap<>();

    /** A file's text as it was read, if it was there, and as it will be. */
    private record Write(Optional<TextFile> before, TextFile after) {}

    public PlannedWrites(Path folder) {
        this.folder = folder;
    }

    public void create(Path file, TextFile text) {
        writes.put(file, new Write(Optional.empty(), text));
    }

    public void replace(Path file, TextFile before, TextFile after) {
        writes.put(file, new Write(Optional.of(before), after));
    }

    public boolean isEmpty() {
        return writes.isEmpty();
    }

    public void write(Job job) {
        FileEdit.locked(folder, () -> {
            try (FileBatch files = new FileBatch(folder)) {
                int done = 0;
                for (Map.Entry<Path, Write> write : writes.entrySet()) {
                    job.advance(done++, writes.size());
                    FileEdit.locked(write.getKey(), () -> {
                        requireUnchanged(write.getKey(), write.getValue().before());
                        files.write(
                                folder.relativize(write.getKey()),
                                write.getValue().after().bytes(),
                                false);
                    });
                }
                files.keep();
            }
        });
    }

    private static void requireUnchanged(Path file, Optional<TextFile> before) {
        Optional<String> now = Optional.of(file)
                .filter(Files::exists)
                .map(there ->
                        TextFile.read(there, RequestDocument.MAX_MEBIBYTES).text());
        if (!now.equals(before.map(TextFile::text))) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(file),
                    "This file has changed since it was compared, so nothing was written.",
                    "Try again.");
        }
    }
}
