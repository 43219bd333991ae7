package dev.sello.transfer.batch;

import dev.sello.cartero.OperationNote;
import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileErrors;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operations that an import's requests were made from, which their files note for a later sync. */
public final class Origins {
    private final Map<Batch.Item, OperationNote> byItem = new HashMap<>();
    private final Map<Path, OperationNote> byFile = new HashMap<>();
    private @Nullable Path source;

    /** The document that the whole import was read from. */
    public void readFrom(Path file) {
        source = FileErrors.realPath(file);
    }

    /** The top folder's settings name the document if it lies inside, so that responses are checked against it. */
    public Request linked(Path file, Request settings, Path target) {
        if (source == null
                || file.getParent() != null
                || !Files.isDirectory(target)
                || !source.startsWith(FileErrors.realPath(target))) {
            return settings;
        }
        String path = FileErrors.realPath(target).relativize(source).toString().replace(File.separatorChar, '/');
        return settings.withOptions(settings.options().with(RequestOption.OPENAPI, List.of(path)));
    }

    public void add(Batch.Item item, OperationNote note) {
        byItem.put(item, note);
    }

    public void place(Batch.Item item, Path file) {
        Optional.ofNullable(byItem.get(item)).ifPresent(note -> byFile.put(file, note));
    }

    /** The request as the document for that file. */
    public RequestDocument document(Path file, Request request) {
        OperationNote note = byFile.get(file);
        return note == null ? RequestDocument.of(request) : note.newFile(request);
    }
}
