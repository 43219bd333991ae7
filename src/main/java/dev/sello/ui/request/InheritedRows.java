package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.collection.FolderLayer;
import dev.sello.request.Field;
import dev.sello.ui.fields.MaskedValue;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Greyed rows, under the folders that they come from. It takes no space while there are none. */
final class InheritedRows extends VBox {
    /** One row. A secret one is masked. */
    record Row(FolderLayer layer, Field field, boolean overridable) {}

    private final RequestActions actions;
    private final Services services;
    private final Consumer<Row> override;
    private final @Nullable Consumer<Row> switchOff;
    private List<Row> shown = List.of();

    InheritedRows(
            Consumer<Row> override, @Nullable Consumer<Row> switchOff, RequestActions actions, Services services) {
        this.override = override;
        this.switchOff = switchOff;
        this.actions = actions;
        this.services = services;
        getStyleClass().add("stack");
        show(this, false);
    }

    void display(List<Row> rows) {
        if (rows.equals(shown)) {
            return;
        }
        shown = rows;
        Map<Path, VBox> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            groups.computeIfAbsent(
                            row.layer().file(),
                            file -> new VBox(Inherited.heading(
                                    "Inherited from " + row.layer().name(), file, actions)))
                    .getChildren()
                    .add(line(row));
        }
        getChildren().setAll(groups.values());
        show(this, !rows.isEmpty());
    }

    private Node line(Row row) {
        Field field = row.field();
        Label name = fixed(label(field.name(), "code", "muted"));
        name.prefWidthProperty().bind(widthProperty().multiply(0.36).subtract(switchOff == null ? 0 : 16));
        HBox line = row("inherited-row", name);
        if (Inherited.holdsSecret(field)) {
            MaskedValue value = new MaskedValue("inherited " + field.name(), field::value, services);
            line.getChildren().addAll(value.text(), spacer(), value.toggle());
        } else {
            line.getChildren().addAll(Inherited.value(field.value()), spacer());
        }
        if (row.overridable()) {
            line.getChildren().add(Inherited.overrideButton(field.name(), () -> override.accept(row)));
        }
        Consumer<Row> off = switchOff;
        if (off != null) {
            CheckBox used = tip(new CheckBox(), "Use inherited " + field.name());
            used.setSelected(true);
            used.setOnAction(event -> off.accept(row));
            line.getChildren().add(0, fixed(used));
            line.getStyleClass().add("switched");
        }
        return line;
    }
}
