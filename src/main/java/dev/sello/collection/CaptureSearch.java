package dev.sello.collection;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Checks;
import dev.sello.request.Request;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the requests that capture a variable. It blocks. */
public final class CaptureSearch {
    /** A request outside any project may lie in a home folder, which is not walked to its end. */
    private static final int MOST_FOLDERS = 2000;

    /** A request with those of the wanted names that it captures. */
    public record Found(Path file, String method, List<String> names) {}

    private CaptureSearch() {}

    /** The shallowest first. What cannot be read is passed over. */
    public static List<Found> under(Path root, List<String> names, Predicate<Path> eligible, int most) {
        List<Found> found = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(root));
        for (int seen = 0; seen < MOST_FOLDERS && !folders.isEmpty(); seen++) {
            for (RequestFiles.Entry entry : entries(folders.remove())) {
                if (entry.folder()) {
                    folders.add(entry.path());
                } else if (eligible.test(entry.path())) {
                    read(entry.path(), names).ifPresent(found::add);
                }
                if (found.size() == most) {
                    return found;
                }
            }
        }
        return found;
    }

    private static List<RequestFiles.Entry> entries(Path folder) {
        try {
            return RequestFiles.list(folder);
        } catch (Failure unreadable) {
            return List.of();
        }
    }

    private static Optional<Found> read(Path file, List<String> names) {
        try {
            TextFile text = TextFile.read(file, RequestDocument.MAX_MEBIBYTES);
            if (!text.text().contains("capture") || names.stream().noneMatch(text.text()::contains)) {
                return Optional.empty();
            }
            Request request = RequestDocument.parse(text, Place.of(file)).request();
            List<String> captured = request.checks().captures().stream()
                    .map(Checks.Capture::name)
                    .filter(names::contains)
                    .distinct()
                    .toList();
            return captured.isEmpty() ? Optional.empty() : Optional.of(new Found(file, request.method(), captured));
        } catch (Failure unreadable) {
            return Optional.empty();
        }
    }
}
