package dev.sello.http;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stops an exchange from another thread, whatever it is waiting for. The first reason given is the one reported. */
public final class Cancellation {
    private final AtomicReference<@Nullable Problem> reason = new AtomicReference<>();
    private final CompletableFuture<Problem> stopping = new CompletableFuture<>();
    /** Completes after the actions, so that a waiter cannot overtake one and, say, go on to a run's next request. */
    private final CompletableFuture<Problem> stopped = new CompletableFuture<>();

    public void cancel() {
        stop(new Problem(Kind.CANCELLED, "The request was cancelled.", ""));
    }

    void stop(Problem problem) {
        if (reason.compareAndSet(null, problem)) {
            stopping.complete(problem);
            stopped.complete(problem);
        }
    }

    public Optional<Problem> reason() {
        return Optional.ofNullable(reason.get());
    }

    public boolean isStopped() {
        return reason.get() != null;
    }

    /** Runs the action when stopped, or at once if that has happened. It must not wait for the stopped thread. */
    public void onStop(Runnable action) {
        var unused = stopping.thenRun(action);
    }

    /** Waits for the work, unless stopped first. */
    public <T> T await(CompletableFuture<T> work) throws ExecutionException {
        try {
            CompletableFuture.anyOf(stopped, work).get();
            if (isStopped()) {
                throw new Failure(stopped.join());
            }
            return work.get();
        } catch (InterruptedException e) {
            cancel();
            throw new Failure(stopped.join());
        }
    }
}
