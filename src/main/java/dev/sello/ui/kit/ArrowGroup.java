package dev.sello.ui.kit;

import static dev.sello.ui.kit.Controls.mark;

import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Tabs or segments that the arrow keys walk through. JavaFX's own walk selects hidden ones, and loses the focus ring. */
public final class ArrowGroup extends ToggleGroup {
    private static final String RING = "focus-visible";

    public ArrowGroup() {
        getToggles().addListener((ListChangeListener<Toggle>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(toggle -> listenTo((ToggleButton) toggle));
            }
        });
    }

    private void listenTo(ToggleButton button) {
        button.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode().isArrowKey()) {
                key.consume();
                step(button, key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.UP ? -1 : 1);
            }
        });
        button.focusedProperty().subscribe((was, now) -> mark(button, RING, button.isFocusVisible()));
    }

    private void step(ToggleButton from, int by) {
        List<ToggleButton> offered = getToggles().stream()
                .map(ToggleButton.class::cast)
                .filter(button -> button.isManaged() && !button.isDisabled())
                .toList();
        ToggleButton next = offered.get(Math.floorMod(offered.indexOf(from) + by, offered.size()));
        if (!next.isSelected()) {
            // A tab that had no room gets some once it is selected.
            next.setVisible(true);
            next.fire();
        }
        next.requestFocus();
        mark(next, RING, true);
    }
}
