package dev.sello.secrets.registry;

import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.LockFile;
import dev.sello.platform.files.OwnerOnly;
import dev.sello.platform.sockets.UnixSockets;
import dev.sello.platform.sqlite.SqliteLibrary;
import java.nio.file.Path;
import java.util.Optional;

/** Where the registry, its lock and its socket are. */
public record RegistryFiles(DataFolders folders) {
    public Path database() {
        return folders.data().resolve("secrets.db");
    }

    public Path socket() {
        return UnixSockets.path(folders.data(), "secrets");
    }

    /** Whoever gets the lock opens the database itself, and so needs SQLite. A manager's clients never load it. */
    Optional<LockFile> tryLock() {
        Optional<LockFile> lock =
                LockFile.tryAcquire(OwnerOnly.createFolder(folders.data()).resolve("secrets.lock"));
        lock.ifPresent(held -> SqliteLibrary.load(folders.cache()));
        return lock;
    }
}
