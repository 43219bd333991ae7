package dev.sello.ui.async;

import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Runs work off the FX thread and brings the outcome back to it. Work that was cancelled has no outcome. */
public final class Background {
    private final ExecutorService pool = Executors.newCachedThreadPool(Threads.named("worker"));
    private final ExecutorService queue = Executors.newSingleThreadExecutor(Threads.named("disk"));
    private final Consumer<Problem> report;

    /** The consumer shows the problems of work that has no handler of its own. */
    public Background(Consumer<Problem> report) {
        this.report = report;
    }

    public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Problem> failed) {
        submit(pool, () -> perform(work, done, failed));
    }

    public <T> void run(Callable<T> work, Consumer<T> done) {
        run(work, done, report);
    }

    public void run(Runnable work) {
        run(Executors.callable(work, true), done -> {});
    }

    /** For reads and writes of the user's files, which must not overtake each other. */
    public <T> void inOrder(Callable<T> work, Consumer<T> done, Consumer<Problem> failed) {
        submit(queue, () -> perform(work, done, failed));
    }

    public <T> void inOrder(Callable<T> work, Consumer<T> done) {
        inOrder(work, done, report);
    }

    /** Runs the action once the reads and writes that are under way have had their outcomes. */
    public void afterDiskWork(Runnable action) {
        inOrder(() -> action, Runnable::run);
    }

    /** Takes no more work, and blocks for at most that long while what has begun ends. */
    public void finish(Duration patience) {
        long end = System.nanoTime() + patience.toNanos();
        queue.shutdown();
        pool.shutdown();
        try {
            if (queue.awaitTermination(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                pool.awaitTermination(end - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void submit(ExecutorService executor, Runnable task) {
        try {
            executor.execute(task);
        } catch (RejectedExecutionException finished) {
            // The window is closing.
        }
    }

    void report(Problem problem) {
        report.accept(problem);
    }

    private static <T> void perform(Callable<T> work, Consumer<T> done, Consumer<Problem> failed) {
        try {
            T result = work.call();
            Platform.runLater(() -> done.accept(result));
        } catch (CancellationException cancelled) {
            // Whoever cancelled it has moved on.
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            Platform.runLater(() -> failed.accept(Failure.problemOf(e)));
        }
    }
}
