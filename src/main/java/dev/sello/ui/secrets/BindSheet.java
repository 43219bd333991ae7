package dev.sello.ui.secrets;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.registry.Profiles;
import dev.sello.secrets.registry.Secret;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.services.Services;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** Asks for the variable that a secret is to be, and offers the names that its provider is usually given. */
final class BindSheet {
    private BindSheet() {}

    static void open(Services services, Secret secret, Consumer<String> answer) {
        services.background().run(() -> Profiles.load(services.folders()).betterNames(secret, secret.name()), usual -> {
            String title = "Bind " + secret.name() + " as";
            TextField name = styled(field(title, ""), "code");
            name.setText(secret.name());
            Label complaint = paragraph("", "complaint");
            FlowPane offers = new FlowPane(6, 6);
            usual.forEach(offer -> offers.getChildren()
                    .add(button(
                            offer,
                            () -> {
                                name.setText(offer);
                                name.requestFocus();
                            },
                            "small",
                            "code")));
            VBox suggestions = labelled("Usual for " + secret.provider(), offers);
            show(suggestions, !usual.isEmpty());
            Sheet sheet = new Sheet(title, column("sheet-body", name, suggestions, complaint))
                    .focusing(name)
                    .cancellable();
            sheet.action(
                    "Bind",
                    () -> {
                        String typed = name.getText().strip();
                        if (EnvDocument.isKey(typed)) {
                            sheet.close();
                            answer.accept(typed);
                        } else {
                            complaint.setText("A name has letters, digits, _, . and -.");
                        }
                    },
                    "accent");
            services.sheets().show(sheet);
        });
    }
}
