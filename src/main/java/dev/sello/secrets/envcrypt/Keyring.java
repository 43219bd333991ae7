package dev.sello.secrets.envcrypt;

import static java.util.Objects.requireNonNull;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.dotenv.EnvValue;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.password.Passwords;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Decrypts values as they are needed. It keeps passwords and what they opened in memory, until it is locked. */
public final class Keyring {
    /** Tried when a value does not open, to tell a wrong password from an altered value. */
    private static final int WITNESSES = 2;

    private final KeyFile keyFile;
    private final Passwords passwords;
    private final PasswordCipher cipher = new PasswordCipher();
    private final AtomicReference<Memory> memory = new AtomicReference<>(new Memory());
    private final Object asking = new Object();
    private volatile Duration lifetime = Duration.ZERO;
    private volatile Runnable onChange = () -> {};

    /** Replaced whole by a lock, so that work still under way cannot put anything back. */
    private static final class Memory {
        private final Map<Place, String> passwords = new ConcurrentHashMap<>();
        private final Map<String, String> opened = new ConcurrentHashMap<>();
    }

    public Keyring(KeyFile keyFile, Passwords passwords) {
        this.keyFile = keyFile;
        this.passwords = passwords;
    }

    public KeyFile keyFile() {
        return keyFile;
    }

    /** How long a password is kept after it is entered; zero means until {@link #lock}. It applies to one kept now too. */
    public void forgetAfter(Duration duration) {
        lifetime = duration;
        scheduleLock(requireNonNull(memory.get()));
    }

    /** The listener is called on any thread. */
    public void onChange(Runnable listener) {
        onChange = listener;
    }

    public boolean isUnlocked() {
        return !requireNonNull(memory.get()).passwords.isEmpty();
    }

    public void lock() {
        memory.set(new Memory());
        onChange.run();
    }

    private void scheduleLock(Memory kept) {
        Duration planned = lifetime;
        WeakReference<Memory> weak = new WeakReference<>(kept);
        if (!planned.isZero() && !kept.passwords.isEmpty()) {
            CompletableFuture.delayedExecutor(planned.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> {
                        if (planned.equals(lifetime)
                                && requireNonNull(memory.get()).equals(weak.get())) {
                            lock();
                        }
                    });
        }
    }

    /** How many slow key derivations this has made. */
    public long derivations() {
        return cipher.derivations();
    }

    /** The final value of a name, with whatever it depends on decrypted. */
    public String value(EnvVariables variables, EnvVariables.Definition definition) {
        return variables.value(definition, found -> open(found.file(), found.entry()));
    }

    EnvValue open(EnvDocument file, EnvLine.Entry entry) {
        return switch (Form.of(entry)) {
            case PLAIN -> entry.value();
            case KEY_FILE -> new EnvValue(plainText(file, entry), true, 0, 0);
            case PASSWORD ->
                EnvQuoting.parse(plainText(file, entry))
                        .orElseThrow(() -> failure(
                                file,
                                entry,
                                "only the first line of its value was encrypted.",
                                "Decrypt the file and encrypt it again with Sello."));
        };
    }

