package dev.sello.ui.services;

import dev.sello.app.Parts;
import dev.sello.auth.oauth.SignInPrompt;
import dev.sello.auth.oauth.Tokens;
import dev.sello.http.proxy.LocalServers;
import dev.sello.platform.bytes.Spools;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.process.Threads;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.secrets.registry.Registry;
import dev.sello.send.Sender;
import dev.sello.send.context.ContextLoader;
import dev.sello.store.history.History;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import dev.sello.store.settings.SettingsFile;
import dev.sello.ui.async.Background;
import dev.sello.ui.dialogs.FilePicker;
import dev.sello.ui.dialogs.SheetPasswords;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.dialogs.Toasts;
import dev.sello.ui.kit.Controls;
import java.time.Duration;
import java.util.Map;
import javafx.application.Platform;

/** What the parts of the window share. */
public record Services(
        DataFolders folders,
        Map<String, String> environment,
        Keyring keyring,
        Registry registry,
        Tokens tokens,
        Spools spools,
        LocalServers localServers,
        ContextLoader contexts,
        Sender sender,
        Preferences preferences,
        Background background,
        Sheets sheets,
        Toasts toasts,
        FilePicker picker,
        HistoryLog history) {
    public static Services create(
            Settings settings, Map<String, String> environment, Sheets sheets, Toasts toasts, FilePicker picker) {
        DataFolders folders = DataFolders.from(environment);
        Background background = new Background(toasts::problem);
        Parts parts = Parts.build(folders, environment, new SheetPasswords(sheets));
        Services services = new Services(
                folders,
                environment,
                parts.keyring(),
                parts.registry(),
                parts.tokens(),
                parts.spools(),
                parts.localServers(),
                parts.contexts(),
                parts.sender(),
                new Preferences(settings, new SettingsFile(folders), background),
                background,
                sheets,
                toasts,
                picker,
                new HistoryLog(new History(folders), background));
        parts.tokens().onSignIn(prompt -> Platform.runLater(() -> services.show(prompt)));
        services.preferences
                .of(Setting.REGISTRY_IDLE)
                .subscribe(minutes -> parts.registry().lockWhenIdleFor(Duration.ofMinutes(minutes)));
        return services;
    }

    private void show(SignInPrompt prompt) {
        if (prompt.userCode().isEmpty()) {
            toasts.offer("Sign in with your browser", "Copy the link", () -> Controls.copy(prompt.page()));
            return;
        }
        Runnable remove = toasts.hold(prompt.instruction(), "Copy and open", () -> {
            Controls.copy(prompt.userCode());
            Threads.start("browser", () -> tokens.openInBrowser(prompt));
        });
        var unused = prompt.over().thenRun(() -> Platform.runLater(remove));
    }

    public EnvCrypt crypt() {
        return new EnvCrypt(keyring, environment, EnvCrypt.Progress.NONE);
    }

    @Override
    public String toString() {
        return "Services";
    }
}
