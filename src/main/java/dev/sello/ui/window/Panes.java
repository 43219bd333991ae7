package dev.sello.ui.window;

import dev.sello.request.Request;
import dev.sello.secrets.registry.Binding;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.collection.CollectionActions;
import dev.sello.ui.collection.FilesPane;
import dev.sello.ui.collection.OpenFolder;
import dev.sello.ui.collection.QuickOpen;
import dev.sello.ui.document.Document;
import dev.sello.ui.history.HistoryPane;
import dev.sello.ui.kit.Action;
import dev.sello.ui.secrets.SecretsView;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** Fills the sidebar, and connects its panes to the open requests. */
final class Panes implements CollectionActions {
    static final String FILES = "Files";
    static final String HISTORY = "History";
    static final String SECRETS = "Secrets";

    private static final String MEMORY = "folder";

    private final Sidebar sidebar;
    private final Workspace workspace;
    private final SendStarter sender;
    private final Services services;
    private final OpenFolder folder;
    private final Lazy<FilesPane> files;
    private final Lazy<HistoryPane> history;
    private final Lazy<SecretsView> secrets;

    Panes(
            Sidebar sidebar,
            Workspace workspace,
            SendStarter sender,
            Map<String, String> memory,
            Services services,
            Lifetime lifetime) {
        this.sidebar = sidebar;
        this.workspace = workspace;
        this.sender = sender;
        this.services = services;
        workspace.folder().set(Optional.ofNullable(memory.get(MEMORY)).map(Path::of));
        workspace
                .folder()
                .subscribe((before, now) -> memory.compute(
                        MEMORY, (key, old) -> now.map(Path::toString).orElse(null)));
        folder = new OpenFolder(workspace.folder(), services.background(), lifetime);
        ObservableValue<Optional<Path>> activeFile = workspace.ofActive(Document::fileProperty, Optional.empty());
        files = new Lazy<>(() -> {
            FilesPane pane = new FilesPane(folder, this, services);
            activeFile.subscribe(pane::select);
            return pane;
        });
        history = new Lazy<>(() -> new HistoryPane(activeFile, this::reopen, services));
        secrets = new Lazy<>(() -> new SecretsView(services, lifetime));
        sidebar.add(FILES, Feather.FOLDER, false, files::get);
        sidebar.add(HISTORY, Feather.CLOCK, false, history::get);
        sidebar.add(SECRETS, Feather.KEY, true, () -> {
            Optional<Path> place = workspace
                    .active()
                    .get()
                    .flatMap(document -> document.form().folder())
                    .or(workspace.folder()::get);
            services.background().run(() -> place.map(Binding::projectOf), secrets.get()::showProject);
            return secrets.get();
        });
        // The history is never loaded before the first frame, so its pane does not come back by itself.
        sidebar.open(sidebar.remembered().isEmpty() || workspace.folder().get().isEmpty() ? "" : FILES);
    }

    /** Opens or folds a pane, and gives it the keyboard. */
    void toggle(String title) {
        sidebar.toggle(title);
        switch (title) {
            case FILES -> files.get().focus();
            case HISTORY -> history.get().focus();
            default -> secrets.get().focus();
        }
    }

    void openFolder(Path root) {
        workspace.folder().set(Optional.of(root.toAbsolutePath().normalize()));
        sidebar.open(FILES);
    }

    void quickOpen(List<Action> commands) {
        QuickOpen.show(
                folder.index(),
                Stream.concat(
                                workspace.documents().stream().flatMap(document -> document.file().stream()),
                                workspace.recent().stream())
                        .distinct()
                        .toList(),
                commands.stream()
                        .filter(action -> action.enabled().getAsBoolean())
                        .toList(),
                this::open,
                services);
    }

    private void reopen(Request request, Optional<Path> origin, boolean send) {
        Document document = workspace.create(request, origin);
        if (send) {
            sender.send(document);
        }
    }

    @Override
    public void open(Path file) {
        sidebar.showRequests();
        workspace.open(List.of(file));
    }

    @Override
    public void preview(Path file) {
        sidebar.showRequests();
        workspace.preview(file);
    }

    @Override
    public void chooseFolder() {
        services.picker().folder("Open a folder", workspace.likelyFolder()).ifPresent(this::openFolder);
    }

    @Override
    public void closeFolder() {
        workspace.folder().set(Optional.empty());
    }

    @Override
    public void run(Path root) {
        sidebar.showRequests();
        sender.run(root, this::open);
    }

    @Override
    public void moved(Path from, Path to) {
        workspace.documents().forEach(document -> document.moved(from, to));
        services.history().change(store -> store.moved(from, to));
    }

    /** A tab with edits stays, and says that its file is gone. */
    @Override
    public void deleted(Path path) {
        workspace.documents().stream()
                .filter(document -> !document.dirty().getValue()
                        && document.file().filter(file -> file.startsWith(path)).isPresent())
                .toList()
                .forEach(workspace::discard);
    }
}
