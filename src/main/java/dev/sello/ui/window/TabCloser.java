package dev.sello.ui.window;

import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.document.Document;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Closes tabs, asks first where that would lose edits, and remembers their files for reopening. */
final class TabCloser {
    private final Workspace workspace;
    private final Services services;
    private final Deque<Path> closed = new ArrayDeque<>();

    TabCloser(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
    }

    void close(Document document, Runnable onClosed) {
        if (document.isSaving()) {
            services.background().afterDiskWork(() -> close(document, onClosed));
            return;
        }
        Runnable discard = () -> {
            document.file().ifPresent(file -> {
                closed.remove(file);
                closed.push(file);
            });
            workspace.discard(document);
            onClosed.run();
        };
        if (!document.dirty().getValue()) {
            discard.run();
            return;
        }
        workspace.bringForward(document);
        services.sheets()
                .show(Sheets.question(
                                "Save changes to " + document.title() + "?", "If you don't save, your edits are lost.")
                        .choice("Don't save", discard, "danger", "button-outlined")
                        .cancellable()
                        .choice("Save", () -> workspace.save(document, () -> close(document, onClosed)), "accent"));
    }
    /** Tabs with edits ask one after another, until one is cancelled. */
    void closeOthers(OpenTab kept) {
        workspace.front().set(Optional.of(kept));
        others(kept).stream()
                .filter(tab -> tab.request()
                        .filter(document -> document.dirty().getValue())
                        .isEmpty())
                .forEach(workspace::close);
        others(kept).stream()
                .flatMap(tab -> tab.request().stream())
                .findFirst()
                .ifPresent(document -> close(document, () -> closeOthers(kept)));
    }

    private List<OpenTab> others(OpenTab kept) {
        return workspace.tabs().stream().filter(tab -> !tab.equals(kept)).toList();
    }

    private Optional<Path> lastClosed() {
        return closed.stream().filter(file -> workspace.find(file).isEmpty()).findFirst();
    }

    boolean canReopen() {
        return lastClosed().isPresent();
    }

    void reopen() {
        lastClosed().ifPresent(file -> {
            closed.remove(file);
            workspace.open(List.of(file));
        });
    }
}
