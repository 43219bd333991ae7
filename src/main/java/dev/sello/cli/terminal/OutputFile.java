package dev.sello.cli.terminal;

import dev.sello.cartero.RequestDocument;
import dev.sello.http.body.ResponseBody;
import dev.sello.platform.files.AtomicFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The target of {@code -o}. A body that is cut short never replaces a file that is already there. */
public final class OutputFile {
    public static final Path STANDARD_STREAM = Path.of("-");

    private final Path file;
    private Path written;

    /** Refuses a hopeless path before anything is sent. */
    public OutputFile(Path file) {
        refuseRequest(file);
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)
                || folder == null
                || !Files.isDirectory(folder)
                || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(file),
                    "Cannot write the body there.",
                    "Name a file in a folder that exists and is writable.");
        }
        this.file = file;
        this.written = file;
    }

    /** A forgotten file name makes the shell's first request the output, as in {@code --junit *.cartero}. */
    public static void refuseRequest(Path file) {
        if (RequestDocument.isRequestFile(file) && Files.exists(file)) {
            throw new Failure(
                    Kind.USAGE, Place.of(file), "The output would replace this request.", "Name another file for it.");
        }
    }

    public static boolean isStandardOutput(@Nullable Path output) {
        return output == null || output.equals(STANDARD_STREAM);
    }

    public void write(ResponseBody body) {
        boolean replaces = Files.isRegularFile(file);
        AtomicFile.download(file, body::copyTo, () -> {
            if (replaces && body.cutShort() != null) {
                written = file.resolveSibling(file.getFileName() + ".part");
            }
            return written;
        });
    }

    public String partialNote() {
        return "What arrived is in " + written + ". ";
    }
}
