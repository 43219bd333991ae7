package dev.sello.ui.graphql;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;

import dev.sello.graphql.SchemaField;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Services;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A schema's fields as a list to search and to insert from. */
final class SchemaExplorer extends StackPane {
    private final TextField search = field("Search the schema", "Search");
    private final ListView<SchemaField> fields = list("Schema fields", "side-list", "schema-list");
    private final SchemaSource source;
    private final Latest searching;
    private final Consumer<SchemaField> insert;
    private final Node loading = label("Loading the schema…", "muted");
    private final Node none = scrolling(column(
            "schema-hint",
            paragraph("With a schema, fields are completed and mistakes are underlined as you type.", "muted"),
            paragraph("Fetching it uses this request's URL, auth and headers.", "muted", "small-text")));

    SchemaExplorer(SchemaSource source, Consumer<SchemaField> insert, Services services, Lifetime lifetime) {
        this.source = source;
        this.insert = insert;
        searching = new Latest(services.background());
        setMinSize(0, 0);
        search.setMinWidth(0);
        search.setPrefColumnCount(4);
        fields.setCellFactory(view -> new Line());
        fields.setPlaceholder(paragraph("No field matches.", "muted"));
        lifetime.watch(
                services.preferences().of(Setting.FONT_SIZE), size -> fields.setFixedCellSize(Math.rint(size * 2.0)));
        fields.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && !key.isShortcutDown()) {
                insertChosen();
                key.consume();
            }
        });
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::onSearchKey);
        search.textProperty().subscribe(this::refresh);
        source.schema().subscribe(schema -> {
            fields.setItems(FXCollections.emptyObservableList());
            showPage();
            refresh();
        });
        source.busy().subscribe(this::showPage);
    }

    private void showPage() {
        only(
                this,
                source.schema().getValue().isPresent() ? fields : source.busy().getValue() ? loading : none);
    }

    TextField search() {
        return search;
    }

    private void onSearchKey(KeyEvent key) {
        if (key.getCode() == KeyCode.DOWN) {
            fields.requestFocus();
            fields.getSelectionModel().selectFirst();
            key.consume();
        } else if (key.getCode() == KeyCode.ENTER && !key.isShortcutDown()) {
            searching.whenIdle(this::insertChosen);
            key.consume();
        }
    }

    private void insertChosen() {
        if (!fields.getItems().isEmpty()) {
            insert.accept(
                    fields.getItems().get(Math.max(0, fields.getSelectionModel().getSelectedIndex())));
        }
    }

    private void refresh() {
        String text = search.getText();
        source.schema()
                .getValue()
                .ifPresent(schema -> searching.run(() -> SchemaField.search(schema.library(), text), found -> {
                    fields.setItems(FXCollections.observableList(found));
                    fields.getSelectionModel().clearSelection();
                    fields.scrollTo(0);
                }));
    }

    private final class Line extends ListCell<SchemaField> {
        private final Label owner = label("", "code", "muted");
        private final Label name = fixed(label("", "code", "schema-name"));
        private final Label arguments = label("", "code", "muted");
        private final Label type = label("", "code", "schema-type");
        private final Button add = iconButton(Feather.PLUS, "Insert", () -> insert.accept(getItem()));
        private final HBox line = row("schema-line", owner, name, grow(arguments), type, add);

        Line() {
            // The list's width decides, and the arguments give way first.
            setPrefWidth(0);
            arguments.setMinWidth(0);
            arguments.setPrefWidth(0);
            arguments.setMaxWidth(Double.MAX_VALUE);
            add.setFocusTraversable(false);
            add.visibleProperty().bind(hoverProperty().or(selectedProperty()));
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !isEmpty()) {
                    insert.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable SchemaField field, boolean empty) {
            super.updateItem(field, empty);
            setGraphic(field == null ? null : line);
            setTooltip(null);
            if (field == null) {
                setOnMouseEntered(null);
                setAccessibleText(null);
                return;
            }
            owner.setText(field.owner().getName() + ".");
            name.setText(field.name());
            arguments.setText(field.arguments());
            type.setText(field.type());
            mark(name, "deprecated", field.definition().isDeprecated());
            named(this, field.path());
            setOnMouseEntered(event -> {
                Tooltip tip = new Tooltip(
                        (field.name() + field.arguments() + ": " + field.type() + "\n" + field.description()).strip());
                tip.setWrapText(true);
                tip.setMaxWidth(480);
                setTooltip(tip);
            });
        }
    }
}
