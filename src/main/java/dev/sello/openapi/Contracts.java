package dev.sello.openapi;

import dev.sello.http.message.UploadFolder;
import dev.sello.platform.files.FileErrors;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.RequestOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The documents that requests name. Each is read once for as long as its files are unchanged. */
public final class Contracts {
    private static final int MOST_KEPT = 8;

    private final Map<Path, Contract> kept = new LinkedHashMap<>();

    /** The folder is absent for a request that has none yet. */
    public synchronized Contract load(String path, @Nullable UploadFolder folder) {
        Path file = find(path, folder);
        Contract contract = kept.remove(file);
        if (contract == null || !contract.document().isCurrent()) {
            contract = new Contract(ApiDocument.read(file));
        }
        kept.put(file, contract);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return contract;
    }

    private static Path find(String path, @Nullable UploadFolder folder) {
        if (folder == null) {
            throw refusal(path, "has no folder to count from.", "Save the request first.");
        }
        Path file;
        try {
            file = FileErrors.realPath(folder.base().resolve(path).normalize());
        } catch (InvalidPathException e) {
            throw refusal(path, "has a path that is not valid.", "");
        }
        if (!Files.isRegularFile(file)) {
            throw refusal(path, "does not exist.", "Name a file, relative to the file that has the option.");
        }
        if (!file.startsWith(FileErrors.realPath(folder.boundary()))) {
            throw refusal(
                    path, "is outside " + folder.boundary() + ".", "Put a sello.toml into a folder that holds both.");
        }
        return file;
    }

    /** Names only the file, since the way to it differs for each request that inherits the option. */
    private static Failure refusal(String path, String fault, String hint) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return new Failure(new Problem(Kind.CHECK, "The OpenAPI document " + name + " " + fault, hint)
                .about(List.of(name, RequestOption.OPENAPI.key())));
    }
}
