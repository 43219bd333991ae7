package dev.sello.ui.window;

import dev.sello.platform.files.Resources;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.services.Services;
import dev.sello.ui.theme.Theme;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** What any of Sello's windows has: theme, icon, remembered place, and dropped files. */
final class WindowFrame {

    private static final int OPENING_MILLIS = 600;

    private WindowFrame() {}

    static Scene install(
            Stage stage, Parent root, Map<String, String> memory, Services services, Consumer<List<Path>> onDrop) {
        Rectangle2D bounds = WindowPlace.remembered(memory, WindowPlace.screens());
        Scene scene = new Scene(root, bounds.getWidth(), bounds.getHeight());
        Theme theme = new Theme(scene, services, memory);
        stage.setScene(scene);

        WindowPlace place = new WindowPlace(stage, memory);
        place.openAt(bounds);
        holdSizeWhileOpening(stage, place);
        services.background().run(() -> new Image(Resources.url("ui/icon.png")), stage.getIcons()::add);
        stage.focusedProperty().subscribe(focused -> theme.followSystem());

        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            if (event.getDragboard().hasFiles()) {
                onDrop.accept(event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList());
                event.setDropCompleted(true);
            }
        });
        return scene;
    }

    /** Under some window managers, JavaFX 21 shrinks a new window to its minimum when the frame is added. */
    private static void holdSizeWhileOpening(Stage stage, WindowPlace place) {
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> Ticker.after(OPENING_MILLIS, () -> {
                    stage.setMinWidth(WindowPlace.MIN_WIDTH);
                    stage.setMinHeight(WindowPlace.MIN_HEIGHT);
                    place.pullOnScreen();
                }));
    }
}
