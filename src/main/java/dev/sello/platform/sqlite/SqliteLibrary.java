package dev.sello.platform.sqlite;

import dev.sello.platform.files.Unpacked;
import dev.sello.problem.Failure;
import java.net.URL;
import java.nio.file.Path;
import org.sqlite.util.LibraryLoaderUtil;

/** SQLite's native code. Left alone, the driver would unpack it into the temporary folder on every start. */
public final class SqliteLibrary {
    private static final String FOLDER = "org.sqlite.lib.path";

    private SqliteLibrary() {}

    /** Call it before the first database is opened. If the cache cannot hold a library, the driver does it its own way. */
    @SuppressWarnings("restricted") // the launchers enable native access
    public static synchronized void load(Path cache) {
        if (System.getProperty(FOLDER) != null) {
            return;
        }
        URL resource = LibraryLoaderUtil.class.getResource(
                LibraryLoaderUtil.getNativeLibResourcePath() + "/" + LibraryLoaderUtil.getNativeLibName());
        if (resource == null) {
            return;
        }
        try {
            Path library = Unpacked.file(cache, resource);
            System.load(library.toString());
            String folder = String.valueOf(library.getParent());
            // The driver looks for leftovers there, and complains if it cannot.
            System.setProperty("org.sqlite.tmpdir", folder);
            System.setProperty(FOLDER, folder);
        } catch (Failure | UnsatisfiedLinkError unusableCache) {
            // It is full, read-only or mounted without the right to execute.
        }
    }

    /** From here on the library is the driver's choice, if none was loaded: a second copy in one process would crash it. */
    static synchronized void settle() {
        System.getProperties().putIfAbsent(FOLDER, "");
    }
}
