package dev.sello.http;

import dev.sello.platform.process.Threads;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;

/**
 * Has a plain WebSocket's handshake parsed only once the selector has queued all that it read. Otherwise Java can open
 * the WebSocket between two buffers of one read, and lose the later ones. Every other task runs on the calling thread.
 */
final class HandshakeExecutor implements Executor {
    private static final Duration POLL = Duration.ofNanos(100_000);

    private volatile boolean over;

    /** Spares the tasks that follow a look at the stack. */
    void handshakeIsOver() {
        over = true;
    }

    @Override
    public void execute(Runnable task) {
        Thread selector = Thread.currentThread();
        if (over || !isQueueing(selector)) {
            task.run();
            return;
        }
        Threads.start("websocket-handshake", () -> {
            while (isQueueing(selector)) {
                LockSupport.parkNanos(POLL.toNanos());
            }
            task.run();
        });
    }

    /** Java gives no other sign of the end of a read. */
    private static boolean isQueueing(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().endsWith("$Http1TubeSubscriber"));
    }
}
