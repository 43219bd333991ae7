package dev.sello.ui.env;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.paragraph;

import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.fields.SecretField;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Asks for a name and a concealed value. It stays open until the value is stored, so that a failure loses nothing. */
public final class ValueSheet {
    private final Services services;
    private final ValueField name = new ValueField("Name", "API_KEY");
    private final ValueField value = new ValueField("Value", "");
    private final Label complaint = paragraph("", "complaint");
    private final VBox body;
    private final Sheet sheet;

    /** A name that is given cannot be changed. */
    public ValueSheet(Services services, String title, String fixedName, String valueHint) {
        this.services = services;
        body = column("sheet-body");
        sheet = new Sheet(title, body)
                .focusing(fixedName.isEmpty() ? name : value)
                .cancellable();
        name.show(fixedName);
        name.setDisable(!fixedName.isEmpty());
        value.setPromptText(valueHint);
        body.getChildren()
                .addAll(
                        labelled("Name", name),
                        labelled("Value", new SecretField(value, services.preferences(), sheet.lifetime())),
                        complaint);
    }

    public ValueField name() {
        return name;
    }

    public ValueField value() {
        return value;
    }

    public void add(Node more) {
        body.getChildren().add(body.getChildren().size() - 1, more);
    }

    /** The supplier is called on Save, and what it returns runs in the background. */
    public void show(Supplier<Runnable> store, Runnable onStored) {
        AtomicBoolean saving = new AtomicBoolean();
        sheet.action(
                "Save",
                () -> {
                    if (!saving.getAndSet(true)) {
                        services.background()
                                .run(
                                        Executors.callable(store.get(), true),
                                        done -> {
                                            sheet.close();
                                            onStored.run();
                                        },
                                        problem -> {
                                            saving.set(false);
                                            complaint.setText(Notices.brief(problem));
                                        });
                    }
                },
                "accent");
        services.sheets().show(sheet);
    }
}
