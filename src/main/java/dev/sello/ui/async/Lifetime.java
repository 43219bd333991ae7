package dev.sello.ui.async;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;

/** Collects what must be undone when a tab or sheet closes, so that nothing longer-lived keeps it in memory. */
public final class Lifetime {
    private final List<Runnable> endings = new ArrayList<>();
    private boolean ended;

    /** Calls the listener now, and on each change until the end. */
    public <T> void watch(ObservableValue<T> value, Consumer<? super T> listener) {
        onEnd(value.subscribe(listener)::unsubscribe);
    }

    /** Runs the action on the FX thread at each interval until the end. */
    public void every(long millis, Runnable action) {
        onEnd(new Ticker(millis, action).start()::stop);
    }

    public void onEnd(Runnable ending) {
        if (ended) {
            ending.run();
        } else {
            endings.add(ending);
        }
    }

    public boolean hasEnded() {
        return ended;
    }

    public void end() {
        ended = true;
        endings.forEach(Runnable::run);
        endings.clear();
    }
}