    /** What an encrypted entry holds, asking for the file's password if that is needed and not known. */
    String plainText(EnvDocument file, EnvLine.Entry entry) {
        String stored = entry.value().text();
        Form form = Form.of(entry);
        boolean dotenvx = form == Form.KEY_FILE
                && file.entries().stream().anyMatch(other -> other.key().startsWith("DOTENV_PUBLIC_KEY"));
        try {
            if (!form.isWellFormed(stored)) {
                throw new Failure(
                        Kind.PASSWORD,
                        "it is truncated, or not in the " + form.prefix() + " form of envcrypt.",
                        "Restore it, or set it again.");
            }
            return form == Form.KEY_FILE
                    ? KeyCipher.decrypt(keyFile.read(), stored)
                            .orElseThrow(() -> new Failure(
                                    Kind.PASSWORD,
                                    "the key in " + keyFile.path() + " is the wrong one, or the value was altered.",
                                    "Compare keys with sello env status."))
                    : withPassword(file, stored)
                            .orElseThrow(() -> new Failure(
                                    Kind.PASSWORD,
                                    "it was altered, or has another password than the rest of the file.",
                                    "Restore it, or set it again."));
        } catch (Failure cause) {
            String message = cause.problem().message();
            throw dotenvx
                    ? failure(
                            file,
                            entry,
                            "the file was encrypted by dotenvx, which uses the same prefix but another cipher.",
                            "Decrypt it with dotenvx first.")
                    : failure(
                            file,
                            entry,
                            message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1),
                            cause.problem().hint());
        }
    }

    private static Failure failure(EnvDocument file, EnvLine.Entry entry, String cause, String hint) {
        return new Failure(
                Kind.PASSWORD, file.place().at(entry.line(), 0), "Cannot decrypt " + entry.key() + ": " + cause, hint);
    }

    private Optional<String> withPassword(EnvDocument file, String stored) {
        Memory kept = requireNonNull(memory.get());
        String known = kept.passwords.get(file.place());
        Optional<String> plain = known == null ? Optional.empty() : decrypt(kept, known, stored);
        return plain.or(() -> decrypt(kept, password(kept, file, stored), stored));
    }

    private Optional<String> decrypt(Memory kept, String password, String stored) {
        // The password is part of the key, so that a wrong one never passes on the strength of an earlier result.
        String key = stored + "\n" + password;
        Optional<String> plain = Optional.ofNullable(kept.opened.get(key)).or(() -> cipher.decrypt(password, stored));
        plain.ifPresent(text -> kept.opened.put(key, text));
        return plain;
    }

    /** One question at a time, so that sends which wait for the same password ask once. */
    private String password(Memory kept, EnvDocument file, String wanted) {
        List<String> proofs = Stream.concat(
                        Stream.of(wanted),
                        Form.PASSWORD.entriesIn(file).stream()
                                .map(entry -> entry.value().text()))
                .filter(Form.PASSWORD::isWellFormed)
                .distinct()
                .limit(1 + WITNESSES)
                .toList();
        Function<String, Optional<String>> attempt = password -> Optional.of(password)
                .filter(typed -> proofs.stream()
                        .anyMatch(proof -> decrypt(kept, typed, proof).isPresent()));
        synchronized (asking) {
            return remember(
                    kept,
                    file,
                    kept.passwords.values().stream()
                            .distinct()
                            .map(attempt)
                            .flatMap(Optional::stream)
                            .findFirst()
                            .orElseGet(() -> passwords.unlock(file.fileName(), attempt)));
        }
    }

    private String remember(Memory kept, EnvDocument file, String password) {
        if (kept.passwords.put(file.place(), password) == null) {
            scheduleLock(kept);
            onChange.run();
        }
        return password;
    }

    /** Asks for the file's password now, if it has one. */
    public void unlock(EnvDocument file) {
        Form.PASSWORD.entriesIn(file).stream()
                .findFirst()
                .ifPresent(entry -> password(
                        requireNonNull(memory.get()), file, entry.value().text()));
    }

    /** Encrypts under the key or password that the file already uses, so that one file never ends up with two. */
    UnaryOperator<String> encryptor(Form form, EnvDocument file) {
        List<EnvLine.Entry> existing = form.entriesIn(file).stream()
                .filter(entry -> form.isWellFormed(entry.value().text()))
                .toList();
        if (form == Form.KEY_FILE) {
            byte[] key = keyFile.read();
            if (!existing.isEmpty()
                    && existing.stream()
                            .allMatch(entry ->
                                    KeyCipher.decrypt(key, entry.value().text()).isEmpty())) {
                plainText(file, existing.get(0)); // throws, with the reason
            }
            return value -> KeyCipher.encrypt(key, value);
        }
        Memory kept = requireNonNull(memory.get());
        String password = existing.isEmpty()
                ? remember(kept, file, passwords.create(file.fileName()))
                : password(kept, file, existing.get(0).value().text());
        return plain -> cipher.encrypt(password, plain);
    }
}
