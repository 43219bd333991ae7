package dev.sello.ui.views;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Units;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.views.JsonTable;
import dev.sello.platform.files.AtomicFile;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A list of objects as a table that sorts by a click on a heading, and draws only the rows in view. */
public final class BodyTable extends VBox {
    private static final int LONGEST_SHOWN = 200;

    private final Services services;
    private final JsonTable original;
    private final List<Integer> widths;
    private final List<Button> headings = new ArrayList<>();
    private final ListView<List<JsonTable.Cell>> rows = grow(list("Rows", "body-table"));
    private JsonTable shown;
    private Order order = new Order(-1, false);

    private record Order(int column, boolean descending) {}

    public BodyTable(JsonTable table, Services services) {
        this.services = services;
        original = table;
        shown = table;
        widths = IntStream.range(0, table.columns().size())
                .mapToObj(column -> characters(table, column))
                .toList();
        rows.setCellFactory(view -> new RowCell());
        rows.setItems(FXCollections.observableList(table.rows()));
        getChildren()
                .addAll(
                        header(),
                        rows,
                        styled(
                                row(
                                        "strip",
                                        label(Units.count(table.rows().size(), "row"), "muted", "small-text"),
                                        spacer(),
                                        button("Save as CSV…", this::save, "small")),
                                "footer"));
    }

    private static int characters(JsonTable table, int column) {
        int longest = table.rows().stream()
                .limit(200)
                .mapToInt(cells -> cells.get(column).text().length())
                .max()
                .orElse(0);
        int last = table.rows().get(table.rows().size() - 1).get(column).text().length();
        return Math.min(
                36,
                Math.max(Math.max(longest, last), table.columns().get(column).length() + 3));
    }

    private <T extends Labeled> T sized(T control, int column) {
        control.setMinWidth(USE_PREF_SIZE);
        control.fontProperty()
                .subscribe(font -> control.setPrefWidth(Math.ceil(widths.get(column) * font.getSize() * 0.62) + 26));
        control.setAlignment(
                original.rows().get(0).get(column).type() == JsonValue.Type.NUMBER
                        ? Pos.CENTER_RIGHT
                        : Pos.CENTER_LEFT);
        return control;
    }

    /** The headings stand outside the list, so they follow its scroll bar sideways. */
    private Node header() {
        HBox line = new HBox();
        for (String name : original.columns()) {
            int column = headings.size();
            Button heading = sized(
                    named(button(brief(name), () -> sort(column), "table-heading"), "Sort by " + brief(name)), column);
            heading.setContentDisplay(ContentDisplay.RIGHT);
            headings.add(heading);
        }
        line.getChildren().addAll(headings);
        Pane header = styled(new Pane(line), "table-header");
        header.setMinSize(0, USE_PREF_SIZE);
        header.setPrefWidth(0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(header.widthProperty());
        clip.heightProperty().bind(header.heightProperty());
        header.setClip(clip);
        rows.skinProperty().subscribe(() -> {
            for (Node node : rows.lookupAll(".scroll-bar")) {
                if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL) {
                    line.translateXProperty().bind(bar.valueProperty().negate());
                }
            }
        });
        return header;
    }

    private static String brief(String text) {
        return (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text)
                .replaceAll("\\R|\\t", " ");
    }

    /** Up, then down, then as it came. */
    private void sort(int column) {
        Order next = order.column() != column
                ? new Order(column, false)
                : order.descending() ? new Order(-1, false) : new Order(column, true);
        order = next;
        headings.forEach(heading -> heading.setGraphic(null));
        if (next.column() >= 0) {
            headings.get(column).setGraphic(icon(next.descending() ? Feather.ARROW_DOWN : Feather.ARROW_UP));
        }
        services.background()
                .run(() -> next.column() < 0 ? original : original.sortedBy(column, next.descending()), sorted -> {
                    if (order.equals(next)) {
                        shown = sorted;
                        rows.setItems(FXCollections.observableList(sorted.rows()));
                        rows.scrollTo(0);
                    }
                });
    }

    private void save() {
        JsonTable saved = shown;
        services.picker()
                .saveAs("Save the table", null, "response.csv")
                .ifPresent(file -> services.background()
                        .run(
                                () -> {
                                    AtomicFile.write(file, saved::writeCsv);
                                    return file;
                                },
                                done -> services.toasts()
                                        .show("Saved "
                                                + Units.count(saved.rows().size(), "row") + " to "
                                                + file.getFileName())));
    }

    private final class RowCell extends ListCell<List<JsonTable.Cell>> {
        private final List<Label> labels =
                IntStream.range(0, widths.size()).mapToObj(this::value).toList();
        private final HBox line = new HBox(labels.toArray(Node[]::new));

        private Label value(int column) {
            Label value = sized(label("", "code", "table-value"), column);
            contextMenu(value, event -> {
                String text = getItem().get(column).text();
                return List.of(item("Copy value", () -> copy(text)));
            });
            return value;
        }

        @Override
        protected void updateItem(@Nullable List<JsonTable.Cell> cells, boolean empty) {
            super.updateItem(cells, empty);
            setGraphic(cells == null ? null : line);
            for (int i = 0; cells != null && i < cells.size(); i++) {
                JsonValue.Type type = cells.get(i).type();
                labels.get(i).setText(brief(cells.get(i).text()));
                mark(labels.get(i), "number", type == JsonValue.Type.NUMBER);
                mark(labels.get(i), "literal", type == JsonValue.Type.BOOLEAN || type == JsonValue.Type.NULL);
            }
        }
    }
}
