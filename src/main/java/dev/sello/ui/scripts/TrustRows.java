package dev.sello.ui.scripts;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.ui.services.Services;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The answers about scripts, each with a way to forget it. */
public final class TrustRows extends VBox {
    public TrustRows(ScriptTrust trust, Services services) {
        getStyleClass().add("box");
        trust.answers().forEach((folder, runs) -> {
            Label place = tip(label(services.folders().abbreviate(folder)), folder.toString());
            place.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            HBox line = row(
                    "file-line",
                    icon(Feather.FOLDER),
                    place,
                    spacer(),
                    fixed(label(runs ? "Scripts run" : "Sent without scripts", "muted")));
            line.getChildren()
                    .add(named(
                            button(
                                    "Forget",
                                    () -> {
                                        trust.forget(folder);
                                        getChildren().remove(line);
                                        sayIfEmpty();
                                    },
                                    "small"),
                            "Forget " + folder.getFileName()));
            getChildren().add(line);
        });
        sayIfEmpty();
    }

    private void sayIfEmpty() {
        if (getChildren().isEmpty()) {
            getChildren().add(label("No answers are remembered.", "muted"));
        }
    }
}
