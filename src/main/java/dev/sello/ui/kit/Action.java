package dev.sello.ui.kit;

import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** Something that the user can do from a menu, a shortcut or the command list. */
public record Action(String title, @Nullable KeyCombination keys, Runnable run, BooleanSupplier enabled) {
    public static Action of(String title, String keys, Runnable run) {
        return new Action(title, keys.isEmpty() ? null : KeyCombination.keyCombination(keys), run, () -> true);
    }

    public Action when(BooleanSupplier condition) {
        return new Action(title, keys, run, condition);
    }

    public String keysText() {
        return keys == null ? "" : keys.getDisplayText().replace("↵", "Enter").replace("↹", "Tab");
    }
}
