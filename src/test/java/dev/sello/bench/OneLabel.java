package dev.sello.bench;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that a JavaFX program can show: the yardstick for launch time. */
public final class OneLabel {
    private OneLabel() {}

    public static void main(String[] args) {
        Platform.startup(() -> {
            Label label = new Label("One label");
            label.setBackground(
                    javafx.scene.layout.Background.fill(Color.web("#" + Integer.toHexString(VirtualScreen.MARKER))));
            Stage stage = new Stage();
            stage.setScene(new Scene(label, 1200, 780));
            stage.show();
        });
    }
}
