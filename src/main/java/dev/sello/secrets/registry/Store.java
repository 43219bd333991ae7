package dev.sello.secrets.registry;

import static java.util.Objects.requireNonNullElse;

import dev.sello.platform.files.FileStamp;
import dev.sello.platform.sqlite.Database;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.envcrypt.Gcm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The registry's file: its life cycle and its key. Only the holder of the lock file has one. */
final class Store implements AutoCloseable {
    private static final Database.Schema SCHEMA = new Database.Schema(
            0x53656c52,
            1,
            List.of(
                    "CREATE TABLE master (wrapped_key BLOB NOT NULL)",
                    """
            CREATE TABLE secrets (name TEXT PRIMARY KEY, value BLOB NOT NULL, notes BLOB NOT NULL, provider TEXT NOT NULL,
              tool TEXT NOT NULL, revision INTEGER NOT NULL)""",
                    """
            CREATE TABLE bindings (project TEXT NOT NULL, environment TEXT NOT NULL, variable TEXT NOT NULL,
              secret TEXT NOT NULL REFERENCES secrets ON DELETE CASCADE, seal BLOB NOT NULL, PRIMARY KEY (project, environment, variable))""",
                    "CREATE INDEX bindings_by_secret ON bindings (secret)",
                    "CREATE TABLE environments (project TEXT NOT NULL, name TEXT NOT NULL, PRIMARY KEY (project, name))",
                    """
            CREATE TABLE copies (file TEXT NOT NULL, variable TEXT NOT NULL, secret TEXT NOT NULL REFERENCES secrets ON DELETE CASCADE,
              revision INTEGER NOT NULL, PRIMARY KEY (file, variable))"""));

    private final Path file;
    private final Vault vault;
    private @Nullable Database database;
    private String openedIdentity = "";

    Store(Path file, Vault vault) {
        this.file = file;
        this.vault = vault;
    }

    static Failure missing() {
        return new Failure(Kind.NOT_FOUND, "There is no secrets registry yet.", "Create one with sello secrets init.")
                .inWindow("Create one under Secrets.");
    }

    boolean exists() {
        return Files.exists(file);
    }

    /** Opened on first use, and again if the file has been swapped. */
    Database database() {
        FileStamp stamp = FileStamp.of(file);
        if (stamp.equals(FileStamp.MISSING)) {
            throw missing();
        }
        if (database == null || !stamp.identity().equals(openedIdentity)) {
            close();
            database = Database.open(file, SCHEMA);
            openedIdentity = stamp.identity();
        }
        return database;
    }

    /** No password means plain text. */
    void create(Optional<String> password) {
        if (exists()) {
            throw new Failure(Kind.USAGE, Place.of(file), "There is a registry already.", "Nothing was changed.");
        }
        byte[] key = Gcm.random(Gcm.KEY_BYTES);
        byte[] wrapped = password.map(given -> MasterKey.wrap(key, given)).orElse(new byte[0]);
        Database.create(file, SCHEMA, fresh -> fresh.execute("INSERT INTO master VALUES (?)", (Object) wrapped));
        vault.keep(wrapped, key);
    }

    private byte[] wrappedKey() {
        return database()
                .query("SELECT wrapped_key FROM master", row -> requireNonNullElse(row.getBytes(1), new byte[0]))
                .stream()
                .findFirst()
                .orElseThrow(() -> new Failure(
                        Kind.DAMAGED, Place.of(file), "The registry's key is missing.", "Restore a backup."));
    }

    boolean isEncrypted() {
        return wrappedKey().length > 0;
    }

    boolean isLocked() {
        return isEncrypted() && !vault.opens(wrappedKey());
    }

    /** Throws if the registry is locked. */
    Seal seal() {
        byte[] wrapped = wrappedKey();
        return wrapped.length == 0 ? Seal.PLAIN : vault.seal(wrapped);
    }

    void unlock(String password) {
        if (isEncrypted()) {
            vault.keep(wrappedKey(), MasterKey.unwrap(wrappedKey(), password));
        }
    }

    void lock() {
        vault.lock();
    }

    /** Seals every row again under a new data key, or under none. The old password is needed even while unlocked. */
    void rekey(String password, Optional<String> newPassword) {
        Seal old = isEncrypted() ? new Seal(MasterKey.unwrap(wrappedKey(), password)) : Seal.PLAIN;
        byte[] key = Gcm.random(Gcm.KEY_BYTES);
        byte[] wrapped = newPassword.map(given -> MasterKey.wrap(key, given)).orElse(new byte[0]);
        Database open = database();
        open.transaction(() -> {
            new Tables(open, () -> old).reseal(newPassword.isPresent() ? new Seal(key) : Seal.PLAIN);
            open.execute("UPDATE master SET wrapped_key = ?", (Object) wrapped);
        });
        vault.keep(wrapped, key);
        open.execute("VACUUM"); // leaves no page with the old content
    }

    void backUp(Path target) {
        if (Files.exists(target)) {
            throw new Failure(
                    Kind.FILE, Place.of(target), "A file of that name is there already.", "Choose another name.");
        }
        database().copyTo(target);
    }

    /** Returns where the registry that was there has been kept, if there was one. */
    Optional<Path> restore(Path backup) {
        close();
        return Database.restore(backup, file, SCHEMA);
    }

    @Override
    public void close() {
        if (database != null) {
            database.close();
            database = null;
        }
    }
}
