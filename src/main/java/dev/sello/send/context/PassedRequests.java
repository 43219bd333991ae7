package dev.sello.send.context;

import dev.sello.platform.files.FileErrors;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The requests that have passed since the last 401, so that those which need them do not send them again. */
public final class PassedRequests {
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    public boolean contains(Path file) {
        return files.contains(FileErrors.realPath(file));
    }

    public void note(Path file, boolean passed) {
        if (passed) {
            files.add(FileErrors.realPath(file));
        } else {
            files.remove(FileErrors.realPath(file));
        }
    }

    public void forget() {
        files.clear();
    }
}
