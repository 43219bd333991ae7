package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.content.Units;
import dev.sello.http.StatusNames;
import dev.sello.send.SentFirst;
import dev.sello.ui.kit.Notices;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;

/** The requests that went out before this one. A click opens one. */
final class SentFirstView extends FlowPane {
    private final Consumer<Path> open;

    SentFirstView(Consumer<Path> open) {
        this.open = open;
        getStyleClass().add("sent-first");
        setMinHeight(USE_PREF_SIZE);
        display(List.of());
    }

    void display(List<SentFirst> requests) {
        getChildren().setAll(label("Sent first", "caption"));
        for (SentFirst sent : requests) {
            Button entry = button(
                    sent.name() + " · " + StatusNames.text(sent.status()) + " · " + Units.time(sent.time()),
                    () -> Optional.ofNullable(sent.file()).ifPresent(open),
                    "tool",
                    "small-text");
            entry.setGraphic(Notices.method(sent.method()));
            getChildren().add(tip(entry, sent.method() + " " + sent.url()));
        }
        show(this, !requests.isEmpty());
    }
}
