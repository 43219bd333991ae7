package dev.sello.platform.sqlite;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DamagedStore;
import dev.sello.platform.files.FileErrors;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** One SQLite file. Deleted content is overwritten, and errors become failures that quote no data. Not thread-safe. */
public final class Database implements AutoCloseable {
    /** The endings of the files that SQLite keeps beside a database, and replays into whichever has that name. */
    public static final List<String> SIDE_FILES = List.of("-wal", "-shm", "-journal");

    private static final int NO_CODE = 0;
    private static final int BUSY = 5;
    private static final int LOCKED = 6;
    private static final int CORRUPT = 11;
    private static final int NOT_A_DATABASE = 26;
    private static final int GENERIC = 1;

    private final Path file;
    private final Connection connection;

    /** Reads one row. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** What a file must say about itself, and the statements that create it. */
    public record Schema(int applicationId, int version, List<String> statements) {}

    private Database(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
    }

    /** Opens a file that exists. One of another kind or a newer version is refused and left untouched. */
    public static Database open(Path file, Schema schema) {
        Database database = connect(file);
        try {
            long version = database.number("PRAGMA user_version");
            if (database.number("PRAGMA application_id") != schema.applicationId() || version < 1) {
                throw new Failure(damaged(file));
            }
            if (version > schema.version()) {
                throw new Failure(DamagedStore.newer(file, version));
            }
            return database;
        } catch (Failure refused) {
            database.close();
            throw refused;
        }
    }

    /** Builds the file under another name first, so that a crash never leaves half of one. */
    public static void create(Path file, Schema schema, Consumer<Database> fill) {
        Path fresh = freshName(file);
        AtomicFile.writePrivate(fresh, new byte[0]);
        try {
            try (Database database = connect(fresh)) {
                database.transaction(() -> {
                    database.execute("PRAGMA application_id = " + schema.applicationId());
                    database.execute("PRAGMA user_version = " + schema.version());
                    schema.statements().forEach(database::execute);
                    fill.accept(database);
                });
            }
            putInPlace(fresh, file);
        } finally {
            FileErrors.delete(fresh);
            deleteSideFiles(fresh);
        }
    }

    /** Replaces a closed file with a sound backup. Returns where the file that was there has been kept. */
    public static Optional<Path> restore(Path backup, Path file, Schema schema) {
        try (InputStream readable = Files.newInputStream(backup)) {
            readable.read(); // for the system's reason, which SQLite does not give
        } catch (IOException e) {
            throw FileErrors.reading(backup, e);
        }
        Path fresh = freshName(file);
        try (Database source = open(backup, schema)) {
            source.copyTo(fresh);
        }
        try {
            Optional<Path> kept = Files.exists(file)
                    ? Optional.of(DamagedStore.rename(file, "replaced", SIDE_FILES))
                    : Optional.empty();
            putInPlace(fresh, file);
            return kept;
        } finally {
            FileErrors.delete(fresh);
        }
    }

    private static Path freshName(Path file) {
        return Path.of(file + "." + ProcessHandle.current().pid() + ".new");
    }

    private static void putInPlace(Path fresh, Path file) {
        deleteSideFiles(file);
        try {
            Files.move(fresh, file);
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    /** Only those of a database that is gone: another's may hold its last changes. */
    private static void deleteSideFiles(Path file) {
        if (!Files.exists(file)) {
            SIDE_FILES.forEach(ending -> FileErrors.delete(Path.of(file + ending)));
        }
    }

    /** SQLite refuses a host in a URL, so the server of a UNC path becomes part of the path. */
    static String url(URI file) {
        String server = file.getRawAuthority();
        return "jdbc:sqlite:file://" + (server == null ? "" : "//" + server) + file.getRawPath();
    }

    private static Database connect(Path file) {
        SqliteLibrary.settle();
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.enforceForeignKeys(true);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        config.setBusyTimeout(5000);
        try {
            return new Database(
                    file, config.createConnection(url(file.toAbsolutePath().toUri())));
        } catch (SQLException e) {
            throw e.getErrorCode() == NO_CODE ? noLibrary(file) : failure(file, e);
        } catch (UnsatisfiedLinkError e) {
            throw noLibrary(file);
        }
    }

    private static Failure noLibrary(Path file) {
        return new Failure(
                Kind.FILE,
                Place.of(file),
                "SQLite's library cannot be loaded from Sello's cache folder or from the temporary folder.",
                "One of them must have free space, and allow writing and running programs.");
    }

    private static Problem damaged(Path file) {
        return new Problem(
                Kind.DAMAGED,
                Place.of(file),
                "The database is damaged, or is not one of Sello's.",
                "It was left untouched.");
    }

    private static Failure failure(Path file, SQLException error) {
        int code = error.getErrorCode() & 0xff;
        if (code == BUSY || code == LOCKED) {
            return new Failure(
                    Kind.FILE, Place.of(file), "The database is busy: another program is using it.", "Try again.");
        }
        // The statements are fixed, so a plain SQL error means that a table is not what it should be.
        return new Failure(
                code == CORRUPT || code == NOT_A_DATABASE || code == GENERIC
                        ? damaged(file)
                        : new Problem(
                                Kind.FILE,
                                Place.of(file),
                                "The database cannot be used: " + SQLiteErrorCode.getErrorCode(code).message + ".",
                                "Check its permissions and the free space."));
    }

    public void verify() {
        if (!query("PRAGMA integrity_check", row -> row.getString(1)).equals(List.of("ok"))) {
            throw new Failure(damaged(file));
        }
    }

    /** Writes a verified copy with what the side files hold, whole or not at all. */
    public void copyTo(Path target) {
        byte[] bytes;
        execute("BEGIN");
        try {
            verify();
            bytes = connection.unwrap(SQLiteConnection.class).serialize("main");
        } catch (SQLException e) {
            throw failure(file, e);
        } finally {
            execute("ROLLBACK");
        }
        deleteSideFiles(target);
        AtomicFile.writePrivate(target, bytes);
    }

    public <T> List<T> query(String sql, Reader<T> reader, @Nullable Object... parameters) {
        try (PreparedStatement statement = prepare(sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    public long number(String sql, @Nullable Object... parameters) {
        return query(sql, row -> row.getLong(1), parameters).stream()
                .findFirst()
                .orElse(0L);
    }

    /** Returns how many rows changed. */
    public int execute(String sql, @Nullable Object... parameters) {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            return statement.execute() ? 0 : statement.getUpdateCount();
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    /** All of the work or none of it, on disk when this returns. */
    public void transaction(Runnable work) {
        execute("BEGIN IMMEDIATE");
        try {
            work.run();
            execute("COMMIT");
        } catch (RuntimeException | Error e) {
            try {
                execute("ROLLBACK");
            } catch (Failure alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }
}
