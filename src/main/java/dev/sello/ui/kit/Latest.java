package dev.sello.ui.kit;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Background work of which only the newest counts: one piece runs at a time, and those overtaken are skipped. */
public final class Latest {
    private final Background background;
    private @Nullable Runnable next;
    private boolean busy;

    public Latest(Background background) {
        this.background = background;
    }

    public <T> void run(Callable<T> work, Consumer<T> done) {
        next = () -> background.run(
                () -> {
                    try {
                        return work.call();
                    } finally {
                        Platform.runLater(this::startNext);
                    }
                },
                done);
        if (!busy) {
            startNext();
        }
    }

    /** Runs the action once the newest work has had its outcome. */
    public void whenIdle(Runnable action) {
        if (busy) {
            Ticker.after(5, () -> whenIdle(action));
        } else {
            Platform.runLater(action);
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
