package dev.sello.send.context;

import dev.sello.platform.files.FileErrors;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The requests that have passed since the last 401, so that those which need them do not send them again. */
public final class PassedRequests {
    private final Set<Path> files = new HashSet<>();
    /** The latest last. Finding a real path asks the disk, so it waits until a request needs another. */
    private final Map<Path, Boolean> noted = new LinkedHashMap<>(16, 0.75f, true);

    public synchronized boolean contains(Path file) {
        noted.forEach((path, passed) -> {
            if (passed) {
                files.add(FileErrors.realPath(path));
            } else {
                files.remove(FileErrors.realPath(path));
            }
        });
        noted.clear();
        return files.contains(FileErrors.realPath(file));
    }

    public synchronized void note(Path file, boolean passed) {
        noted.put(file, passed);
    }

    public synchronized void forget() {
        files.clear();
        noted.clear();
    }
}
