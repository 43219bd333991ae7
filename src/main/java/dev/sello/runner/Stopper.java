package dev.sello.runner;

import dev.sello.http.Cancellation;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Ends a run from any thread: the requests under way, and the pauses between them. */
final class Stopper {
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Set<Cancellation> underWay = ConcurrentHashMap.newKeySet();

    void stop() {
        stopped.countDown();
        underWay.forEach(Cancellation::cancel);
    }

    /** Lets the requests under way come to their end. */
    void startNoMore() {
        stopped.countDown();
    }

    boolean isStopped() {
        return stopped.getCount() == 0;
    }

    /** Empty once the run is stopped. */
    Optional<Cancellation> begin(Duration pause) {
        try {
            stopped.await(pause.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            stop();
        }
        Cancellation cancellation = new Cancellation();
        underWay.add(cancellation);
        if (isStopped()) {
            end(cancellation);
            return Optional.empty();
        }
        return Optional.of(cancellation);
    }

    void end(Cancellation cancellation) {
        underWay.remove(cancellation);
    }
}
