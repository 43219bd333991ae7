package dev.sello.store.session;

import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Writes state shortly after it changes, off the caller's thread. Of several writes under one key, the last counts. */
public final class Autosave {
    private static final long DELAY_MILLIS = 250;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("autosave"));
    private final Map<String, Runnable> pending = new ConcurrentHashMap<>();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final Consumer<Problem> report;

    public Autosave(Consumer<Problem> report) {
        this.report = report;
    }

    public void put(String key, Runnable write) {
        pending.put(key, write);
        if (scheduled.compareAndSet(false, true)) {
            var unused = timer.schedule(() -> flush().ifPresent(report), DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Writes everything now. What fails stays pending, and the first problem is returned. */
    public synchronized Optional<Problem> flush() {
        scheduled.set(false);
        List<Problem> problems = new ArrayList<>();
        Map.copyOf(pending).forEach((key, write) -> {
            try {
                write.run();
                pending.remove(key, write);
            } catch (RuntimeException e) {
                problems.add(Failure.problemOf(e));
            }
        });
        return problems.stream().findFirst();
    }
}
