package dev.sello.ui.kit;

import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.async.Ticker;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/**
 * Builds made-up views out of sight, in small steps, so that the first real ones do not stall on loading classes. What
 * it loads also reaches the class-data archive.
 */
public final class Rehearsal {
    private static final long PAUSE_MILLIS = 40;
    private static final double SIDE = 120;

    private final Pane host;
    private final Deque<Runnable> steps = new ArrayDeque<>();

    public Rehearsal(Pane host) {
        this.host = host;
        // One kind of control at a time first, since the first of each kind costs the most.
        Stream.<Supplier<Region>>of(
                        () -> Controls.field("", ""),
                        ToggleButton::new,
                        () -> new ProgressBar(0),
                        () -> Controls.list(""))
                .forEach(control -> add(lifetime -> control.get()));
    }

    /** Adds a view, which is built, put into the scene, taken through its steps and removed again. */
    @SafeVarargs
    public final <T extends Region> void add(Function<Lifetime, T> build, Consumer<T>... actions) {
        Lifetime lifetime = new Lifetime();
        Lazy<T> view = new Lazy<>(() -> build.apply(lifetime));
        steps.add(() -> {
            Controls.show(view.get(), false);
            view.get().resize(4 * SIDE, SIDE);
        });
        steps.add(() -> host.getChildren().add(0, view.get()));
        for (Consumer<T> action : actions) {
            steps.add(() -> action.accept(view.get()));
        }
        steps.add(() -> {
            host.getChildren().remove(view.get());
            lifetime.end();
        });
    }

    public void then(Runnable step) {
        steps.add(step);
    }

    public void perform() {
        Runnable step = steps.poll();
        if (step != null) {
            step.run();
            Ticker.after(PAUSE_MILLIS, this::perform);
        }
    }
}
