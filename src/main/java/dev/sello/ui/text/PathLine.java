package dev.sello.ui.text;

import dev.sello.content.Job;
import dev.sello.content.page.ValuePath;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.services.Services;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The JSONPath or XPath of the value under the caret. It takes no room until there is one, and a click copies it. */
final class PathLine extends HBox {
    private final Services services;
    private final Button path;
    private Job job = new Job();
    private boolean searching;
    private @Nullable Runnable waiting;

    PathLine(Services services) {
        this.services = services;
        path = Controls.tip(Controls.button("", this::copy, "tool", "code"), "Copy the path");
        path.setMinWidth(0);
        path.setPrefWidth(USE_COMPUTED_SIZE);
        path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        getStyleClass().add("path-line");
        getChildren().add(path);
        setMinSize(0, USE_PREF_SIZE);
        setPrefWidth(0);
        Controls.show(this, false);
    }

    void clear() {
        job.cancel();
        waiting = null;
        Controls.show(this, false);
    }

    /** One search runs at a time, and only the latest position waits for it. */
    void locate(ShownText shown, long position) {
        job.cancel();
        path.setDisable(true);
        if (searching) {
            waiting = () -> locate(shown, position);
            return;
        }
        Job current = new Job();
        job = current;
        searching = true;
        services.background()
                .run(
                        () -> ValuePath.at(shown.text(), shown.syntax(), position, current),
                        found -> finish(current, found),
                        problem -> finish(current, Optional.empty()));
    }

    private void finish(Job of, Optional<String> found) {
        searching = false;
        Runnable next = waiting;
        waiting = null;
        if (next != null) {
            next.run();
        } else if (!of.isCancelled()) {
            path.setText(found.orElse(""));
            path.setDisable(false);
            Controls.show(this, found.isPresent());
        }
    }

    private void copy() {
        Controls.copy(path.getText());
        services.toasts().show("Copied the path");
    }
}
