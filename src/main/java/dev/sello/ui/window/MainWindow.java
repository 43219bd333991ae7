package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.demo.Demo;
import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.store.session.SessionFile;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.collection.FilesPane;
import dev.sello.ui.dialogs.FilePicker;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.dialogs.Toasts;
import dev.sello.ui.document.Document;
import dev.sello.ui.document.DocumentView;
import dev.sello.ui.env.EnvironmentBar;
import dev.sello.ui.env.EnvironmentChoices;
import dev.sello.ui.history.HistoryPane;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Rehearsal;
import dev.sello.ui.response.ResponsePane;
import dev.sello.ui.run.RunTab;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.services.Services;
import dev.sello.ui.settings.KeyBindings;
import dev.sello.ui.settings.SettingsSheet;
import dev.sello.ui.transfer.ImportSheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** Puts the window together. */
public final class MainWindow {
    private static final int WATCH_MILLIS = 700;
    private static final int EXAMPLE_TABS = 2;
    private static final Duration LAST_WRITES = Duration.ofSeconds(3);

    private final Stage stage;
    private final Services services;
    private final Workspace workspace;
    private final SessionKeeper keeper;
    private final Demo demo;
    private final ScriptTrust trust;
    private final SendStarter sender;
    private final Sidebar sidebar;
    private final Panes panes;
    private final Menus menus;
    private final EnvironmentBar environmentBar;
    private final Lifetime lifetime = new Lifetime();
    private final Map<Document, DocumentView> views = new HashMap<>();
    private final StackPane content = grow(new StackPane());

    /** False at first, since what watching finds would hold up the first frame. */
    private boolean watching;

    public MainWindow(
            Stage stage, Startup startup, SessionFile sessionFile, Map<String, String> environment, FilePicker picker) {
        this.stage = stage;
        VBox frame = column("layer");
        Toasts toasts = new Toasts();
        StackPane root = new StackPane(frame, toasts);
        services = Services.create(startup.settings(), environment, new Sheets(root), toasts, picker);
        demo = new Demo(services.folders(), services.localServers());
        workspace = new Workspace(services);
        workspace.restore(startup);
        ObservableMap<String, String> memory =
                FXCollections.observableMap(new HashMap<>(startup.session().values()));
        keeper = new SessionKeeper(workspace, sessionFile, memory, services);
        EnvironmentChoices choices = new EnvironmentChoices(memory);
        trust = new ScriptTrust(memory, demo.folder());
        sender = new SendStarter(workspace, choices, demo, trust, services);
        environmentBar = new EnvironmentBar(
                workspace
                        .front()
                        .flatMap(tab -> tab.map(OpenTab::context).orElse(null))
                        .orElse(RequestContext.NONE),
                choices,
                () -> openSettings("Security"),
                this::openEnvironments,
                services,
                lifetime);
        VBox requests = new VBox();
        sidebar = grow(new Sidebar(requests, memory));
        panes = new Panes(sidebar, workspace, sender, memory, services, lifetime);

        menus = new Menus(services.sheets(), new KeyBindings(services.preferences()));
        Commands commands = new Commands(this, workspace, panes, services);
        commands.addTo(menus);
        Stream.of(content, requests, frame).forEach(region -> region.setMinSize(0, 0));
        requests.getChildren().addAll(tabBar(commands), content);
        frame.getChildren().addAll(menus.bar(), sidebar);
        menus.listenOn(WindowFrame.install(stage, root, memory, services, this::open));
        workspace
                .front()
                .flatMap(tab -> tab.map(OpenTab::title).orElse(null))
                .map(title -> title + " – Sello")
                .orElse("Sello")
                .subscribe(stage::setTitle);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        lifetime.every(WATCH_MILLIS, this::watch);
        lifetime.watch(services.preferences().all(), changed -> watch());
        lifetime.onEnd(memory.subscribe(this::watchContext)::unsubscribe);
        afterFirstFrame(() -> {
            watching = true;
            watch();
        });
        startup.problems().forEach(toasts::problem);
        startup.folders().stream().findFirst().ifPresent(panes::openFolder);
        workspace
                .active()
                .get()
                .ifPresent(document -> viewOf(document).address().url().focus(false));
    }

