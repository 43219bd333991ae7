package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.demo.Demo;
import dev.sello.problem.Failure;
import dev.sello.run.Options;
import dev.sello.run.RequestFiles;
import dev.sello.run.Surroundings;
import dev.sello.secrets.Binding;
import dev.sello.session.SessionFile;
import dev.sello.ui.document.Document;
import dev.sello.ui.document.DocumentActions;
import dev.sello.ui.document.DocumentView;
import dev.sello.ui.env.EnvironmentBar;
import dev.sello.ui.env.EnvironmentChoices;
import dev.sello.ui.kit.FilePicker;
import dev.sello.ui.kit.Lazy;
import dev.sello.ui.kit.Lifetime;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Services;
import dev.sello.ui.kit.Sheets;
import dev.sello.ui.kit.Toasts;
import dev.sello.ui.response.Rehearsal;
import dev.sello.ui.secrets.SecretsView;
import dev.sello.ui.settings.SettingsSheet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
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

    private final Stage stage;
    private final Services services;
    private final Workspace workspace;
    private final SessionKeeper keeper;
    private final Demo demo;
    private final Sidebar sidebar;
    private final EnvironmentChoices choices;
    private final EnvironmentBar environmentBar;
    private final Lifetime lifetime = new Lifetime();
    private final Map<Document, DocumentView> views = new HashMap<>();
    private final StackPane content = grow(new StackPane());

    public MainWindow(
            Stage stage, Startup startup, SessionFile sessionFile, Map<String, String> environment, FilePicker picker) {
        this.stage = stage;
        VBox frame = new VBox();
        Toasts toasts = new Toasts();
        StackPane root = new StackPane(frame, toasts);
        services = Services.create(startup.settings(), environment, new Sheets(root), toasts, picker);
        demo = new Demo(services.folders(), services.engine());
        workspace = new Workspace(services);
        workspace.restore(startup);
        ObservableMap<String, String> memory =
                FXCollections.observableMap(new HashMap<>(startup.session().values()));
        keeper = new SessionKeeper(workspace, sessionFile, memory, services);

        Menus menus = new Menus(services.sheets());
        choices = new EnvironmentChoices(memory);
        lifetime.onEnd(memory.subscribe(this::watchSurroundings)::unsubscribe);
        environmentBar = new EnvironmentBar(
                workspace
                        .active()
                        .flatMap(
                                active -> active.map(document -> document.form().surroundings())
                                        .orElse(null))
                        .orElse(Surroundings.NONE),
                choices,
                () -> SettingsSheet.open(services, "Security"),
                services,
                lifetime);
        VBox requests = new VBox();
        requests.setMinSize(0, 0);
        sidebar = grow(new Sidebar(requests, memory));
        addPanes();
        Commands commands = new Commands(this, workspace, services);
        commands.addTo(menus);
        HBox tabs = row(
                "tab-bar",
                new TabStrip(workspace),
                iconButton(Feather.PLUS, "New request", this::newRequest),
                spacer(),
                environmentBar);
        content.setMinSize(0, 0);
        frame.setMinSize(0, 0);
        requests.getChildren().addAll(tabs, content);
        frame.getChildren().addAll(menus.bar(), sidebar);
        Lazy<Node> start = new Lazy<>(() -> new StartPage(workspace, commands.waysToStart(), services.folders()));
        workspace.active().subscribe(active -> {
            sidebar.showRequests();
            show(tabs, active.isPresent());
            only(content, active.<Node>map(this::viewOf).orElseGet(start));
            active.ifPresent(document -> viewOf(document).address().url().focus(false));
            watch();
        });

        Scene scene = WindowFrame.install(stage, root, memory, services, this::open);
        menus.listenOn(scene);
        workspace
                .active()
                .flatMap(active -> active.isEmpty()
                        ? new SimpleStringProperty("Sello")
                        : active.get().fileProperty().map(file -> active.get().title() + " – Sello"))
                .subscribe(stage::setTitle);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        lifetime.every(WATCH_MILLIS, this::watch);
        lifetime.watch(services.preferences().all(), changed -> watch());
        startup.problems().forEach(toasts::problem);
        open(startup.folders());
        workspace
                .active()
                .get()
                .ifPresent(document -> viewOf(document).address().url().focus(false));
    }

    private void addPanes() {
        Lazy<SecretsView> secrets = new Lazy<>(() -> new SecretsView(services, lifetime));
        sidebar.add("Secrets", Feather.KEY, true, () -> {
            Optional<Path> folder =
                    workspace.active().get().flatMap(document -> document.form().folder());
            services.background().run(() -> folder.map(Binding::projectOf), secrets.get()::showProject);
            return secrets.get();
        });
    }

    Sidebar sidebar() {
        return sidebar;
    }

    /** Polling notices every way in which git or an editor can replace a file, on every file system. */
    private void watch() {
        workspace.documents().forEach(Document::checkDisk);
        watchSurroundings();
    }

    private void watchSurroundings() {
        workspace.active().get().ifPresent(document -> document.checkSurroundings(options()));
    }

    EnvironmentBar environmentBar() {
        return environmentBar;
    }

    private Options options() {
        return Options.of(services.preferences().all().getValue()).withEnvironments(choices.snapshot());
    }

    DocumentView viewOf(Document document) {
        return views.computeIfAbsent(document, key -> {
            document.lifetime().onEnd(() -> views.remove(document));
            return new DocumentView(document, new TabActions(document), services);
        });
    }

    void newRequest() {
        workspace.create();
    }

    void send(Document document) {
        sidebar.showRequests();
        // A tab that was restored still points at the example API, which stopped with the last run.
        if (document.file().filter(file -> file.startsWith(demo.folder())).isPresent() && !demo.isRunning()) {
            services.background().inOrder(demo::start, started -> {
                document.checkDisk();
                services.background().inOrder(() -> document, this::send);
            });
        } else {
            document.sending().send(document.source(), options());
        }
    }

    /** Opens files and folders. */
    public void open(List<Path> paths) {
        if (!paths.isEmpty()) {
            services.background().inOrder(() -> RequestFiles.under(paths), workspace::open);
        }
    }

    public void openExamples() {
        services.background().inOrder(demo::start, workspace::open);
    }

    void rehearse() {
        Rehearsal.perform(content, services);
    }

    public Workspace workspace() {
        return workspace;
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

    /** For a shutdown hook: blocks until the drafts are on disk. */
    public void flush() {
        keeper.flush().ifPresent(problem -> System.err.println(problem.describe()));
    }

    public void close() {
        lifetime.end();
        workspace.documents().forEach(document -> document.sending().cancel());
        demo.close();
        stage.close();
    }

    void report(Throwable unexpected) {
        services.toasts().problem(Failure.problemOf(unexpected));
    }

    private final class TabActions implements DocumentActions {
        private final Document document;

        TabActions(Document document) {
            this.document = document;
        }

        @Override
        public void save() {
            workspace.save(document, () -> {});
        }

        @Override
        public void saveAs() {
            workspace.saveAs(document, () -> {});
        }

        @Override
        public void send() {
            MainWindow.this.send(document);
        }

        @Override
        public void close() {
            workspace.close(document);
        }

        @Override
        public void openSettings(String page) {
            SettingsSheet.open(services, page);
        }
    }
}
