package dev.sello.http;

import java.net.CookieHandler;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a client's selector from reading a new WebSocket until its first demand has been made. Java loses the end of a
 * connection, or the message before it, if it reads them meanwhile. The selector runs the handshake through this
 * executor, and waits in it. This is a cookie handler only because nothing else is told of a 101 in time.
 */
final class SelectorHold extends CookieHandler implements Executor {
    /** In case a later Java needs its selector to finish a handshake. */
    private static final long MOST_MILLIS = 1000;

    private final CompletableFuture<Boolean> released = new CompletableFuture<>();
    private final ThreadLocal<Boolean> inTask = ThreadLocal.withInitial(() -> false);
    private volatile boolean switched;

    void release() {
        released.complete(true);
    }

    @Override
    public void execute(Runnable task) {
        if (released.isDone() || inTask.get()) {
            task.run();
            return;
        }
        inTask.set(true);
        try {
            task.run();
        } finally {
            inTask.remove();
        }
        if (switched && Thread.currentThread().getName().endsWith("-SelectorManager")) {
            released.completeOnTimeout(false, MOST_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    @Override
    public Map<String, List<String>> get(URI uri, Map<String, List<String>> requestHeaders) {
        return Map.of();
    }

    @Override
    public void put(URI uri, Map<String, List<String>> responseHeaders) {
        switched = responseHeaders.keySet().stream().anyMatch("Sec-WebSocket-Accept"::equalsIgnoreCase);
    }
}
