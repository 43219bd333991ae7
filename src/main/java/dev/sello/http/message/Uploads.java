package dev.sello.http.message;

import static java.util.Objects.requireNonNullElse;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the files that a request uploads. They must lie in its collection, so a shared request cannot send a private file. */
public final class Uploads {
    private Uploads() {}

    public static Payload.Upload find(@Nullable UploadFolder folder, String path, String shownPath) {
        if (folder == null) {
            throw new Failure(
                    Kind.BODY, "A file can be uploaded only by a saved request.", "Save the request beside the file.");
        }
        if (path.isBlank()) {
            throw new Failure(Kind.BODY, "No file is chosen for the body.", "Give a path relative to the request.");
        }
        try {
            Path file = inside(folder, path, shownPath);
            if (!Files.exists(folder.base().resolve(path)) || !Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw missing(shownPath);
            }
            return new Payload.Upload(file, shownPath, Files.size(file));
        } catch (IOException | InvalidPathException e) {
            throw missing(shownPath);
        }
    }

    /** Checks the paths that have no variables, whether or not their files exist yet. */
    public static void requireInside(UploadFolder folder, Body body) {
        List<String> paths = body instanceof Body.Multipart form
                ? Field.active(form.files()).stream().map(Field::value).toList()
                : body instanceof Body.FromFile file ? List.of(file.path()) : List.of();
        for (String path : paths) {
            try {
                if (Placeholder.in(path).isEmpty()) {
                    inside(folder, path, path);
                }
            } catch (IOException | InvalidPathException e) {
                throw missing(path);
            }
        }
    }

    private static Path inside(UploadFolder folder, String path, String shownPath) throws IOException {
        Path base = folder.base().toRealPath();
        Path root = folder.boundary().toRealPath();
        Path named = base.resolve(path);
        Path file = Files.exists(named) ? named.toRealPath() : named.normalize();
        if (!file.startsWith(root)) {
            throw new Failure(new Problem(
                            Kind.BODY,
                            "The file " + shownPath + " is outside "
                                    + (root.equals(base)
                                            ? "the request's folder."
                                            : root + ", the folder of the outermost sello.toml."),
                            "Copy it into that folder, or into one below it.")
                    .about(shownPath));
        }
        return file;
    }

    static Failure missing(String shownPath) {
        return new Failure(new Problem(
                        Kind.BODY,
                        "The file " + shownPath + " does not exist or cannot be read.",
                        "The path is relative to the request's folder.")
                .about(shownPath));
    }

    /** The content type of a multipart file, from Java's own table so that it is the same on every machine. */
    public static String contentType(String fileName) {
        return requireNonNullElse(
                URLConnection.guessContentTypeFromName(fileName), Body.Format.OCTET_STREAM.contentType());
    }
}
