package dev.sello.platform.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.platform.files.DamagedStore;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;

class DatabaseTest extends Sandbox {
    private static final Database.Schema SCHEMA = new Database.Schema(7, 1, List.of("CREATE TABLE notes (text TEXT)"));

    private Path create(String name, String note) {
        Path file = project.resolve(name);
        Database.create(file, SCHEMA, fresh -> fresh.execute("INSERT INTO notes VALUES (?)", note));
        return file;
    }

    private static List<String> notes(Path file) {
        try (Database database = Database.open(file, SCHEMA)) {
            database.verify();
            return database.query("SELECT text FROM notes", row -> row.getString(1));
        }
    }

    /** What a killed process leaves: the note "late" is in the log alone. */
    private Path killed(String name) throws IOException {
        Path live = create("live-" + name, "early");
        try (Database database = Database.open(live, SCHEMA)) {
            database.execute("PRAGMA journal_mode = WAL");
            database.execute("INSERT INTO notes VALUES ('late')");
            for (String ending : List.of("", "-wal", "-shm")) {
                Files.copy(Path.of(live + ending), project.resolve(name + ending));
            }
        }
        return project.resolve(name);
    }

    @Test
    void aNewDatabaseDoesNotInheritTheLogOfADeletedOne() throws IOException {
        Files.delete(killed("a.db"));
        assertThat(notes(create("a.db", "new"))).containsExactly("new");
    }

    @Test
    void aDatabaseThatIsSetAsideTakesItsLogAlong() throws IOException {
        DamagedStore.setAside(killed("a.db"), "", Database.SIDE_FILES);
        assertThat(project).isDirectoryNotContaining("glob:**/a.db-*");
        assertThat(notes(project.resolve("a.db.damaged"))).containsExactly("early", "late");
    }

    @Test
    void restoringKeepsEachLogWithItsOwnDatabase() throws IOException {
        Path file = killed("a.db");
        Path kept = Database.restore(create("backup.db", "saved"), file, SCHEMA).orElseThrow();
        assertThat(notes(file)).containsExactly("saved");
        Database.restore(kept, file, SCHEMA);
        assertThat(notes(file)).containsExactly("early", "late");
    }

    @Test
    void aLockedDatabaseIsBusy() {
        Path file = create("a.db", "one");
        try (Database holder = Database.open(file, SCHEMA);
                Database waiter = Database.open(file, SCHEMA)) {
            waiter.execute("PRAGMA busy_timeout = 0");
            holder.transaction(() -> assertThatThrownBy(() -> waiter.execute("DELETE FROM notes"))
                    .hasMessageContainingAll("is busy", "Try again"));
        }
    }

    @Test
    void theServerOfAUncPathIsNoHostToSqlite() throws SQLException {
        assertThat(Database.url(URI.create("file://nas/share/my%20backup.db")))
                .isEqualTo("jdbc:sqlite:file:////nas/share/my%20backup.db");
        assertThat(Database.url(URI.create("file:///C:/a%3Fb.db"))).isEqualTo("jdbc:sqlite:file:///C:/a%3Fb.db");
        // Here two slashes mean one, so the first folder can play the server.
        URI unc = URI.create("file:/" + create("a ?#%.db", "one").toUri().getRawPath());
        try (Connection connection = DriverManager.getConnection(Database.url(unc));
                ResultSet rows = connection.createStatement().executeQuery("SELECT text FROM notes")) {
            assertThat(rows.getString(1)).isEqualTo("one");
        }
    }

    @Test
    void aBackupNeedsNoTemporaryFolderAndLeavesNothingOnAFullDisk() throws Exception {
        secretsInAProcess("unlimited", "init --plaintext").succeeded();
        Path disk = Files.createDirectory(project.resolve("disk"));
        // The limit is too small for the library as well, so this run must find it in the cache.
        assertThat(secretsInAProcess("8", "backup disk/copy.db").exits(2).err())
                .contains("copy.db", "Cannot write it")
                .doesNotContain("secrets.db", "Exception");
        assertThat(disk).isEmptyDirectory();
        sello("secrets", "backup", "disk/copy.db").succeeded();
    }

    private Result secretsInAProcess(String fileSizeLimit, String words) throws Exception {
        return program(
                "",
                "sh",
                "-c",
                "ulimit -f $1 && exec \"$2/bin/java\" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Djava.io.tmpdir=missing -cp \"$3\" dev.sello.Main secrets $4",
                "sh",
                fileSizeLimit,
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                words);
    }
}
