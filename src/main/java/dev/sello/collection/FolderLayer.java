package dev.sello.collection;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.KeyPlaces;
import dev.sello.cartero.RequestDocument;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code sello.toml}. */
public record FolderLayer(Path file, RequestDocument document) {
    public Path folder() {
        return requireNonNull(file.getParent());
    }

    /** The folder's name, as in "Inherited from shop". */
    public String name() {
        return String.valueOf(folder().getFileName());
    }

    public Request settings() {
        return document.request();
    }

    /** Its options for a request in that folder, whose paths count from there. A list that names the request does not apply to it. */
    public RequestOptions optionsFor(Path requestFolder, @Nullable Path request) {
        RequestOptions options = settings().options();
        for (RequestOption option : settings().options().values().keySet()) {
            if (option.shape() == RequestOption.Shape.PATHS || option.shape() == RequestOption.Shape.PATH) {
                List<Path> targets = options.list(option).stream()
                        .map(path -> folder().resolve(path).normalize())
                        .toList();
                options = request != null
                                && targets.contains(request.toAbsolutePath().normalize())
                        ? options.without(option)
                        : options.with(
                                option,
                                targets.stream()
                                        .map(target -> requestFolder
                                                .relativize(target)
                                                .toString()
                                                .replace(File.separatorChar, '/'))
                                        .toList());
            }
        }
        return options;
    }

    public KeyPlaces places() {
        return new KeyPlaces(document, file);
    }
}
