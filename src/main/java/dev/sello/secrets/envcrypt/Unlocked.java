package dev.sello.secrets.envcrypt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DamagedStore;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.files.LockFile;
import dev.sello.platform.files.OwnerOnly;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvLine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file that is decrypted on disk for a while. A record of it outlives a kill, so that it can be locked later. */
public final class Unlocked {
    private static final long VERSION = 1;

    private final Path file;
    private final Path record;
    private final EnvCrypt crypt;
    private final LockFile lock;
    private final EnvDocument original;
    private final Map<EnvLine.Entry, String> decrypted;
    private boolean closed;

    /** How closing went. It is whole if no value that was encrypted is known to be readable still. */
    public record Closed(boolean whole, List<Problem> warnings) {}

    private Unlocked(
            Path file,
            Path record,
            EnvCrypt crypt,
            LockFile lock,
            EnvDocument original,
            Map<EnvLine.Entry, String> decrypted) {
        this.file = file;
        this.record = record;
        this.crypt = crypt;
        this.lock = lock;
        this.original = original;
        this.decrypted = decrypted;
    }

    /** Decrypts in memory; nothing is written before {@link #open}. */
    public static Unlocked prepare(Path file, DataFolders folders, EnvCrypt crypt) {
        EnvDocument original = EnvDocument.read(file);
        Map<EnvLine.Entry, String> decrypted = crypt.plainRightSides(original, key -> true);
        return new Unlocked(file, recordOf(file, folders), crypt, claim(file, folders), original, decrypted);
    }

    /** Takes over a file that was left open, so that it can be closed. */
    public static Unlocked resume(Path file, DataFolders folders, EnvCrypt crypt) {
        Path record = recordOf(file, folders);
        String[] parts =
                TextFile.read(record, 2 * EnvDocument.MAX_MEBIBYTES).text().split("\n", 2);
        Matcher header = Pattern.compile("# sello-unlocked ([0-9]{1,9})\\b.*").matcher(parts[0]);
        if (!header.matches() || parts.length < 2) {
            throw new Failure(DamagedStore.setAside(record, "encrypt " + file + " again with sello env encrypt."));
        }
        if (Long.parseLong(header.group(1)) > VERSION) {
            throw new Failure(DamagedStore.newer(record, Long.parseLong(header.group(1))));
        }
        EnvDocument original = EnvDocument.parse(TextFile.of(parts[1]), Place.of(file));
        Map<EnvLine.Entry, String> decrypted = crypt.plainRightSides(original, key -> true);
        return new Unlocked(file, record, crypt, claim(file, folders), original, decrypted);
    }

    /** True if an unlock of this file ended without encrypting it again. */
    public static boolean wasLeftOpen(Path file, DataFolders folders) {
        if (!Files.isDirectory(folders.data().resolve("unlocked")) || !Files.exists(recordOf(file, folders))) {
            return false;
        }
        Optional<LockFile> free = LockFile.tryAcquire(lockOf(file, folders));
        free.ifPresent(LockFile::close);
        return free.isPresent() && !isEncryptedAgain(file, folders);
    }

    /** By other means, such as a checkout. */
    private static boolean isEncryptedAgain(Path file, DataFolders folders) {
        EnvDocument now = EnvDocument.readOrEmpty(file);
        Set<String> secret = EnvDocument.read(recordOf(file, folders)).entries().stream()
                .filter(entry -> Form.of(entry) != Form.PLAIN)
                .map(EnvLine.Entry::key)
                .collect(Collectors.toSet());
        boolean again = !secret.isEmpty()
                && Form.of(now) != Form.PLAIN
                && !Leftovers.hasBrokenEntry(now, secret)
                && Form.PLAIN.entriesIn(now).stream()
                        .noneMatch(entry -> secret.contains(entry.key())
                                && !entry.value().text().isEmpty());
        if (again) {
            FileErrors.delete(recordOf(file, folders));
        }
        return again;
    }

    public static Problem leftOpen(Path file) {
        return new Problem(
                Kind.FILE,
                Place.of(file),
                "This file was left open: an unlock ended without encrypting it again.",
                "Lock it with sello env lock " + file + ".");
    }

    /** Fails while another process has the file unlocked. */
    public static void requireNotOpen(Path file, DataFolders folders) {
        if (Files.exists(recordOf(file, folders))) {
            claim(file, folders).close();
        }
    }

