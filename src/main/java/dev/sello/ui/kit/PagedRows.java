package dev.sello.ui.kit;

import static dev.sello.ui.kit.Controls.button;

import java.util.List;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** Rows that are built a page at a time, since thousands at once would stall the window. A button adds the next page. */
public final class PagedRows<T> extends VBox {
    private static final int PAGE = 100;

    private final Function<T, Node> row;
    private final Button more = button("", this::addPage, "small");
    private List<T> items = List.of();
    private int most = PAGE;

    public PagedRows(Function<T, Node> row) {
        this.row = row;
        setMargin(more, new Insets(8, 0, 0, 0));
    }

    /** Texts that wrap, for the body of a sheet. */
    public static PagedRows<String> paragraphs(List<String> texts) {
        PagedRows<String> rows = Controls.styled(new PagedRows<>(Controls::paragraph), "sheet-body");
        rows.display(texts);
        return rows;
    }

    /** As many pages stay open as were. */
    public void display(List<T> all) {
        items = all;
        getChildren().clear();
        addRows(0);
    }

    private void addPage() {
        int from = most;
        most += PAGE;
        addRows(from);
    }

    /** The button stays in the scene while there is more, so that it keeps the focus. */
    private void addRows(int from) {
        int end = Math.min(most, items.size());
        getChildren().addAll(from, items.subList(from, end).stream().map(row).toList());
        int left = items.size() - end;
        more.setText("Show " + Math.min(left, PAGE) + " more" + (left > PAGE ? " of " + left : ""));
        if (left == 0) {
            getChildren().remove(more);
        } else if (from == 0) {
            getChildren().add(more);
        }
    }
}
