package dev.sello.collection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Deleted requests and folders. Each lies in a folder of its own, beside a note of where it was. */
public final class Trash {
    private static final String NOTE = "origin";
    private static final String CONTENT = "content";

    private final Path folder;

    /** Something that can be put back. */
    public record Deleted(Path kept, Path origin) {}

    public Trash(DataFolders folders) {
        this.folder = folders.data().resolve("trash");
    }

    public Deleted delete(Path path) {
        Path kept = folder.resolve(System.currentTimeMillis() + "-" + UUID.randomUUID());
        AtomicFile.writePrivate(kept.resolve(NOTE), path.toString().getBytes(UTF_8));
        FileMoves.move(path, kept.resolve(CONTENT));
        return new Deleted(kept, path);
    }

    /** The newest first. */
    public List<Deleted> list() {
        return Arrays.stream(requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted(Comparator.reverseOrder())
                .map(folder::resolve)
                .filter(kept -> Files.exists(kept.resolve(CONTENT), LinkOption.NOFOLLOW_LINKS))
                .map(kept -> new Deleted(
                        kept, Path.of(TextFile.read(kept.resolve(NOTE), 1).text())))
                .toList();
    }

    public Path restore(Deleted deleted) {
        FileMoves.move(deleted.kept().resolve(CONTENT), deleted.origin());
        erase(deleted);
        return deleted.origin();
    }

    public void erase(Deleted deleted) {
        try (Stream<Path> all = Files.walk(deleted.kept())) {
            all.sorted(Comparator.reverseOrder()).toList().forEach(FileErrors::delete);
        } catch (IOException e) {
            throw FileErrors.writing(deleted.kept(), e);
        }
    }
}