    private static LockFile claim(Path file, DataFolders folders) {
        OwnerOnly.createFolder(folders.data().resolve("unlocked"));
        return LockFile.tryAcquire(lockOf(file, folders))
                .orElseThrow(() -> new Failure(
                        Kind.USAGE,
                        Place.of(file),
                        "Another sello env unlock has this file open.",
                        "Wait for it, or end it with Ctrl+C."));
    }

    private static Path recordOf(Path file, DataFolders folders) {
        return folders.data()
                .resolve("unlocked")
                .resolve(UUID.nameUUIDFromBytes(
                                FileErrors.realPath(file).toString().getBytes(UTF_8))
                        .toString());
    }

    private static Path lockOf(Path file, DataFolders folders) {
        return Path.of(recordOf(file, folders) + ".lock");
    }

    /** The record goes first, and holds only ciphertext and the names of the plain keys. */
    public synchronized Optional<Problem> open() {
        if (closed) {
            return Optional.empty();
        }
        String entries = original.entries().stream()
                .map(entry -> entry.key() + "="
                        + (Form.of(entry) != Form.PLAIN
                                ? entry.value().text()
                                : entry.value().text().isEmpty() ? "" : "plain")
                        + "\n")
                .collect(joining());
        AtomicFile.writePrivate(record, ("# sello-unlocked " + VERSION + "\n" + entries).getBytes(UTF_8));
        return original.withRightSides(decrypted).replace(original);
    }

    /** Encrypts again, keeping edits. An unchanged value gets its old ciphertext back, so git sees no change in it. */
    public synchronized Closed close() {
        try (lock) {
            Closed outcome = FileEdit.locked(file, () -> Files.exists(file) ? closeFile() : closeMissing());
            closed = true;
            return outcome;
        }
    }

    private Closed closeMissing() {
        FileErrors.delete(record);
        return new Closed(
                false,
                List.of(new Problem(
                        Kind.FILE,
                        Place.of(file),
                        "The file is gone.",
                        "If it was moved, it is in clear there: use sello env encrypt --in-place.")));
    }

    private Closed closeFile() {
        List<Problem> frozen = new ArrayList<>();
        EnvDocument result;
        try {
            EnvDocument edited = EnvDocument.read(file);
            result = encryptAgain(edited, frozen::add);
            result.replace(edited).ifPresent(frozen::add);
        } catch (Failure failure) {
            Problem cause = failure.problem();
            throw new Failure(new Problem(
                            cause.kind(),
                            cause.place(),
                            "The file is still in plain text. " + cause.message(),
                            (cause.hint() + " Then run sello env lock " + file + ".").strip())
                    .orAt(Place.of(file)));
        }
        Map<String, String> rightSides = new HashMap<>();
        decrypted.forEach((entry, plain) -> rightSides.put(entry.key(), plain));
        // The record stays for a broken line, so that it can be locked once it is mended.
        if (!Leftovers.hasBrokenEntry(result, rightSides.keySet())) {
            FileErrors.delete(record);
        }
        List<Problem> readable = Leftovers.in(result, rightSides);
        return new Closed(
                readable.isEmpty(),
                Stream.concat(readable.stream(), frozen.stream()).toList());
    }

    private EnvDocument encryptAgain(EnvDocument edited, Consumer<Problem> warn) {
        Map<String, String> ciphertexts = new HashMap<>();
        decrypted.forEach((entry, plain) ->
                ciphertexts.put(entry.key() + "=" + plain.replaceFirst("\r\\z", ""), entry.rightSide()));
        Map<EnvLine.Entry, String> unchanged = new HashMap<>();
        edited.entries()
                .forEach(entry -> Optional.ofNullable(ciphertexts.get(entry.key() + "=" + entry.rightSide()))
                        .ifPresent(old -> unchanged.put(entry, old)));
        Map<String, Form> forms = new HashMap<>();
        original.entries().stream()
                .filter(entry -> !entry.value().text().isEmpty())
                .forEach(entry -> forms.merge(
                        entry.key(), Form.of(entry), (earlier, later) -> later == Form.PLAIN ? earlier : later));
        Form usual = Form.of(original);
        EnvDocument result = edited.withRightSides(unchanged);
        for (Form form : List.of(Form.KEY_FILE, Form.PASSWORD)) {
            Predicate<String> chosen = key -> forms.getOrDefault(key, usual) == form;
            EnvCrypt.frozenReferences(result, form, chosen).forEach(warn);
            result = crypt.encrypt(result, form, chosen, original);
        }
        return result;
    }
}
