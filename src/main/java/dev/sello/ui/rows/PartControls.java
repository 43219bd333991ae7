package dev.sello.ui.rows;

import dev.sello.request.PartKeys;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Controls;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;

/** A multipart row's content type and filename, which take the place of its value while asked for. */
final class PartControls {
    private final ToggleButton toggle;
    private final ValueField type;
    private final ValueField filename;
    private PartKeys keys = PartKeys.NONE;

    PartControls(String title, boolean isFile, Node value, Supplier<Scope> scope, Consumer<PartKeys> onEdit) {
        toggle = Controls.styled(
                Controls.iconToggle(Feather.TAG, (isFile ? "Type and filename of " : "Type of ") + title), "quiet");
        type = Controls.grow(new ValueField("Content type of " + title, "Content type"));
        filename = Controls.grow(new ValueField("Filename of " + title, "Filename"));
        type.onEdit(text -> onEdit.accept(new PartKeys(text, keys.filename(), keys.position())));
        filename.onEdit(text -> onEdit.accept(new PartKeys(keys.contentType(), text, keys.position())));
        List.of(type, filename).forEach(field -> field.suggestVariables(scope));
        toggle.selectedProperty().subscribe(on -> {
            Controls.show(type, on);
            Controls.show(filename, on && isFile);
            Controls.show(value, !on);
        });
    }

    List<Node> nodes() {
        return List.of(type, filename, toggle);
    }

    void display(PartKeys now, boolean blank) {
        keys = now;
        type.show(now.contentType());
        filename.show(now.filename());
        toggle.setVisible(!blank);
        toggle.setSelected(toggle.isSelected() && !blank);
        Controls.mark(toggle, "used", !now.at(0).equals(PartKeys.NONE));
    }
}
