package dev.sello.runner;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** Does jobs at the same time, and what they have to tell in the jobs' order. One that gets far ahead waits. */
final class SideBySide {
    private static final int MOST_UNTOLD = 1024;

    /** It hands what it has to tell to the executor, which runs that on the calling thread when its turn comes. */
    interface Job {
        void run(Executor inOrder);
    }

    /** The words of one job. An empty one is its last. */
    private record Begun(BlockingQueue<Optional<Runnable>> untold, CompletableFuture<Void> end) {}

    private SideBySide() {}

    /** If a job or its telling throws, the action is asked to end the others. */
    static void run(Iterator<Job> jobs, int atOnce, Runnable abort) {
        ExecutorService threads = Executors.newFixedThreadPool(atOnce, Threads.named("run"));
        Deque<Begun> begun = new ArrayDeque<>();
        try {
            while (jobs.hasNext() || !begun.isEmpty()) {
                while (begun.size() < 4 * atOnce && jobs.hasNext()) {
                    begun.add(begin(jobs.next(), threads));
                }
                drain(begun.element(), Runnable::run);
                Begun done = begun.remove();
                Throwable thrown = done.end().handle((nothing, error) -> error).join();
                if (thrown != null) {
                    throw new Failure(Failure.problemOf(Objects.requireNonNullElse(thrown.getCause(), thrown)));
                }
            }
        } finally {
            if (!begun.isEmpty()) {
                abort.run();
                begun.forEach(job -> drain(job, unheard -> {}));
            }
            threads.shutdown();
        }
    }

    private static Begun begin(Job job, Executor threads) {
        BlockingQueue<Optional<Runnable>> untold = new LinkedBlockingQueue<>(MOST_UNTOLD);
        return new Begun(
                untold,
                CompletableFuture.runAsync(
                        () -> {
                            try {
                                job.run(word -> Uninterruptibles.putUninterruptibly(untold, Optional.of(word)));
                            } finally {
                                Uninterruptibles.putUninterruptibly(untold, Optional.empty());
                            }
                        },
                        threads));
    }

    private static void drain(Begun job, Executor listener) {
        Stream.generate(() -> Uninterruptibles.takeUninterruptibly(job.untold()))
                .takeWhile(Optional::isPresent)
                .forEach(word -> listener.execute(word.orElseThrow()));
    }
}
