package dev.sello.ui.rows;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.show;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A table whose rows edit in place. The last row is a blank one to type into. */
public abstract class RowTable<V extends Node> extends VBox {
    /** Each row is a handful of controls, so a very long table unfolds in steps. */
    private static final int STEP = 40;

    private final EditedRows<?> model;
    private final List<V> views = new ArrayList<>();
    private final VBox list = new VBox();
    private final Button more = button("", this::unfold, "flat", "small");
    private int limit = STEP;

    protected RowTable(EditedRows<?> model) {
        this.model = model;
        getStyleClass().add("field-table");
        getChildren().addAll(list, more);
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.isShortcutDown() && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)) {
                if (key.getCode() == KeyCode.Y || key.isShiftDown()) {
                    model.redo();
                } else {
                    model.undo();
                }
                key.consume();
            }
        });
    }

    protected abstract V create(int index);

    /** Has each view show the row at its index. */
    protected abstract void display(List<V> shown);

    private void unfold() {
        limit += STEP;
        update();
    }

    protected final void update() {
        int rows = model.rows().getValue().size();
        limit = rows == limit ? limit + 1 : limit;
        int count = Math.min(rows + 1, limit);
        if (count < views.size()) {
            list.getChildren().remove(count, views.size());
            views.subList(count, views.size()).clear();
        }
        while (views.size() < count) {
            V view = create(views.size());
            views.add(view);
            list.getChildren().add(view);
        }
        display(views);
        more.setText("Show more (" + (rows - count) + " hidden)");
        show(more, rows > count);
    }
}