    private void afterFirstFrame(Runnable action) {
        Scene scene = stage.getScene();
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(action);
            }
        });
    }

    /** Also puts the tab in front, or the start page, below it. */
    private Node tabBar(Commands commands) {
        HBox tabs = row(
                "tab-bar",
                new TabStrip(workspace),
                iconButton(Feather.PLUS, "New request", workspace::create),
                spacer(),
                environmentBar);
        Lazy<Node> start = new Lazy<>(() -> new StartPage(workspace, commands.waysToStart(), services));
        workspace.front().subscribe(front -> {
            Optional<Document> active = front.flatMap(OpenTab::request);
            trust.keepTyped();
            sidebar.showRequests();
            show(tabs, front.isPresent());
            only(
                    content,
                    active.<Node>map(this::viewOf)
                            .or(() -> workspace.activeRun().map(RunTab::view))
                            .orElseGet(start));
            workspace.activeRun().filter(run -> !services.sheets().anyOpen()).ifPresent(RunTab::focus);
            active.filter(document -> !services.sheets().anyOpen()
                            && !workspace.previewTab().is(document))
                    .ifPresent(document -> viewOf(document).address().url().focus(false));
            watch();
        });
        return tabs;
    }

    /** Polling notices every way in which git or an editor can replace a file, on every file system. */
    private void watch() {
        if (watching) {
            workspace.documents().forEach(Document::checkDisk);
            watchContext();
        }
    }

    private void watchContext() {
        workspace
                .active()
                .get()
                .filter(document -> watching)
                .ifPresent(document -> document.checkContext(sender.options()));
        workspace.activeRun().filter(run -> watching).ifPresent(run -> run.checkContext(sender.options()));
    }

    SendSettings options() {
        return sender.options();
    }

    void openSettings(String page) {
        SettingsSheet.open(services, trust, menus.defaults(), page);
    }

    void openImport() {
        ImportSheet.open(services, trust, panes::openFolder);
    }

    EnvironmentBar environmentBar() {
        return environmentBar;
    }

    DocumentView viewOf(Document document) {
        return views.computeIfAbsent(document, key -> {
            document.lifetime().onEnd(() -> views.remove(document));
            document.onSaving(trust::keepTyped);
            return new DocumentView(
                    document, new TabActions(document, this, workspace, sender, services), trust, services);
        });
    }

    private void openEnvironments(Path file) {
        workspace.open(List.of(file));
        services.background()
                .afterDiskWork(() -> workspace
                        .find(file)
                        .ifPresent(document -> viewOf(document).request().view().select("Environments")));
    }

    void send(Document document) {
        sidebar.showRequests();
        sender.send(document);
    }

    /** Opens files in tabs, and the first folder as the collection. */
    public void open(List<Path> paths) {
        if (!paths.isEmpty()) {
            services.background()
                    .inOrder(() -> paths.stream().filter(Files::isDirectory).toList(), folders -> {
                        folders.stream().findFirst().ifPresent(panes::openFolder);
                        workspace.open(paths.stream()
                                .filter(path -> !folders.contains(path))
                                .toList());
                    });
        }
    }

    public void openExamples() {
        services.background().inOrder(demo::start, requests -> {
            panes.openFolder(demo.folder());
            workspace.open(requests.subList(0, EXAMPLE_TABS));
        });
    }

    void rehearse() {
        Rehearsal rehearsal = new Rehearsal(content);
        ResponsePane.rehearse(rehearsal, services);
        FilesPane.rehearse(rehearsal, panes, services);
        HistoryPane.rehearse(rehearsal);
        rehearsal.perform();
    }

    /** Drafts come back on the next start, so there is nothing to ask unless they cannot be stored. */
    void quit() {
        services.background()
                .inOrder(
                        keeper::flush,
                        failed -> failed.ifPresentOrElse(
                                problem -> services.sheets()
                                        .confirm(
                                                "Your open tabs could not be stored",
                                                Notices.brief(problem),
                                                "Quit anyway",
                                                this::close),
                                this::close));
    }

    /** For a shutdown hook: blocks until the drafts, the history and any write that has begun are on disk. Returns what failed. */
    public List<Problem> flush() {
        List<Problem> problems = new ArrayList<>();
        keeper.flush().ifPresent(problems::add);
        services.background().finish(LAST_WRITES);
        try {
            services.history().close();
        } catch (Failure failure) {
            problems.add(failure.problem());
        }
        return problems;
    }

    public void close() {
        lifetime.end();
        services.sheets().closeAll();
        workspace.documents().forEach(document -> document.sending().cancel());
        workspace
                .tabs()
                .forEach(tab -> tab.folderRun().ifPresent(run -> run.lifetime().end()));
        demo.close();
        stage.close();
    }

    void report(Throwable unexpected) {
        services.toasts().problem(Failure.problemOf(unexpected));
    }
}
