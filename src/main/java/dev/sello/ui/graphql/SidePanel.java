package dev.sello.ui.graphql;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.ui.kit.ArrowGroup;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What goes with a query: its variables, or the schema. */
final class SidePanel extends VBox {
    private final ToggleGroup group = new ArrowGroup();
    private final StackPane content = grow(new StackPane());

    SidePanel(Node variables, SchemaExplorer explorer, SchemaSource source) {
        ToggleButton ofVariables = segment("Variables", variables);
        ToggleButton ofSchema = segment("Schema", explorer);
        named(ofVariables, "Show the query's variables");
        Button fetch = button(
                Feather.DOWNLOAD_CLOUD,
                "Fetch schema",
                () -> {
                    ofSchema.setSelected(true);
                    if (source.busy().getValue()) {
                        source.cancel();
                    } else {
                        source.fetch();
                    }
                },
                "tool");
        Button load = iconButton(Feather.FOLDER, "Load a schema file", () -> {
            ofSchema.setSelected(true);
            source.loadFile();
        });
        Region gap = spacer();
        Runnable update = () -> {
            boolean known = source.schema().getValue().isPresent();
            boolean busy = source.busy().getValue();
            show(explorer.search(), known && ofSchema.isSelected());
            show(gap, !explorer.search().isVisible());
            fetch.setText(busy ? "Stop" : known ? "" : "Fetch schema");
            fetch.setGraphic(icon(busy ? Feather.LOADER : known ? Feather.REFRESH_CW : Feather.DOWNLOAD_CLOUD));
            tip(fetch, busy ? "Stop fetching the schema" : known ? "Fetch the schema again" : "Fetch schema");
        };
        source.schema().subscribe(update);
        source.busy().subscribe(update);
        group.selectedToggleProperty().subscribe(update);
        ofVariables.setSelected(true);
        content.setMinSize(0, 0);
        getChildren()
                .addAll(
                        styled(
                                row(
                                        "strip",
                                        fixed(row("segments", ofVariables, ofSchema)),
                                        grow(explorer.search()),
                                        gap,
                                        fetch,
                                        load),
                                "schema-strip"),
                        content);
    }

    private ToggleButton segment(String title, Node page) {
        ToggleButton segment = styled(new ToggleButton(title), "segment");
        segment.setToggleGroup(group);
        segment.setOnAction(event -> segment.setSelected(true));
        segment.selectedProperty().subscribe(selected -> {
            if (selected) {
                only(content, page);
            }
        });
        return segment;
    }
}
