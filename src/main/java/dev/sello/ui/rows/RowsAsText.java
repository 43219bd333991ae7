package dev.sello.ui.rows;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.request.Field;
import java.util.List;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A table's rows as lines of text. Each edit reaches the rows at once. */
final class RowsAsText extends VBox {
    private final TextArea area = new TextArea();
    private final RowsModel model;
    private List<Field> written = List.of();
    private boolean syncing;

    RowsAsText(RowsModel model, String noun, Runnable close) {
        this.model = model;
        styled(named(area, "Lines of " + noun + "s"), "code").setPromptText("Name: value");
        area.textProperty().subscribe((before, text) -> {
            area.setPrefRowCount(Math.max(5, Math.min(14, area.getParagraphs().size() + 1)));
            sync(() -> model.replace(RowLines.read(text, written), "text"));
        });
        model.rows().subscribe((before, now) -> {
            if (getParent() != null) {
                load();
            }
        });
        getStyleClass().add("rows-as-text");
        getChildren()
                .addAll(
                        area,
                        row(
                                "field-line",
                                label("Name: value on each line; # switches one off", "muted", "small-text"),
                                spacer(),
                                button(Feather.LIST, "Table", close, "tool")));
    }

    void open() {
        load();
        area.requestFocus();
        area.end();
    }

    private void load() {
        sync(() -> {
            written = model.filled();
            area.setText(RowLines.write(written));
        });
    }

    private void sync(Runnable step) {
        if (!syncing) {
            syncing = true;
            try {
                step.run();
            } finally {
                syncing = false;
            }
        }
    }
}
