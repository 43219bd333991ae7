package dev.sello.ui.window;

import dev.sello.ui.document.Document;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Knows which tab is only a preview. An edit or a send makes it an ordinary one. */
final class PreviewTab {
    private final ObjectProperty<Optional<Document>> current = new SimpleObjectProperty<>(Optional.empty());

    ObservableValue<Optional<Document>> current() {
        return current;
    }

    boolean is(Document document) {
        return current.get().equals(Optional.of(document));
    }

    void keep(Document document) {
        if (is(document)) {
            current.set(Optional.empty());
        }
    }
    /** Returns the earlier preview, if it can be closed. */
    Optional<Document> passTo(Document document) {
        Optional<Document> earlier =
                current.get().filter(found -> !found.dirty().getValue());
        current.set(Optional.of(document));
        // Following its file makes a tab dirty for an instant, which is no edit.
        document.dirty()
                .subscribe((before, now) -> Platform.runLater(() -> {
                    if (document.dirty().getValue()) {
                        keep(document);
                    }
                }));
        document.sending().outcome().subscribe((before, now) -> {
            if (now.isBusy()) {
                keep(document);
            }
        });
        document.lifetime().onEnd(() -> keep(document));
        return earlier;
    }
}
