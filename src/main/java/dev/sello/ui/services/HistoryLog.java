package dev.sello.ui.services;

import dev.sello.send.SendOutcome;
import dev.sello.send.context.SendSettings;
import dev.sello.send.recording.Recorder;
import dev.sello.store.history.History;
import dev.sello.store.history.Recording;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Background;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** The history as the window uses it: written in batches in the background, and only while it is switched on. */
public final class HistoryLog {
    private final History history;
    private final Background background;
    private final Queue<Recording> pending = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private volatile long sizeLimit;

    HistoryLog(History history, Background background) {
        this.history = history;
        this.background = background;
    }

    public History store() {
        return history;
    }

    /** Changes, on the FX thread, whenever the history has. */
    public ObservableValue<Number> revision() {
        return revision;
    }

    /** For the sending thread, while the body is still open. */
    public void record(SendSettings options, SendOutcome attempt) {
        if (options.settings().get(Setting.HISTORY) && attempt.reachedTheNetwork()) {
            sizeLimit = (long) options.settings().get(Setting.HISTORY_SIZE) << 20;
            pending.add(Recorder.of(attempt));
            if (scheduled.compareAndSet(false, true)) {
                change(store -> storePending());
            }
        }
    }

    private void storePending() {
        scheduled.set(false);
        List<Recording> batch =
                Stream.generate(pending::poll).takeWhile(Objects::nonNull).toList();
        if (!batch.isEmpty()) {
            history.add(batch, sizeLimit);
        }
    }

    /** Blocks until the last sends are stored. */
    public void close() {
        synchronized (history) {
            try (history) {
                storePending();
            }
        }
    }

    public void change(Consumer<History> change) {
        background.run(
                () -> {
                    // One at a time, so that entries are stored in the order in which they came.
                    synchronized (history) {
                        change.accept(history);
                    }
                    return true;
                },
                done -> revision.set(revision.get() + 1));
    }
}
