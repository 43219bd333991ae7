package dev.sello.transfer.httpfile;

import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the scripts that an {@code .http} file names. A file from someone else must not pull in any file of the computer.
 *
 * @param source the folder that is being imported, or null for pasted text
 */
record ScriptFiles(@Nullable Path file, @Nullable Path source, Batch batch) {
    /** Empty, with a note, unless it is a JavaScript file inside the source folder. */
    String read(String path, Consumer<String> note) {
        String problem = "its script file is missing or outside the imported folder, so it was left out.";
        try {
            if (file != null && source != null) {
                Path script = file.resolveSibling(path.replace('\\', '/')).toRealPath();
                if (script.startsWith(source.toRealPath()) && Documents.hasExtension(script, "js")) {
                    return Documents.text(script, batch).replace("\r\n", "\n");
                }
            }
            note.accept(problem);
        } catch (IOException | InvalidPathException unreadable) {
            note.accept(problem);
        }
        return "";
    }
}
