package dev.sello.ui.collection;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;
import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FileMoves;
import dev.sello.collection.FolderIndex;
import dev.sello.collection.Trash;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.services.Services;
import dev.sello.ui.transfer.SyncSheet;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** New, rename, duplicate, move and delete, with the questions that they ask. */
final class FileOperations {
    private final Services services;
    private final CollectionActions actions;
    private final OpenFolder folder;
    private final Trash trash;

    FileOperations(Services services, CollectionActions actions, OpenFolder folder) {
        this.services = services;
        this.actions = actions;
        this.folder = folder;
        this.trash = new Trash(services.folders());
    }

    void newRequest(Path parent) {
        services.sheets()
                .ask(
                        "Name of the request",
                        "Create",
                        "",
                        FileMoves::objection,
                        name -> perform(() -> FileMoves.createRequest(requestFile(parent, name)), actions::open));
    }

    void newFolder(Path parent) {
        services.sheets()
                .ask(
                        "Name of the folder",
                        "Create",
                        "",
                        FileMoves::objection,
                        name -> perform(() -> FileMoves.createFolder(parent.resolve(name)), created -> {}));
    }

    private static Path requestFile(Path parent, String name) {
        return parent.resolve(RequestDocument.nameOf(Path.of(name)) + RequestDocument.EXTENSION);
    }

    void rename(FolderIndex.Item item) {
        Path parent = requireNonNull(item.path().getParent());
        services.sheets()
                .ask(
                        "New name",
                        "Rename",
                        item.name(),
                        FileMoves::objection,
                        name -> move(item.path(), item.folder() ? parent.resolve(name) : requestFile(parent, name)));
    }

    void duplicate(FolderIndex.Item item) {
        perform(() -> FileMoves.duplicate(item.path()), actions::open);
    }

    void chooseDestination(FolderIndex.Item item) {
        services.picker()
                .folder("Move " + item.name() + " to", item.path().getParent())
                .ifPresent(target -> moveInto(item.path(), target));
    }

    void moveInto(Path path, Path target) {
        move(path, target.resolve(String.valueOf(path.getFileName())));
    }

    private void move(Path from, Path to) {
        perform(() -> FileMoves.move(from, to), moved -> actions.moved(from, to));
    }

    void delete(FolderIndex.Item item) {
        Runnable delete = () -> perform(() -> trash.delete(item.path()), deleted -> {
            actions.deleted(item.path());
            services.toasts()
                    .offer(
                            "Deleted " + item.name(),
                            "Undo",
                            () -> perform(() -> trash.restore(deleted), restored -> {}));
        });
        if (item.folder()) {
            services.sheets()
                    .confirm(
                            "Delete the folder " + item.name() + "?",
                            "Everything in it goes too, not only requests. You can restore it from Deleted items.",
                            "Delete",
                            delete);
        } else {
            delete.run();
        }
    }

    void showDeleted() {
        VBox rows = column("sheet-body");
        listDeleted(rows);
        services.sheets().show(new Sheet("Deleted items", scrolling(rows)).sized(560, 380));
    }

    private void listDeleted(VBox rows) {
        services.background().inOrder(trash::list, all -> {
            rows.getChildren()
                    .setAll(all.isEmpty() ? List.of(paragraph("Nothing has been deleted.", "muted")) : List.of());
            all.stream().limit(100).forEach(deleted -> {
                Label name = label(services.folders().abbreviate(deleted.origin()));
                name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
                rows.getChildren()
                        .add(row(
                                "field-line",
                                name,
                                spacer(),
                                button(
                                        "Restore",
                                        () -> perform(() -> trash.restore(deleted), done -> listDeleted(rows)),
                                        "small"),
                                iconButton(
                                        Feather.TRASH_2,
                                        "Erase for good",
                                        () -> services.sheets()
                                                .confirm(
                                                        "Erase it for good?",
                                                        name.getText(),
                                                        "Erase",
                                                        () -> perform(
                                                                Executors.callable(() -> trash.erase(deleted), true),
                                                                done -> listDeleted(rows))))));
            });
        });
    }

    private <T> void perform(Callable<T> work, Consumer<T> done) {
        services.background().inOrder(work, result -> {
            done.accept(result);
            folder.refresh();
        });
    }

    void sync(Path path) {
        SyncSheet.open(services, path, folder::refresh);
    }
}
