package dev.sello.ui.collection;

import dev.sello.collection.FolderIndex;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.async.Ticker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Keeps the index of the open folder in step with the disk. */
public final class OpenFolder {
    private static final Duration SLICE = Duration.ofMillis(400);
    private static final long LEAST_PAUSE_MILLIS = 1000;

    /** The top of a new tree is read at once. The rest waits, so as not to compete with drawing it. */
    private static final Duration FIRST_SLICE = Duration.ofMillis(25);

    private static final long DRAWING_MILLIS = 300;

    /** A large tree is looked at less often, so that watching it never takes more than this share of a core. */
    private static final int PAUSE_PER_WORK = 20;

    private final Background background;
    private final Lifetime lifetime;
    private final ObjectProperty<Optional<FolderIndex>> index = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty treeRevision = new SimpleIntegerProperty();
    private final IntegerProperty factsRevision = new SimpleIntegerProperty();
    private long round;

    public OpenFolder(ObservableValue<Optional<Path>> folder, Background background, Lifetime lifetime) {
        this.background = background;
        this.lifetime = lifetime;
        folder.subscribe(root -> {
            index.set(root.map(FolderIndex::new));
            treeRevision.set(treeRevision.get() + 1);
            refresh();
        });
    }

    public Optional<FolderIndex> index() {
        return index.get();
    }

    ObservableValue<Number> treeRevision() {
        return treeRevision;
    }

    ObservableValue<Number> factsRevision() {
        return factsRevision;
    }

    /** Looks now instead of at the next turn. */
    public void refresh() {
        long mine = ++round;
        long start = System.nanoTime();
        index.get()
                .filter(open -> !lifetime.hasEnded())
                .ifPresent(open -> background.run(
                        () -> scan(open),
                        changed -> {
                            treeRevision.set(treeRevision.get() + (changed ? 1 : 0));
                            long scanMillis = (System.nanoTime() - start) / 1_000_000;
                            Ticker.after(changed ? DRAWING_MILLIS : 0, () -> inspect(open, mine, scanMillis));
                        },
                        gone -> later(mine, 0)));
    }

    private static boolean scan(FolderIndex open) {
        boolean changed = open.scan();
        if (changed) {
            open.inspect(FIRST_SLICE);
        }
        return changed;
    }

    private void inspect(FolderIndex open, long mine, long scanMillis) {
        if (mine == round && !lifetime.hasEnded()) {
            background.run(() -> open.inspect(SLICE), learnt -> {
                if (learnt) {
                    factsRevision.set(factsRevision.get() + 1);
                    inspect(open, mine, scanMillis);
                } else {
                    later(mine, scanMillis);
                }
            });
        }
    }

    private void later(long mine, long scanMillis) {
        Ticker.after(Math.max(LEAST_PAUSE_MILLIS, Math.min(5000, scanMillis * PAUSE_PER_WORK)), () -> {
            if (mine == round) {
                refresh();
            }
        });
    }
}
