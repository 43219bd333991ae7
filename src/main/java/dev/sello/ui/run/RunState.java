package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.icon;

import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Where a run tab stands. */
public enum RunState {
    IDLE,
    RUNNING,
    STOPPED,
    PASSED,
    FAILED;

    public Node symbol() {
        return switch (this) {
            case IDLE -> icon(Feather.PLAY, "muted");
            case RUNNING -> icon(Feather.LOADER, "busy-icon");
            case STOPPED -> icon(Feather.MINUS_CIRCLE, "muted");
            case PASSED -> icon(Feather.CHECK_CIRCLE, "pass-icon");
            case FAILED -> icon(Feather.X_CIRCLE, "fault-icon");
        };
    }
}
