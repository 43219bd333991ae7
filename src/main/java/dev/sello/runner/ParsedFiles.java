package dev.sello.runner;

import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.send.RequestSource;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

/** Parses requests on another thread just before their turn, and keeps a bounded number for later iterations. */
final class ParsedFiles implements AutoCloseable {
    private static final int AHEAD = 16;
    private static final int KEPT_FOR_ONE_PASS = 128;
    private static final int KEPT_FOR_MANY = 1024;

    private final ExecutorService reader = Executors.newSingleThreadExecutor(Threads.named("read-ahead"));
    private final Map<Path, FutureTask<RequestSource>> parsed = new LinkedHashMap<>();
    private final int most;

    ParsedFiles(boolean repeats) {
        most = repeats ? KEPT_FOR_MANY : KEPT_FOR_ONE_PASS;
    }

    /** Throws the failure of a broken file. */
    RequestSource get(List<Path> files, int index) {
        FutureTask<RequestSource> wanted = task(files.get(index), false);
        // In batches, so that the reader is woken seldom.
        if (index % AHEAD == 0) {
            files.subList(index + 1, Math.min(files.size(), index + 1 + 2 * AHEAD))
                    .forEach(file -> {
                        var unused = task(file, true);
                    });
        }
        wanted.run(); // nothing, if the reader has begun it
        try {
            return wanted.get();
        } catch (ExecutionException e) {
            throw new Failure(Failure.problemOf(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Kind.CANCELLED, "The run was stopped.", "");
        }
    }

    private synchronized FutureTask<RequestSource> task(Path file, boolean ahead) {
        FutureTask<RequestSource> task = parsed.get(file);
        if (task == null) {
            task = new FutureTask<>(() -> RequestSource.read(file));
            if (parsed.size() == most) {
                parsed.remove(parsed.keySet().iterator().next());
            }
            parsed.put(file, task);
            if (ahead) {
                reader.execute(task);
            }
        }
        return task;
    }

    @Override
    public void close() {
        reader.shutdown();
    }
}
