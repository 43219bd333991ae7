package dev.sello.ui.kit;

import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/** Makes a list show whatever a function makes of each item. */
public final class DrawnRows {
    private DrawnRows() {}

    public static <T> void install(ListView<T> list, Function<T, Node> draw) {
        list.setCellFactory(view -> new Row<>(draw));
    }

    private static final class Row<T> extends ListCell<T> {
        private final Function<T, Node> draw;
        private @Nullable T shown;

        Row(Function<T, Node> draw) {
            this.draw = draw;
            setPrefWidth(0); // or a long row would add a horizontal scroll bar
        }

        /** Selecting a cell updates it again, and a node that is rebuilt under the mouse would lose its click or drag. */
        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            if (!Objects.equals(shown, item)) {
                shown = item;
                Node node = item == null ? null : draw.apply(item);
                setGraphic(node);
                setAccessibleText(node == null ? null : node.getAccessibleText());
            }
        }

        @Override
        protected boolean isItemChanged(T before, T now) {
            return !Objects.equals(before, now); // the first call of a record's own equals takes a frame's time
        }
    }
}
