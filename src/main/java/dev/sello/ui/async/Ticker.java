package dev.sello.ui.async;

import dev.sello.platform.process.Threads;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Calls back on the FX thread at an interval. Unlike a Timeline, it does not keep the renderer pulsing. */
public final class Ticker {
    private static final ScheduledThreadPoolExecutor TIMER =
            new ScheduledThreadPoolExecutor(1, Threads.named("ticker"));

    static {
        TIMER.setRemoveOnCancelPolicy(true);
    }

    private final long millis;
    private final Runnable action;
    private @Nullable Future<?> running;

    public Ticker(long millis, Runnable action) {
        this.millis = millis;
        this.action = action;
    }

    /** Runs an action once, on the FX thread. */
    public static void after(long millis, Runnable action) {
        var unused = TIMER.schedule(() -> Platform.runLater(action), millis, TimeUnit.MILLISECONDS);
    }

    public Ticker start() {
        if (running == null) {
            running = TIMER.scheduleWithFixedDelay(
                    () -> Platform.runLater(this::tick), millis, millis, TimeUnit.MILLISECONDS);
        }
        return this;
    }

    private void tick() {
        if (running != null) {
            action.run();
        }
    }

    public void stop() {
        if (running != null) {
            running.cancel(false);
            running = null;
        }
    }
}
