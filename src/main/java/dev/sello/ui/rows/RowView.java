package dev.sello.ui.rows;

import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.request.Field;
import dev.sello.ui.dialogs.Toasts;
import dev.sello.ui.fields.Completion;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Picker;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The controls of one row. It shows whichever row is at its index. */
final class RowView extends HBox {
    private final CheckBox active;
    private final ValueField name;
    private final ValueField value;
    private final Label overridden = fixed(tip(label("overridden", "chip"), "A later row has the same name"));
    private final ToggleButton reveal;
    private final ToggleButton secret;
    private final Button delete;
    private final Button asText;
    private final RowsKind kind;
    private final @Nullable Picker<String> source;
    private final @Nullable PartControls part;
    private boolean conceals;

    RowView(int index, RowsModel model, RowsKind kind, Supplier<Scope> scope, Toasts toasts, Runnable editAsText) {
        this.kind = kind;
        String title = kind.noun() + " " + (index + 1);
        active = tip(new CheckBox(), "Use " + title);
        name = new ValueField("Name of " + title, "");
        value = new ValueField("Value of " + title, "");
        reveal = iconToggle(Feather.EYE, "Reveal " + title);
        secret = styled(iconToggle(Feather.LOCK, "Mark " + title + " as secret"), "quiet");
        delete = styled(
                iconButton(
                        Feather.TRASH_2,
                        "Delete " + title,
                        () -> toasts.offer("Row deleted", "Undo", model.delete(index))),
                "quiet");
        asText = styled(iconButton(Feather.ALIGN_LEFT, "Edit " + kind.noun() + "s as text", editAsText), "quiet");
        name.onPaste(text -> {
            List<Field> pasted = kind.switches() ? RowLines.pasted(text) : List.of();
            if (!pasted.isEmpty()) {
                model.insert(index, pasted);
            }
            return !pasted.isEmpty();
        });
        name.suggestVariables(scope);
        active.setOnAction(event -> model.change(index, "", row -> row.withActive(active.isSelected())));
        secret.setOnAction(event -> model.change(index, "", row -> row.withSecret(secret.isSelected())));
        reveal.setOnAction(event -> value.conceal(conceals && !reveal.isSelected()));
        name.onEdit(text -> model.change(index, "name", row -> row.withName(text)));
        value.onEdit(text -> model.change(index, "value", row -> row.withValue(sourcePrefix() + text)));
        name.suggest((before, after) -> before.contains("{{")
                ? Completion.variables(scope.get(), before, after)
                : after.isEmpty() ? Completion.words(kind.names(), before) : List.of());
        value.suggestVariables(scope);
        name.setOnAction(event -> value.requestFocus());
        name.prefWidthProperty().bind(widthProperty().multiply(0.36).subtract(16));
        getStyleClass().addAll("line", "field-row");
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(active, fixed(styled(name, "name")), grow(value), overridden, reveal);
        source = kind.sources().isEmpty() ? null : styled(new Picker<>("Source of " + title, kind.sources()), "small");
        if (source != null) {
            source.onPick(() -> model.change(index, "", row -> row.withValue(sourcePrefix() + value.value())));
            getChildren().add(2, source);
        }
        Supplier<Optional<String>> browse = kind.browse();
        part = kind.parts()
                ? new PartControls(
                        title,
                        browse != null,
                        value,
                        scope,
                        keys -> model.change(index, "part", row -> row.withPart(keys)))
                : null;
        if (part != null) {
            getChildren().addAll(getChildren().indexOf(value) + 1, part.nodes());
        }
        if (browse != null) {
            getChildren()
                    .add(iconButton(
                            Feather.FOLDER,
                            "Choose " + title,
                            () -> browse.get()
                                    .ifPresent(path -> model.change(
                                            index,
                                            "",
                                            row -> row.withValue(path)
                                                    .withName(row.name().isEmpty() ? "file" : row.name())))));
        }
        getChildren().addAll(secret, delete, asText);
    }

    private String sourcePrefix() {
        return source == null ? "" : source.getValue() + ":";
    }

    void display(Field row, boolean blank, boolean isOverridden, boolean concealSecrets) {
        conceals = row.secret() && concealSecrets;
        reveal.setSelected(reveal.isSelected() && conceals && row.name().equals(name.value()));
        active.setSelected(row.active());
        secret.setSelected(row.secret());
        name.show(row.name());
        int colon = source == null ? -1 : row.value().indexOf(':');
        if (source != null) {
            source.setValue(colon < 0 ? kind.sources().get(0) : row.value().substring(0, colon));
        }
        value.show(row.value().substring(colon + 1));
        value.conceal(conceals && !reveal.isSelected());
        name.setPromptText(blank ? "Add " + kind.noun().substring(kind.noun().lastIndexOf(' ') + 1) : "Name");
        value.setPromptText(kind.valuePrompt());
        Stream.of(active, secret, delete).forEach(control -> control.setVisible(!blank));
        show(asText, blank && kind.switches());
        delete.setManaged(!asText.isVisible());
        if (!kind.switches()) {
            Stream.of(active, secret).forEach(control -> show(control, false));
        }
        show(reveal, conceals);
        if (part != null) {
            part.display(row.part(), blank);
        }
        show(overridden, isOverridden);
        mark(this, "off", !row.active() || isOverridden);
    }
}
