package dev.sello.ui.kit;

import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** Something that the user can do from a menu, a shortcut or the command list. */
public record Action(String id, String title, @Nullable KeyCombination keys, Runnable run, BooleanSupplier enabled) {
    /** The id names it in the settings, so it never changes. */
    public static Action of(String id, String title, String keys, Runnable run) {
        return new Action(id, title, keys.isEmpty() ? null : KeyCombination.keyCombination(keys), run, () -> true);
    }

    public Action when(BooleanSupplier condition) {
        return new Action(id, title, keys, run, condition);
    }

    public Action withKeys(String other) {
        return of(id, title, other, run).when(enabled);
    }

    public String keysText() {
        return keys == null ? "" : keys.getDisplayText().replace("↵", "Enter").replace("↹", "Tab");
    }
}
