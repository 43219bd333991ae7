package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.styled;

import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.dialogs.FilePicker;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.dialogs.Toasts;
import dev.sello.ui.secrets.SecretsView;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The secrets manager's own window. While it is open, this process serves the registry. */
public final class ManagerWindow {
    private ManagerWindow() {}

    public static void install(
            Stage stage, Settings settings, Map<String, String> environment, Path project, FilePicker picker) {
        StackPane frame = styled(new StackPane(), "layer");
        Toasts toasts = new Toasts();
        StackPane root = new StackPane(frame, toasts);
        Services services = Services.create(settings, environment, new Sheets(root), toasts, picker);
        Lifetime lifetime = new Lifetime();
        SecretsView view = new SecretsView(services, lifetime);
        frame.getChildren().add(view);
        WindowFrame.install(
                stage, root, new HashMap<>(Map.of("width", "1000", "height", "640")), services, dropped -> {});
        stage.setTitle("Secrets – Sello");
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> lifetime.end());
        services.background()
                .run(
                        () -> services.registry().startManager(Duration.ofMinutes(settings.get(Setting.REGISTRY_IDLE))),
                        manager -> {
                            manager.ifPresent(started -> lifetime.onEnd(started::close));
                            view.showProject(Optional.of(project)
                                    .filter(folder ->
                                            !folder.equals(services.folders().userHome())));
                        });
    }
}
