package dev.sello.ui.window;

import dev.sello.platform.files.Resources;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.store.settings.Setting;
import dev.sello.ui.collection.ReplaceSheet;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.document.Document;
import dev.sello.ui.document.DocumentView;
import dev.sello.ui.kit.Action;
import dev.sello.ui.response.CookiesView;
import dev.sello.ui.run.RunTab;
import dev.sello.ui.services.Preferences;
import dev.sello.ui.services.Services;
import dev.sello.ui.settings.KeyBindings;
import dev.sello.ui.transfer.CopyAsSheet;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Every action of the window, arranged into menus. */
final class Commands {
    private final MainWindow window;
    private final Workspace workspace;
    private final Panes panes;
    private final Services services;
    private final Action create;
    private final Action openFile;
    private final Action openFolder;
    private final Action examples;
    private final Action importing;

    Commands(MainWindow window, Workspace workspace, Panes panes, Services services) {
        this.panes = panes;
        this.window = window;
        this.workspace = workspace;
        this.services = services;
        create = Action.of("new-request", "New request", "Shortcut+T", workspace::create);
        openFile = Action.of(
                "open-file",
                "Open file…",
                "Shortcut+O",
                () -> workspace.open(services.picker().requests(workspace.likelyFolder())));
        openFolder = Action.of("open-folder", "Open folder…", "Shortcut+Shift+O", panes::chooseFolder);
        importing = Action.of("import", "Import…", "Shortcut+I", window::openImport);
        examples = Action.of("try-examples", "Try the examples", "", window::openExamples);
    }

    List<Map.Entry<Feather, Action>> waysToStart() {
        return List.of(
                Map.entry(Feather.PLUS, create),
                Map.entry(Feather.FILE_TEXT, openFile),
                Map.entry(Feather.FOLDER, openFolder),
                Map.entry(Feather.DOWNLOAD, importing),
                Map.entry(Feather.PLAY, examples));
    }

    void addTo(Menus menus) {
        addFileMenu(menus);
        addRequestMenu(menus);
        addSecretsMenu(menus);
        addViewAndHelpMenus(menus);
    }

    private void addFileMenu(Menus menus) {
        menus.add(
                "File",
                List.of(
                        List.of(
                                create,
                                openFile,
                                openFolder,
                                Action.of(
                                        "quick-open", "Quick open…", "Shortcut+P", () -> panes.quickOpen(menus.all()))),
                        List.of(
                                onDocument(
                                        "save", "Save", "Shortcut+S", document -> workspace.save(document, () -> {})),
                                onRequest(
                                        "save-as",
                                        "Save as…",
                                        "Shortcut+Shift+S",
                                        document -> workspace.saveAs(document, () -> {})),
                                onRequest("duplicate", "Duplicate", "Shortcut+D", workspace::duplicate),
                                Action.of(
                                                "close-tab",
                                                "Close tab",
                                                "Shortcut+W",
                                                () -> workspace.front().get().ifPresent(workspace::close))
                                        .when(() -> workspace.front().get().isPresent()),
                                Action.of(
                                                "close-other-tabs",
                                                "Close other tabs",
                                                "",
                                                () -> workspace
                                                        .front()
                                                        .get()
                                                        .ifPresent(workspace.closer()::closeOthers))
                                        .when(() -> workspace.tabs().size() > 1),
                                Action.of(
                                                "reopen-closed-tab",
                                                "Reopen closed tab",
                                                "Shortcut+Shift+T",
                                                workspace.closer()::reopen)
                                        .when(workspace.closer()::canReopen)),
                        List.of(
                                importing,
                                Action.of(
                                                "search-and-replace",
                                                "Search and replace…",
                                                "Shortcut+Shift+H",
                                                () -> workspace
                                                        .folder()
                                                        .get()
                                                        .ifPresent(folder -> ReplaceSheet.open(folder, services)))
                                        .when(() -> workspace.folder().get().isPresent())),
                        List.of(
                                Action.of(
                                                "folder-settings",
                                                "Folder settings",
                                                "",
                                                () -> workspace.folder().get().ifPresent(panes::openSettings))
                                        .when(() -> workspace.folder().get().isPresent()),
                                Action.of(
                                        "settings",
                                        "Settings…",
                                        "Shortcut+Comma",
                                        () -> window.openSettings("Appearance"))),
                        List.of(menus.evenOverSheets(Action.of("quit", "Quit", "Shortcut+Q", window::quit)))));
    }

