package dev.sello.collection;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Replaces a text, letter for letter, in the requests and settings of a folder. Nothing is written until asked. */
public record Replacement(String find, String with) {
    private static final int CONTEXT = 40;
    private static final int LONGEST_LINE = 240;
    /** One line as it may be shown: secrets are masked, and a long line is cut. */
    public record Line(int number, String before, String after, boolean inSecret) {}
    /** What would happen to one file. One that is refused has no lines, since its secrets cannot be told. */
    public record FileChange(Path file, TextFile original, int matches, List<Line> lines, Optional<Problem> refusal) {}
    /** The files that were changed, and why each of the others was not. */
    public record Outcome(List<Path> written, List<Problem> refused) {}

    public Replacement {
        if (find.isEmpty() || (find + with).chars().anyMatch(c -> c == '\n' || c == '\r')) {
            throw new Failure(
                    Kind.USAGE, "The text to find cannot be empty, and neither text can have a line break.", "");
        }
    }
    /** Throws {@link CancellationException} once the caller no longer wants it. */
    public List<FileChange> preview(Path folder, BooleanSupplier wanted) {
        List<FileChange> changes = new ArrayList<>();
        Path settings = folder.resolve(RequestDocument.FOLDER_FILE);
        if (Files.isRegularFile(settings)) {
            inspect(settings).ifPresent(changes::add);
        }
        for (RequestFiles.Entry entry : RequestFiles.list(folder)) {
            if (!wanted.getAsBoolean()) {
                throw new CancellationException();
            }
            changes.addAll(
                    entry.folder()
                            ? preview(entry.path(), wanted)
                            : inspect(entry.path()).stream().toList());
        }
        return changes;
    }

    private Optional<FileChange> inspect(Path file) {
        TextFile source = TextFile.of("");
        try {
            source = TextFile.read(file, RequestDocument.MAX_MEBIBYTES);
            if (!source.text().contains(find)) {
                return Optional.empty();
            }
            LineMask mask = new LineMask(List.of(
                    parse(file, source, "This file has an error").request(),
                    edited(file, source).request()));
            return Optional.of(
                    new FileChange(file, source, count(source.text()), lines(source.text(), mask), Optional.empty()));
        } catch (Failure refused) {
            return Optional.of(
                    new FileChange(file, source, count(source.text()), List.of(), Optional.of(refused.problem())));
        }
    }

    private RequestDocument edited(Path file, TextFile source) {
        TextFile changed = source.withText(source.text().replace(find, with));
        if (changed.reencodingWarning(Place.of(file)).isPresent()) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(file),
                    "This file's encoding cannot hold the replacement, so it is left alone.",
                    "Save it as UTF-8 first.");
        }
        return parse(file, changed, "The replacement would break this file");
    }
    /** Only the place of an error is passed on, since a parser may quote a piece of a secret. */
    private static RequestDocument parse(Path file, TextFile source, String fault) {
        try {
            return RequestDocument.isFolderFile(file)
                    ? RequestDocument.parseFolder(source, Place.of(file))
                    : RequestDocument.parse(source, Place.of(file));
        } catch (Failure broken) {
            throw new Failure(
                    Kind.FILE,
                    Objects.requireNonNullElse(broken.problem().place(), Place.of(file)),
                    fault + ", so it is left alone.",
                    "");
        }
    }

    private List<Line> lines(String text, LineMask mask) {
        List<Line> found = new ArrayList<>();
        List<String> all = text.lines().toList();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).contains(find)) {
                // Made from the masked line, so that renaming a secret does not uncover its value.
                String before = mask.hide(all.get(i));
                String after = mask.hide(before.replace(find, with));
                int start = Math.max(0, Math.min(before.indexOf(find), after.length()) - CONTEXT);
                found.add(new Line(
                        i + 1, excerpt(before, start), excerpt(after, start), count(before) < count(all.get(i))));
            }
        }
        return found;
    }

    private static String excerpt(String line, int start) {
        int end = Math.min(line.length(), start + LONGEST_LINE);
        return (start > 0 ? "…" : "") + line.substring(start, end).strip() + (end < line.length() ? "…" : "");
    }

    private int count(String text) {
        return (text.length() - text.replace(find, "").length()) / find.length();
    }
    /** Each file stands alone: one that is refused does not stop the others. */
    public Outcome write(List<FileChange> changes) {
        List<Path> written = new ArrayList<>();
        List<Problem> refused = new ArrayList<>();
        for (FileChange change : changes) {
            try {
                change.refusal().ifPresent(problem -> {
                    throw new Failure(problem);
                });
                FileEdit.locked(change.file(), () -> rewrite(change));
                written.add(change.file());
            } catch (Failure failure) {
                refused.add(failure.problem());
            }
        }
        return new Outcome(written, refused);
    }

    private void rewrite(FileChange change) {
        Path file = change.file();
        if (!TextFile.read(file, RequestDocument.MAX_MEBIBYTES).equals(change.original())) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(file),
                    "This file has changed since the preview, so it is left alone.",
                    "Search again.");
        }
        edited(file, change.original()).save(file);
    }
    /** Such as "3 matches in 2 files". Refused files do not count. */
    public static String summary(List<FileChange> changes) {
        List<FileChange> possible =
                changes.stream().filter(change -> change.refusal().isEmpty()).toList();
        int matches = possible.stream().mapToInt(FileChange::matches).sum();
        return matches
                + (matches == 1 ? " match in " : " matches in ")
                + possible.size()
                + (possible.size() == 1 ? " file" : " files");
    }
    /** Either text may be a secret. */
    @Override
    public String toString() {
        return "Replacement";
    }
}
