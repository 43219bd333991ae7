package dev.sello.http;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Stops an exchange from another thread, whatever it is waiting for. The first reason given is the one reported. */
public final class Cancellation {
    private final CompletableFuture<Problem> reason = new CompletableFuture<>();

    public void cancel() {
        stop(new Problem(Kind.CANCELLED, "The request was cancelled.", ""));
    }

    void stop(Problem problem) {
        reason.complete(problem);
    }

    public Optional<Problem> reason() {
        return Optional.ofNullable(reason.getNow(null));
    }

    public boolean isStopped() {
        return reason.isDone();
    }

    /** Runs the action when stopped, or at once if that has happened. */
    public void onStop(Runnable action) {
        var unused = reason.thenRun(action);
    }

    /** Waits for the work, unless stopped first. */
    public <T> T await(CompletableFuture<T> work) throws ExecutionException {
        try {
            CompletableFuture.anyOf(reason, work).get();
            if (isStopped()) {
                throw new Failure(reason.get());
            }
            return work.get();
        } catch (InterruptedException e) {
            cancel();
            throw new Failure(reason.join());
        }
    }
}
