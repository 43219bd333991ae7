package dev.sello.ui.window;

import dev.sello.problem.Problem;
import dev.sello.store.session.Autosave;
import dev.sello.store.session.Draft;
import dev.sello.store.session.Drafts;
import dev.sello.store.session.Session;
import dev.sello.store.session.SessionFile;
import dev.sello.ui.document.Document;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableMap;

/** Stores the tabs and every unsaved edit moments after they change, so that even a kill loses next to nothing. */
final class SessionKeeper {
    private final Workspace workspace;
    private final SessionFile file;
    private final Drafts drafts;
    private final Autosave autosave;
    private final ObservableMap<String, String> values;

    SessionKeeper(Workspace workspace, SessionFile file, ObservableMap<String, String> values, Services services) {
        this.workspace = workspace;
        this.file = file;
        this.values = values;
        drafts = new Drafts(services.folders());
        autosave = new Autosave(
                problem -> Platform.runLater(() -> services.toasts().problem(problem)));
        workspace.documents().forEach(this::follow);
        workspace.documents().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(this::follow);
            }
            storeSession();
        });
        workspace
                .active()
                .subscribe(
                        active -> values.put("active", active.map(Document::id).orElse("")));
        workspace.recent().subscribe(this::storeSession);
        values.subscribe(this::storeSession);
        storeSession();
    }

    private void follow(Document document) {
        String id = document.id();
        Runnable delete = () -> autosave.put(id, () -> drafts.delete(id));
        Runnable store = () -> {
            if (document.dirty().getValue() && !document.lifetime().hasEnded()) {
                Supplier<Draft> draft = document.draft();
                autosave.put(id, () -> drafts.save(draft.get()));
            } else {
                delete.run();
            }
        };
        document.form().request().subscribe((before, now) -> store.run());
        document.dirty().subscribe(dirty -> store.run());
        document.onRebased(store);
        document.fileProperty().subscribe((before, now) -> storeSession());
        document.lifetime().onEnd(delete);
    }

    private void storeSession() {
        Session session = new Session(
                workspace.documents().stream()
                        .map(document -> new Session.OpenTab(
                                document.id(), document.file().orElse(null)))
                        .toList(),
                List.copyOf(workspace.recent()),
                Map.copyOf(values));
        autosave.put("session", () -> file.save(session));
    }

    /** Blocks until everything is on disk. */
    Optional<Problem> flush() {
        return autosave.flush();
    }
}
