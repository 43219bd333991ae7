package dev.sello.ui.env;

import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderLayer;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.RequestContext;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The picker for the active request's environment, and the lock on encrypted values. */
public final class EnvironmentBar extends HBox {
    private static final String NONE = "No environment";

    private final Services services;
    private final MenuButton picker = styled(named(new MenuButton(), "Environment"), "picker", "small", "environment");
    private final Button lock = iconButton(Feather.LOCK, "", this::toggleLock);
    private final ObservableValue<RequestContext> context;
    private final Runnable openSettings;
    private final Consumer<Path> openShared;

    public EnvironmentBar(
            ObservableValue<RequestContext> context,
            EnvironmentChoices choices,
            Runnable openSettings,
            Consumer<Path> openShared,
            Services services,
            Lifetime lifetime) {
        this.services = services;
        this.context = context;
        this.openSettings = openSettings;
        this.openShared = openShared;
        picker.setMnemonicParsing(false);
        picker.showingProperty().subscribe(this::alignMenu);
        Keyring keyring = services.keyring();
        keyring.onChange(() -> Platform.runLater(this::showLock));
        lifetime.watch(
                services.preferences().of(Setting.REMEMBER_PASSWORD),
                minutes -> keyring.forgetAfter(Duration.ofMinutes(minutes)));
        lifetime.watch(context, now -> {
            showPicker(now.sources(), now.environments(), choices);
            showLock();
        });
        getStyleClass().add("line");
        setAlignment(Pos.CENTER_RIGHT);
        setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(lock, picker);
    }

    private void showPicker(ContextSources site, List<String> environments, EnvironmentChoices choices) {
        boolean production = EnvFiles.isProduction(site.environment());
        picker.setText(site.environment().isEmpty() ? NONE : site.environment());
        picker.setGraphic(icon(production ? Feather.ALERT_TRIANGLE : Feather.LAYERS));
        mark(picker, "production", production);
        mark(picker, "chosen", !site.environment().isEmpty());
        Path project = site.project();
        List<MenuItem> items = new ArrayList<>();
        if (project != null) {
            Stream.concat(Stream.of(""), environments.stream()).forEach(name -> {
                MenuItem item = item(name.isEmpty() ? NONE : name, () -> choices.choose(project, name));
                item.setGraphic(icon(
                        EnvFiles.isProduction(name) ? Feather.ALERT_TRIANGLE : Feather.CHECK,
                        EnvFiles.isProduction(name) ? "fault-icon" : "check-icon"));
                item.getGraphic().setVisible(name.equals(site.environment()) || EnvFiles.isProduction(name));
                items.add(item);
            });
            items.add(new SeparatorMenuItem());
            items.add(item("Edit shared environments", () -> openShared.accept(sharedFile(project))));
        }
        if (!site.loadsDotenv()) {
            items.add(item("Switch on .env files…", openSettings));
        } else {
            items.add(item(
                    project == null ? "Save the request to use environments" : "Edit .env files…", this::openEditor));
            items.get(items.size() - 1).setDisable(project == null);
        }
        picker.getItems().setAll(items);
    }

    /** When there is nothing to edit yet, it leads to the step that is missing. */
    public void openEditor() {
        ContextSources site = context.getValue().sources();
        if (!site.loadsDotenv()) {
            openSettings.run();
            services.toasts().refuse("Switch on .env files first");
        } else if (site.project() == null) {
            services.toasts().refuse("Open or save a request first: its folder holds the .env files");
        } else {
            EnvEditor.open(services, site);
        }
    }

    /** The picker is at the window's right edge, so its menu ends where the picker does. */
    private void alignMenu() {
        picker.getItems().stream()
                .map(MenuItem::getParentPopup)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(menu -> menu.setOnShown(event -> {
                    Bounds anchor = picker.localToScreen(picker.getLayoutBounds());
                    menu.setAnchorX(anchor.getMaxX()
                            - menu.getScene().getRoot().getLayoutBounds().getWidth());
                }));
    }

    private void showLock() {
        boolean unlocked = services.keyring().isUnlocked();
        lock.setGraphic(unlocked ? icon(Feather.UNLOCK, "open-icon") : icon(Feather.LOCK));
        lock.setAccessibleText(unlocked ? "Unlocked: forget the .env password" : "Locked: enter the .env password");
        show(
                lock,
                unlocked
                        || context.getValue().files().stream()
                                .anyMatch(file -> !Form.PASSWORD.entriesIn(file).isEmpty()));
    }

    private void toggleLock() {
        Keyring keyring = services.keyring();
        List<EnvDocument> files = context.getValue().files();
        if (keyring.isUnlocked()) {
            keyring.lock();
        } else {
            services.background().run(() -> files.forEach(keyring::unlock));
        }
    }

    /** The nearest settings that have environments, or else the outermost ones, or else those of the project. */
    private Path sharedFile(Path project) {
        return context.getValue().inheritance().layers().stream()
                .reduce((outer, inner) ->
                        inner.settings().folder().environments().isEmpty() ? outer : inner)
                .map(FolderLayer::file)
                .orElse(project.resolve(RequestDocument.FOLDER_FILE));
    }
}
