package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.content.Syntax;
import dev.sello.http.message.Prepared;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.text.Viewer;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The request as it was resolved, with its secrets hidden until revealed. */
final class SentView extends VBox {
    private final Viewer viewer;
    private final Latest rendering;
    private final ToggleButton reveal = styled(new ToggleButton("Reveal secrets", icon(Feather.EYE)), "tool");
    private @Nullable Prepared request;

    SentView(Services services, Lifetime lifetime) {
        viewer = new Viewer("Sent request", false, services, lifetime);
        rendering = new Latest(services.background());
        reveal.setOnAction(event -> render());
        getChildren()
                .addAll(
                        row(
                                "strip",
                                reveal,
                                spacer(),
                                iconButton(Feather.SEARCH, "Find in the sent request", viewer::openFind),
                                iconButton(Feather.COPY, "Copy the sent request", viewer::copyAll)),
                        grow(viewer));
    }

    void display(Prepared sent) {
        request = sent;
        reveal.setSelected(false);
        render();
    }

    void openFind() {
        viewer.openFind();
    }

    private void render() {
        Prepared sent = requireNonNull(request);
        boolean revealed = reveal.isSelected();
        rendering.run(() -> ShownText.of(sent.describe(revealed), Syntax.HTTP), viewer::show);
    }
}
