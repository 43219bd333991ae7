package dev.sello.ui.async;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that is built on first use, on the FX thread. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> build;
    private @Nullable T value;

    public Lazy(Supplier<T> build) {
        this.build = build;
    }

    @Override
    public T get() {
        if (value == null) {
            value = build.get();
        }
        return value;
    }

    public void ifBuilt(Consumer<T> action) {
        if (value != null) {
            action.accept(value);
        }
    }
}
