package dev.sello.ui.scripts;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.content.Syntax;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.text.Viewer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What scripts printed, as text to select, search and copy. */
public final class ConsoleView extends VBox {
    private final Label summary = label("", "muted", "small-text");
    private final Viewer viewer;
    private final Latest preparing;

    public ConsoleView(Services services, Lifetime lifetime) {
        viewer = grow(new Viewer("Console output", false, services, lifetime));
        preparing = new Latest(services.background());
        setMinHeight(0);
        getChildren()
                .addAll(
                        row(
                                "strip",
                                summary,
                                spacer(),
                                iconButton(Feather.SEARCH, "Find in the console", this::openFind),
                                iconButton(Feather.COPY, "Copy the console", viewer::copyAll)),
                        viewer);
    }

    public void display(ConsoleLog log) {
        summary.setText(log.summary());
        preparing.run(() -> ShownText.of(log.text(), Syntax.CONSOLE), viewer::show);
    }

    public void openFind() {
        viewer.openFind();
    }
}
