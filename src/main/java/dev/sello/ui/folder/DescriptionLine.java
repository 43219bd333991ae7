package dev.sello.ui.folder;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.request.Request;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.request.RequestForm;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The file's leading comment as one line that unfolds. It takes no room while there is none. */
public final class DescriptionLine extends HBox {
    private static final int UNFOLDED_HEIGHT = 160;
    private final RequestForm form;
    private final Sheets sheets;

    public DescriptionLine(RequestForm form, Sheets sheets) {
        this.form = form;
        this.sheets = sheets;
        getStyleClass().add("description");
        form.watch(Request::description, description -> {
            show(this, !description.isBlank());
            if (!description.isBlank()) {
                display(false);
            }
        });
    }

    private void display(boolean unfolded) {
        String description = form.get().description().strip();
        Label text = grow(label(unfolded ? description : description.replaceAll("\\s+", " "), "muted"));
        text.setWrapText(unfolded);
        text.setMaxSize(Double.MAX_VALUE, UNFOLDED_HEIGHT);
        text.setOnMouseClicked(event -> display(!unfolded));
        setMinHeight(USE_PREF_SIZE);
        Focus.keep(
                this,
                () -> getChildren()
                        .setAll(
                                text,
                                iconButton(
                                        unfolded ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN,
                                        "Fold or unfold the description",
                                        () -> display(!unfolded)),
                                iconButton(Feather.EDIT_2, "Change the description", this::edit)));
    }

    public void edit() {
        TextArea text = grow(named(new TextArea(form.get().description()), "Description text"));
        text.setWrapText(true);
        text.textProperty().subscribe((before, now) -> form.edit(request -> request.withDescription(now.strip())));
        Sheet sheet = new Sheet(
                        "Description",
                        column("sheet-body", text, label("It is the comment at the top of the file.", "muted")))
                .sized(560, 360)
                .focusing(text);
        sheet.action("Done", sheet::close, "accent");
        sheets.show(sheet);
    }
}
