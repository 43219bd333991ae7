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
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** What any of Sello's windows has: theme, icon, remembered size, and dropped files. */
final class WindowFrame {
    private static final int MIN_WIDTH = 720;
    private static final int MIN_HEIGHT = 480;
    private static final int OPENING_MILLIS = 600;

    private WindowFrame() {}

    static Scene install(
            Stage stage, Parent root, Map<String, String> memory, Services services, Consumer<List<Path>> onDrop) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root,
                size(memory.get("width"), 1200, MIN_WIDTH, screen.getWidth()),
                size(memory.get("height"), 780, MIN_HEIGHT, screen.getHeight()));
        Theme theme = new Theme(scene, services, memory);
        stage.setScene(scene);

        stage.setWidth(scene.getWidth());
        stage.setHeight(scene.getHeight());
        holdSizeWhileOpening(stage);
        services.background().run(() -> new Image(Resources.url("ui/icon.png")), stage.getIcons()::add);
        stage.focusedProperty().subscribe(focused -> theme.followSystem());
        stage.widthProperty().subscribe((before, width) -> memory.put("width", Long.toString(width.longValue())));
        stage.heightProperty().subscribe((before, height) -> memory.put("height", Long.toString(height.longValue())));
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
    private static void holdSizeWhileOpening(Stage stage) {
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> Ticker.after(OPENING_MILLIS, () -> {
                    stage.setMinWidth(MIN_WIDTH);
                    stage.setMinHeight(MIN_HEIGHT);
                }));
    }

    private static double size(@Nullable String stored, int usual, int least, double most) {
        return Math.max(
                least,
                Math.min(most, stored != null && stored.matches("[0-9]{1,5}") ? Integer.parseInt(stored) : usual));
    }
}
