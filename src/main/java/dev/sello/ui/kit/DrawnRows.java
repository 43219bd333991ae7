package dev.sello.ui.kit;

import dev.sello.ui.async.Ticker;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Makes a list show whatever a function makes of each item. Drawing a whole screen of rows at once can hold up the
 * window, so those that do not fit into one frame's share of time follow in the next.
 */
public final class DrawnRows<T> {
    private static final long SHARE_NANOS = 10_000_000;
    private static final long PAUSE_MILLIS = 2;
    private static final double USUAL_HEIGHT = 30;

    private final Function<T, Node> draw;
    private final Set<Row> undrawn = new LinkedHashSet<>();
    private OptionalLong shareEnd = OptionalLong.empty();

    private DrawnRows(Function<T, Node> draw) {
        this.draw = draw;
    }

    public static <T> void install(ListView<T> list, Function<T, Node> draw) {
        DrawnRows<T> rows = new DrawnRows<>(draw);
        list.setCellFactory(view -> rows.new Row());
    }

    private boolean hasTime() {
        if (shareEnd.isEmpty()) {
            shareEnd = OptionalLong.of(System.nanoTime() + SHARE_NANOS);
            Ticker.after(PAUSE_MILLIS, this::nextShare);
            return true;
        }
        return System.nanoTime() - shareEnd.getAsLong() < 0;
    }

    private void nextShare() {
        shareEnd = OptionalLong.empty();
        while (!undrawn.isEmpty() && hasTime()) {
            Row row = undrawn.iterator().next();
            row.paint();
            row.applyCss(); // most of the cost, which must count towards this share
        }
    }

    private final class Row extends ListCell<T> {
        private @Nullable T shown;

        Row() {
            setPrefWidth(0); // or a long row would add a horizontal scroll bar
        }

        /** Selecting a cell updates it again, and a node that is rebuilt under the mouse would lose its click or drag. */
        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            if (Objects.equals(shown, item)) {
                return;
            }
            shown = item;
            if (item == null || hasTime()) {
                paint();
            } else {
                Region gap = new Region();
                gap.setPrefHeight(
                        getGraphic() == null
                                ? USUAL_HEIGHT
                                : getGraphic().getLayoutBounds().getHeight());
                setGraphic(gap);
                setAccessibleText(null);
                undrawn.add(this);
            }
        }

        @Override
        protected boolean isItemChanged(T before, T now) {
            return !Objects.equals(before, now); // the first call of a record's own equals takes a frame's time
        }

        void paint() {
            undrawn.remove(this);
            Node node = shown == null ? null : draw.apply(shown);
            setGraphic(node);
            setAccessibleText(node == null ? null : node.getAccessibleText());
        }
    }
}
