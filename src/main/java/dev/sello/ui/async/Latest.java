package dev.sello.ui.async;

import dev.sello.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Background work of which only the newest counts: one piece runs at a time, and those overtaken are skipped. */
public final class Latest {
    private final Background background;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private @Nullable Runnable next;
    private boolean busy;

    public Latest(Background background) {
        this.background = background;
    }

    public <T> void run(Callable<T> work, Consumer<T> done) {
        run(work, done, background::report);
    }

    public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Problem> failed) {
        next = () -> background.<Runnable>run(
                () -> {
                    try {
                        T result = work.call();
                        return () -> done.accept(result);
                    } catch (CancellationException cancelled) {
                        return () -> {};
                    }
                },
                this::finish,
                problem -> finish(() -> failed.accept(problem)));
        if (!busy) {
            startNext();
        }
    }

    /** Within an outcome, this tells that a newer one will follow. */
    public boolean isBusy() {
        return busy;
    }

    /** Runs the action once the newest work has had its outcome. */
    public void whenIdle(Runnable action) {
        waiting.add(action);
        releaseWaiting();
    }

    private void finish(Runnable outcome) {
        startNext();
        outcome.run();
        releaseWaiting();
    }

    private void releaseWaiting() {
        while (!busy && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    private void startNext() {
        Runnable starting = next;
        next = null;
        busy = starting != null;
        if (starting != null) {
            starting.run();
        }
    }
}
