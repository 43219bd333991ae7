package dev.sello.cli.request;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Makes Ctrl+C stop some work, and holds the process until that has tidied up and closed this. */
final class InterruptGuard implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 30;

    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final Thread hook;

    InterruptGuard(Runnable stop) {
        hook = new Thread(
                () -> {
                    stop.run();
                    closed.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join();
                },
                "interrupt");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            closed.complete(true);
            // The signal decides the exit code, so this thread must not go on to an exit of its own.
            while (true) {
                LockSupport.park();
            }
        }
    }
}
