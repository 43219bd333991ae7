package dev.sello.store.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DamagedStore;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Percent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps each draft as a request file under one comment line, so that it can be rescued by hand too. */
public final class Drafts {
    private static final long VERSION = 1;
    private static final Pattern HEADER =
            Pattern.compile("# sello-draft ([0-9]{1,9})(?: base=(\\S*) file=(\\S*)\\r?\\n)?");
    private static final int MAX_MEBIBYTES = 512;

    private final Path folder;

    public Drafts(DataFolders folders) {
        this.folder = folders.data().resolve("drafts");
    }

    public List<Draft> load(Consumer<Problem> report) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Draft> drafts = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(RequestDocument::isRequestFile)
                    .sorted()
                    .forEach(file -> read(file, report).ifPresent(drafts::add));
        } catch (IOException e) {
            report.accept(FileErrors.reading(folder, e).problem());
        }
        return drafts;
    }

    private static Optional<Draft> read(Path file, Consumer<Problem> report) {
        try {
            String text = TextFile.read(file, MAX_MEBIBYTES).text();
            Matcher header = HEADER.matcher(text);
            boolean found = header.lookingAt();
            if (found && Long.parseLong(header.group(1)) > VERSION) {
                report.accept(DamagedStore.newer(file, Long.parseLong(header.group(1))));
            } else if (found && header.group(3) != null) {
                Path edited = header.group(3).isEmpty() ? null : Path.of(Percent.decode(header.group(3)));
                TextFile source = TextFile.of(text.substring(header.end()));
                return Optional.of(new Draft(
                        RequestDocument.nameOf(file),
                        edited,
                        header.group(2),
                        edited != null && RequestDocument.isFolderFile(edited)
                                ? RequestDocument.parseFolder(source, Place.of(file))
                                : RequestDocument.parse(source, Place.of(file))));
            } else {
                report.accept(DamagedStore.setAside(file, "it does not start like a draft."));
            }
        } catch (Failure | InvalidPathException damaged) {
            report.accept(DamagedStore.setAside(file, "it is not a readable request."));
        }
        return Optional.empty();
    }

    public void save(Draft draft) {
        String header = "# sello-draft " + VERSION + " base=" + draft.base() + " file="
                + Percent.component(Objects.toString(draft.file(), "")) + "\n";
        AtomicFile.writePrivate(
                fileOf(draft.id()), (header + draft.document().source().text()).getBytes(UTF_8));
    }

    public void delete(String id) {
        FileErrors.delete(fileOf(id));
    }

    private Path fileOf(String id) {
        return folder.resolve(id + RequestDocument.EXTENSION);
    }
}
