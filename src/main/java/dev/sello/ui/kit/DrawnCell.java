package dev.sello.ui.kit;

import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;

/** A list cell that shows whatever a function makes of its item. */
public final class DrawnCell<T> extends ListCell<T> {
    private final Function<T, Node> draw;
    private @Nullable T shown;

    public DrawnCell(Function<T, Node> draw) {
        this.draw = draw;
        setPrefWidth(0); // or a long row would add a horizontal scroll bar
    }

    /** Selecting a cell updates it again, and a node that is rebuilt under the mouse would lose its click or drag. */
    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        if (!Objects.equals(item, shown)) {
            shown = item;
            Node node = item == null ? null : draw.apply(item);
            setGraphic(node);
            setAccessibleText(node == null ? null : node.getAccessibleText());
        }
    }
}
