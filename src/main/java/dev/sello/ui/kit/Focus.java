package dev.sello.ui.kit;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Keeps the keyboard where it was when a view replaces its controls with new ones. */
public final class Focus {
    private Focus() {}

    /** JavaFX's own {@code isFocusWithin} can stay true after the focus has left. */
    public static boolean isIn(Node view) {
        Node owner = view.getScene() == null ? null : view.getScene().getFocusOwner();
        return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(view::equals);
    }

    public static void keep(Node view, Runnable rebuild) {
        keep(view, rebuild, () -> {});
    }

    /** The fallback runs if the view had the keyboard and none of its controls has it now. */
    public static void keep(Node view, Runnable rebuild, Runnable fallback) {
        Node before = isIn(view) ? view.getScene().getFocusOwner() : null;
        rebuild.run();
        if (before == null || view.getScene() == null) {
            return;
        }
        // Asking again for a focus that is there would take its ring away.
        if (!before.equals(view.getScene().getFocusOwner()) || before.getScene() == null) {
            restore(before, view);
        }
        if (view.isFocused() || !isIn(view)) {
            fallback.run();
        }
    }

    /** Focuses that control or, if it is gone, the one of the same name. */
    public static void restore(@Nullable Node control, Node view) {
        if (control == null) {
            return;
        }
        if (control.getScene() != null) {
            control.requestFocus();
        } else if (control.getAccessibleText() != null) {
            view.lookupAll("*").stream()
                    .filter(node -> control.getAccessibleText().equals(node.getAccessibleText()))
                    .findFirst()
                    .ifPresent(Node::requestFocus);
        }
    }
}
