package dev.sello.secrets.dotenv;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One {@code .env} file, losslessly. */
public record EnvDocument(TextFile source, Place place, List<EnvLine> lines, List<Problem> warnings) {
    public static final int MAX_MEBIBYTES = 4;

    public static EnvDocument read(Path file) {
        return parse(TextFile.read(file, MAX_MEBIBYTES), Place.of(file));
    }

    public static EnvDocument parse(TextFile source, Place place) {
        return EnvParser.parse(source, place);
    }

    public Path path() {
        return Path.of(place.file());
    }

    public String fileName() {
        return String.valueOf(path().getFileName());
    }

    /** Every entry in file order, repeated keys included. */
    public List<EnvLine.Entry> entries() {
        return lines.stream()
                .filter(EnvLine.Entry.class::isInstance)
                .map(EnvLine.Entry.class::cast)
                .toList();
    }

    /** An empty document if the file is not there. */
    public static EnvDocument readOrEmpty(Path file) {
        return Files.exists(file) ? read(file) : parse(TextFile.of(""), Place.of(file));
    }

    public static boolean isKey(String name) {
        return name.matches(EnvParser.KEY);
    }

    /** The message does not repeat the text, which may be NAME=value. */
    public static void requireKey(String name) {
        if (!isKey(name)) {
            throw new Failure(
                    Kind.USAGE, "That is not a valid variable name.", "A name has letters, digits, _, . and -.");
        }
    }

    /** The entry in force for a key. */
    public Optional<EnvLine.Entry> find(String key) {
        return entries().stream().filter(entry -> entry.key().equals(key)).reduce((earlier, later) -> later);
    }

    /** Gives these entries new right-hand sides. Every other line keeps its bytes. */
    public EnvDocument withRightSides(Map<EnvLine.Entry, String> changes) {
        return withText(lines.stream()
                .map(line -> line instanceof EnvLine.Entry entry && changes.containsKey(entry)
                        ? entry.head() + changes.get(entry) + entry.lineEnd()
                        : line.raw())
                .collect(joining()));
    }

    /** Sets values that are already quoted, in place where the key exists and otherwise at the end. */
    public EnvDocument withQuoted(Map<String, String> values) {
        Map<String, EnvLine.Entry> last = new HashMap<>();
        entries().forEach(entry -> last.put(entry.key(), entry));
        Map<EnvLine.Entry, String> changes = new HashMap<>();
        StringBuilder added = new StringBuilder();
        values.forEach((key, quoted) -> {
            requireKey(key);
            EnvLine.Entry entry = last.get(key);
            if (entry == null) {
                added.append(key).append('=').append(quoted).append(source.lineEnd());
            } else {
                changes.put(entry, entry.rightSideWith(quoted));
            }
        });
        String text = withRightSides(changes).source.text();
        boolean endsOpen = !added.isEmpty() && !text.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r");
        EnvDocument result = withText(text + (endsOpen ? source.lineEnd() : "") + added);
        // A quote that is open on an earlier line would be closed by the new value's, and swallow the lines between.
        Set<String> expected = new HashSet<>(last.keySet());
        expected.addAll(values.keySet());
        if (!result.entries().stream()
                .map(EnvLine.Entry::key)
                .collect(Collectors.toSet())
                .equals(expected)) {
            throw new Failure(
                    Kind.FILE,
                    warnings.isEmpty()
                            ? place
                            : requireNonNullElse(warnings.get(0).place(), place),
                    "A broken line would change how the new value is read, so nothing was written.",
                    "Correct it first; sello env check lists such lines.");
        }
        return result;
    }

    public EnvDocument without(String key) {
        return keeping(
                line -> !(line instanceof EnvLine.Entry entry && entry.key().equals(key)));
    }

    public EnvDocument keeping(Predicate<EnvLine> kept) {
        return withText(lines.stream().filter(kept).map(EnvLine::raw).collect(joining()));
    }

    private EnvDocument withText(String text) {
        return parse(source.withText(text), place);
    }

    /** Makes a change and saves it, as {@link #replace} does. The first try is outside the lock, since it may ask for a password; if the file has changed by then, the change is made again on what is there. */
    public Optional<Problem> edit(UnaryOperator<EnvDocument> change) {
        EnvDocument changed = change.apply(this);
        return FileEdit.locked(path(), () -> {
            EnvDocument now = readOrEmpty(path());
            return (now.source.equals(source) ? changed : change.apply(now)).replace(now);
        });
    }

    /** Writes this over the file that {@code original} was read from, unless someone has changed that since. Returns what {@link #saveAs} does. */
    public Optional<Problem> replace(EnvDocument original) {
        return FileEdit.locked(path(), () -> {
            if (!readOrEmpty(path()).source.equals(original.source)) {
                throw new Failure(
                        Kind.FILE, place, "The file changed in the meantime, so it was left alone.", "Try again.");
            }
            return source.equals(original.source) && Files.exists(path()) ? Optional.empty() : saveAs(path());
        });
    }

    /** A file that this creates is readable by the owner alone. Returns a warning if its encoding had to change. */
    public Optional<Problem> saveAs(Path file) {
        byte[] bytes = source.bytes();
        if (bytes.length > MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(file),
                    "The result would be larger than the limit of " + MAX_MEBIBYTES + " MiB.",
                    "Nothing was written.");
        }
        FileEdit.locked(file, () -> AtomicFile.writePrivate(file, bytes));
        return source.reencodingWarning(Place.of(file));
    }
}