    private void addRequestMenu(Menus menus) {
        menus.add(
                "Request",
                List.of(
                        List.of(
                                onView(KeyBindings.SEND, "Send", KeyBindings.SEND_KEYS, DocumentView::send),
                                onRequest(
                                                "cancel",
                                                "Cancel",
                                                "Esc",
                                                document -> document.sending().cancel())
                                        .when(() -> workspace
                                                .active()
                                                .get()
                                                .filter(document -> document.sending()
                                                        .outcome()
                                                        .getValue()
                                                        .isBusy())
                                                .isPresent())),
                        List.of(
                                Action.of(
                                                "run-folder",
                                                "Run the folder",
                                                "Shortcut+R",
                                                () -> folderToRun().ifPresent(panes::run))
                                        .when(() -> folderToRun().isPresent()),
                                Action.of(
                                                "stop-run",
                                                "Stop the run",
                                                "Esc",
                                                () -> workspace.activeRun().ifPresent(RunTab::stop))
                                        .when(() -> workspace
                                                .activeRun()
                                                .filter(RunTab::isRunning)
                                                .isPresent()),
                                onRequest(
                                        "copy-as",
                                        "Copy as…",
                                        "Shortcut+Shift+C",
                                        document -> CopyAsSheet.open(document.source(), window.options(), services)),
                                onRequest("cookies", "Cookies…", "", this::showCookies)),
                        List.of(
                                onView(
                                        "edit-url",
                                        "Edit the URL",
                                        "Shortcut+L",
                                        view -> view.address().url().focus(true)),
                                onDocument(
                                        "edit-description",
                                        "Edit the description",
                                        "",
                                        document -> window.viewOf(document)
                                                .description()
                                                .edit()),
                                onDocument(
                                        "find",
                                        "Find",
                                        "Shortcut+F",
                                        document -> window.viewOf(document).find()),
                                onView(
                                        "format-body",
                                        "Format the body",
                                        "Shortcut+Shift+F",
                                        view -> view.request().formatBody())),
                        List.of(saveResponse())));
    }

    private Action saveResponse() {
        return onView(
                        "save-response",
                        "Save the response…",
                        "",
                        view -> view.response().saveBody())
                .when(() -> workspace
                        .active()
                        .get()
                        .filter(document -> window.viewOf(document).response().hasResponse())
                        .isPresent());
    }

    private void addSecretsMenu(Menus menus) {
        Keyring keyring = services.keyring();
        menus.add(
                "Secrets",
                List.of(List.of(
                        Action.of(
                                "edit-env-files",
                                "Edit .env files…",
                                "Shortcut+E",
                                window.environmentBar()::openEditor),
                        Action.of(
                                "secrets-registry",
                                "Secrets registry",
                                "Shortcut+3",
                                () -> panes.toggle(Panes.SECRETS)),
                        Action.of("lock-everything", "Lock everything", "Shortcut+Shift+L", () -> {
                            keyring.lock();
                            services.tokens().forget();
                            services.background().run(services.registry()::lock);
                            services.toasts().show("Locked");
                        }))));
    }

    private void addViewAndHelpMenus(Menus menus) {
        menus.add(
                "View",
                List.of(
                        List.of(
                                Action.of("files", "Files", "Shortcut+1", () -> panes.toggle(Panes.FILES)),
                                Action.of("history", "History", "Shortcut+2", () -> panes.toggle(Panes.HISTORY))),
                        List.of(
                                Action.of("next-tab", "Next tab", "Ctrl+Tab", () -> workspace.cycle(1)),
                                Action.of("previous-tab", "Previous tab", "Ctrl+Shift+Tab", () -> workspace.cycle(-1))),
                        List.of(
                                Action.of("zoom-in", "Zoom in", "Shortcut+Plus", () -> zoom(1)),
                                Action.of("zoom-out", "Zoom out", "Shortcut+Minus", () -> zoom(-1)),
                                Action.of(
                                        "actual-size",
                                        "Actual size",
                                        "Shortcut+0",
                                        () -> services.preferences()
                                                .set(Setting.FONT_SIZE, Setting.FONT_SIZE.fallback())))));
        menus.add(
                "Help",
                List.of(
                        List.of(
                                Action.of(
                                        "keyboard-shortcuts",
                                        "Keyboard shortcuts",
                                        "Shortcut+Slash",
                                        menus::showShortcuts),
                                examples),
                        List.of(Action.of(
                                "about-sello",
                                "About Sello",
                                "",
                                () -> services.sheets()
                                        .show(Sheets.question(
                                                        "Sello " + Resources.version(),
                                                        "An HTTP client for requests kept in git. Free software under the MIT licence.")
                                                .choice("OK", () -> {}, "accent"))))));
    }

    private void showCookies(Document document) {
        StackPane holder = new StackPane();
        Sheet sheet = new Sheet("Cookies", holder).sized(560, 420);
        holder.getChildren().add(new CookiesView(document.form().context(), services, sheet.lifetime()));
        services.sheets().show(sheet);
    }

    private Action onRequest(String id, String title, String keys, Consumer<Document> action) {
        Action any = onDocument(id, title, keys, action);
        return any.when(() -> any.enabled().getAsBoolean()
                && workspace
                        .active()
                        .get()
                        .filter(document -> document.form().isFolder())
                        .isEmpty());
    }

    private Action onDocument(String id, String title, String keys, Consumer<Document> action) {
        return Action.of(id, title, keys, () -> workspace.active().get().ifPresent(action))
                .when(() -> workspace
                        .active()
                        .get()
                        .filter(document -> document.problems().getValue().isEmpty())
                        .isPresent());
    }

    private Action onView(String id, String title, String keys, Consumer<DocumentView> action) {
        return onRequest(id, title, keys, document -> action.accept(window.viewOf(document)));
    }

    private void zoom(long step) {
        Preferences preferences = services.preferences();
        Setting.FONT_SIZE
                .fromNumber(preferences.get(Setting.FONT_SIZE) + step)
                .ifPresent(size -> preferences.set(Setting.FONT_SIZE, size));
    }

    private Optional<Path> folderToRun() {
        return workspace.activeRun().map(RunTab::folder).or(workspace.folder()::get);
    }
}
