package dev.sello.store.history;

import dev.sello.platform.files.DamagedStore;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.sqlite.Database;
import dev.sello.platform.sqlite.SqliteLibrary;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The history's database. It is opened on first use; every method blocks. */
public final class History implements AutoCloseable {
    private static final Database.Schema SCHEMA = new Database.Schema(0x53656c48, 1, List.of("""
            CREATE TABLE entries (id INTEGER PRIMARY KEY AUTOINCREMENT, words TEXT NOT NULL, file TEXT NOT NULL, time INTEGER NOT NULL,
              method TEXT NOT NULL, url TEXT NOT NULL, status INTEGER NOT NULL, millis INTEGER NOT NULL, size INTEGER NOT NULL)""", """
            CREATE TABLE details (id INTEGER PRIMARY KEY REFERENCES entries ON DELETE CASCADE, request TEXT NOT NULL, sent TEXT NOT NULL,
              head TEXT NOT NULL, content_type TEXT NOT NULL, body TEXT NOT NULL)"""));
    private static final int MOST_LISTED = 500;
    private static final int LONGEST_URL = 2000;

    private final Path file;
    private final Path cache;
    private @Nullable Database database;

    public History(DataFolders folders) {
        this.file = folders.data().resolve("history.db");
        this.cache = folders.cache();
    }

    /** A damaged file is set aside, and the failure says so; the next call starts afresh. */
    private synchronized <T> T use(Function<Database, T> work) {
        try {
            if (database == null) {
                SqliteLibrary.load(cache);
                if (!Files.exists(file)) {
                    Database.create(file, SCHEMA, fresh -> {});
                }
                database = Database.open(file, SCHEMA);
                database.execute("PRAGMA journal_mode = WAL");
                database.execute("PRAGMA synchronous = NORMAL");
            }
            return work.apply(database);
        } catch (Failure failure) {
            if (failure.problem().kind() != Kind.DAMAGED) {
                throw failure;
            }
            close();
            throw new Failure(DamagedStore.setAside(file, "the history cannot be read from it.", Database.SIDE_FILES));
        }
    }

    public void add(List<Recording> recordings, long maxBytes) {
        use(open -> {
            open.transaction(
                    () -> recordings.forEach(recording -> insert(open, recording.entry(), recording.detail())));
            return trim(open, maxBytes);
        });
    }

    private static void insert(Database open, Entry entry, Entry.Detail detail) {
        String url = entry.url().substring(0, Math.min(entry.url().length(), LONGEST_URL));
        open.execute(
                "INSERT INTO entries VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
                String.join(" ", entry.name(), entry.method(), url, Integer.toString(entry.status()))
                        .toLowerCase(Locale.ROOT),
                entry.file(),
                entry.time().toEpochMilli(),
                entry.method(),
                url,
                entry.status(),
                entry.duration().toMillis(),
                entry.size());
        open.execute(
                "INSERT INTO details VALUES (last_insert_rowid(), ?, ?, ?, ?, ?)",
                detail.request(),
                detail.sent(),
                detail.head(),
                detail.contentType(),
                detail.body());
    }

    /** Drops the oldest tenth until the rest fits. Returns whether the file had to shrink. */
    private static boolean trim(Database open, long maxBytes) {
        long page = open.number("PRAGMA page_size");
        int removed = 1;
        while (removed > 0
                && (open.number("PRAGMA page_count") - open.number("PRAGMA freelist_count")) * page > maxBytes) {
            removed = open.execute(
                    "DELETE FROM entries WHERE id IN (SELECT id FROM entries ORDER BY id LIMIT (SELECT count(*) / 10 + 1 FROM entries))");
        }
        boolean oversized = open.number("PRAGMA page_count") * page > maxBytes + maxBytes / 4;
        if (oversized) {
            shrink(open);
        }
        return oversized;
    }

    private static void shrink(Database open) {
        open.execute("VACUUM");
        open.execute("PRAGMA wal_checkpoint(TRUNCATE)");
    }

    /** The newest entries that have every word in their name, method, URL or status. An empty file means any. */
    public List<Entry> search(String text, String ofFile) {
        if (!Files.exists(file)) {
            return List.of();
        }
        List<String> words = Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .limit(20)
                .toList();
        return use(open -> open.query(
                "SELECT id, time, file, method, url, status, millis, size FROM entries WHERE "
                        + "instr(words, ?) AND ".repeat(words.size()) + "? IN ('', file) ORDER BY id DESC LIMIT "
                        + MOST_LISTED,
                row -> new Entry(
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getInt(6),
                        Duration.ofMillis(row.getLong(7)),
                        row.getLong(8)),
                Stream.concat(words.stream(), Stream.of(ofFile)).toArray()));
    }

    public Entry.Detail detail(Entry entry) {
        return use(open -> open.query(
                        "SELECT request, sent, head, content_type, body FROM details WHERE id = ?",
                        row -> new Entry.Detail(
                                row.getString(1),
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5)),
                        entry.id()))
                .stream()
                .findFirst()
                .orElseThrow(() -> new Failure(Kind.NOT_FOUND, "That entry is no longer in the history.", ""));
    }

    /** Keeps a request's entries with it when its file, or a folder above it, moves. */
    public void moved(Path from, Path to) {
        if (Files.exists(file)) {
            use(open -> open.execute(
                    "UPDATE entries SET file = ?2 || substr(file, length(?1) + 1) WHERE file = ?1 OR substr(file, 1, length(?1) + 1) = ?1 || ?3",
                    from.toString(),
                    to.toString(),
                    File.separator));
        }
    }

    public void clear() {
        use(open -> {
            int removed = open.execute("DELETE FROM entries");
            shrink(open);
            return removed;
        });
    }

    @Override
    public synchronized void close() {
        if (database != null) {
            database.close();
            database = null;
        }
    }
}
