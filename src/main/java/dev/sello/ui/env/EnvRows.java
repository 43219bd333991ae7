package dev.sello.ui.env;

import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static java.util.Objects.requireNonNull;

import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.ui.fields.MaskedValue;
import dev.sello.ui.kit.KeyedChildren;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The variables of one file, a row each. A row whose variable did not change stays as it is, revealed or not. */
final class EnvRows extends VBox {
    private static final int MOST_ROWS = 80;
    private static final int ROWS_WITHOUT_FILTER = 20;

    private final EnvFolder files;
    private final Consumer<String> onEdit;
    private final Consumer<String> onRemove;
    private final TextField filter = field("Filter names", "Filter");
    private final VBox rows = new VBox();
    private final Label more = label("", "muted");
    private final KeyedChildren<Shown> children = new KeyedChildren<>(rows);
    private @Nullable EnvDocument document;

    /** What a row depends on. The source is the text that decides its value. */
    private record Shown(Path file, String name, String source, Form form, boolean empty) {
        static Shown of(EnvDocument document, EnvLine.Entry entry) {
            String source = entry.rightSide().contains("${") ? document.source().text() : entry.rightSide();
            return new Shown(
                    document.path(),
                    entry.key(),
                    source,
                    Form.of(entry),
                    entry.value().text().isEmpty());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    EnvRows(EnvFolder files, Consumer<String> onEdit, Consumer<String> onRemove) {
        this.files = files;
        this.onEdit = onEdit;
        this.onRemove = onRemove;
        getStyleClass().add("stack");
        getChildren().addAll(filter, rows, more);
        filter.textProperty().subscribe(this::list);
    }

    void display(EnvDocument changed) {
        document = changed;
        list();
    }

    private void list() {
        EnvDocument listed = requireNonNull(document);
        Collection<EnvLine.Entry> entries = listed.entries().stream()
                .collect(Collectors.toMap(EnvLine.Entry::key, entry -> entry, (a, b) -> b, LinkedHashMap::new))
                .values();
        show(filter, entries.size() > ROWS_WITHOUT_FILTER);
        String wanted = filter.isVisible() ? filter.getText().toLowerCase(Locale.ROOT) : "";
        List<EnvLine.Entry> matching = entries.stream()
                .filter(entry -> entry.key().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        children.show(
                matching.stream()
                        .limit(MOST_ROWS)
                        .map(entry -> Shown.of(listed, entry))
                        .toList(),
                this::entryRow);
        more.setText("and " + (matching.size() - MOST_ROWS) + " more; filter to find them");
        show(more, matching.size() > MOST_ROWS);
    }

    private Node entryRow(Shown shown) {
        String name = shown.name();
        Label key = label(name, "code", "name");
        key.prefWidthProperty().bind(widthProperty().multiply(0.34));
        MaskedValue value = new MaskedValue(name, () -> files.value(shown.file(), name), files.services());
        if (shown.empty()) {
            value.text().setText("empty");
        }
        Label form = fixed(label(shown.form() == Form.KEY_FILE ? "key file" : "password", "chip"));
        form.setGraphic(icon(Feather.LOCK));
        show(form, shown.form() != Form.PLAIN);
        return row(
                "variable-row",
                fixed(key),
                value.text(),
                spacer(),
                form,
                value.toggle(),
                iconButton(Feather.EDIT_2, "Change " + name, () -> onEdit.accept(name)),
                iconButton(Feather.TRASH_2, "Remove " + name, () -> onRemove.accept(name)));
    }
}
