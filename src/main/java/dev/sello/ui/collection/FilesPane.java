package dev.sello.ui.collection;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderIndex;
import dev.sello.store.settings.Setting;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Rehearsal;
import dev.sello.ui.services.Services;
import dev.sello.ui.transfer.PostmanExportFlow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The open folder as a tree. It is a flat list underneath, which stays quick with ten thousand rows. */
public final class FilesPane extends StackPane {
    private static final DataFormat MOVED = new DataFormat("application/x-sello-path");

    private final OpenFolder folder;
    private final CollectionActions actions;
    private final FileOperations operations;
    private final Services services;
    private final ListView<FolderIndex.Item> list = grow(list("Files", "side-list"));
    private final Set<Path> collapsed = new HashSet<>();
    private final Label title = label("", "column-title");
    private final Node tree;
    private Optional<Path> inFront = Optional.empty();

    public FilesPane(OpenFolder folder, CollectionActions actions, Services services) {
        this.folder = folder;
        this.actions = actions;
        this.services = services;
        operations = new FileOperations(services, actions, folder);
        list.setCellFactory(view -> line());
        list.setPlaceholder(paragraph("No requests here yet.", "muted"));
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        services.preferences().of(Setting.FONT_SIZE).subscribe(size -> list.setFixedCellSize(Math.rint(size * 2.1)));
        contextMenu(list, event -> itemOf(event).map(this::menuFor).orElseGet(this::folderMenu));
        Button more = iconButton(Feather.MORE_HORIZONTAL, "More for this folder", () -> {});
        more.setOnAction(event -> new ContextMenu(folderMenu().toArray(MenuItem[]::new)).show(more, Side.BOTTOM, 0, 0));
        tree = new VBox(
                row(
                        "strip",
                        title,
                        spacer(),
                        iconButton(Feather.PLAY, "Run the folder", () -> actions.run(root())),
                        iconButton(
                                Feather.FILE_PLUS, "New request in this folder", () -> operations.newRequest(root())),
                        more),
                list);
        acceptMoves(list, this::root);
        folder.treeRevision().subscribe(revision -> display());
        folder.factsRevision().subscribe(this::refreshLines);
    }

    public static void rehearse(Rehearsal rehearsal, CollectionActions actions, Services services) {
        rehearsal.add(
                lifetime -> new FilesPane(
                        new OpenFolder(new SimpleObjectProperty<>(Optional.empty()), services.background(), lifetime),
                        actions,
                        services),
                pane -> only(pane, pane.tree),
                pane -> pane.list.getItems().add(new FolderIndex.Item(Path.of("a"), true, 0, "a", "a")),
                pane -> pane.list.getItems().add(new FolderIndex.Item(Path.of("b"), false, 1, "b", "b")));
    }

    /** The row under the mouse, which need not be the selected one. */
    private Optional<FolderIndex.Item> itemOf(ContextMenuEvent event) {
        if (event.isKeyboardTrigger()) {
            return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
        }
        return Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .filter(FileLine.class::isInstance)
                .findFirst()
                .map(line -> ((FileLine) line).getItem());
    }

    private Path root() {
        return folder.index().orElseThrow().root();
    }

    private void display() {
        FolderIndex index = folder.index().orElse(null);
        if (index == null) {
            only(
                    this,
                    Notices.empty(
                            Feather.FOLDER,
                            "No folder is open",
                            "A folder of requests is a collection.",
                            button("Open a folder…", actions::chooseFolder)));
            return;
        }
        title.setText(String.valueOf(index.root().getFileName()));
        List<FolderIndex.Item> visible = new ArrayList<>();
        int hiddenBelow = Integer.MAX_VALUE;
        for (FolderIndex.Item item : index.items()) {
            if (item.depth() <= hiddenBelow) {
                visible.add(item);
                hiddenBelow = item.folder() && collapsed.contains(item.path()) ? item.depth() : Integer.MAX_VALUE;
            }
        }
        FolderIndex.Item selected = list.getSelectionModel().getSelectedItem();
        list.getItems().setAll(visible);
        if (selected != null && visible.contains(selected)) {
            list.getSelectionModel().select(selected);
        } else {
            select(inFront);
        }
        refreshLines();
        only(this, tree);
    }

    /** Marks the request that is in front. */
    public void select(Optional<Path> file) {
        inFront = file;
        file.map(path -> RequestDocument.isFolderFile(path) ? path.getParent() : path)
                .flatMap(path -> list.getItems().stream()
                        .filter(item -> item.path().equals(path))
                        .findFirst())
                .ifPresentOrElse(list.getSelectionModel()::select, list.getSelectionModel()::clearSelection);
    }

    /** A selected row is what shows that the tree has the keyboard. */
    public void focus() {
        if (list.getSelectionModel().isEmpty()) {
            list.getSelectionModel().selectFirst();
        }
        list.requestFocus();
    }

    private void activate(FolderIndex.Item item) {
        if (!item.folder()) {
            actions.open(item.path());
            return;
        }
        if (!collapsed.remove(item.path())) {
            collapsed.add(item.path());
        }
        display();
    }

    private void onKey(KeyEvent key) {
        FolderIndex.Item item = list.getSelectionModel().getSelectedItem();
        if (item == null || key.isShortcutDown()) {
            return;
        }
        switch (key.getCode()) {
            case ENTER -> activate(item);
            case F2 -> operations.rename(item);
            case DELETE -> operations.delete(item);
            case LEFT, RIGHT -> {
                if (item.folder() && collapsed.contains(item.path()) == (key.getCode() == KeyCode.RIGHT)) {
                    activate(item);
                }
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private List<MenuItem> folderMenu() {
        return List.of(
                item("New request…", () -> operations.newRequest(root())),
                item("New folder…", () -> operations.newFolder(root())),
                item("Folder settings", () -> actions.openSettings(root())),
                replaceItem(root()),
                syncItem(root()),
                item("Export for Postman…", () -> PostmanExportFlow.start(root(), services)),
                new SeparatorMenuItem(),
                item("Deleted items…", operations::showDeleted),
                item("Open another folder…", actions::chooseFolder),
                item("Close the folder", actions::closeFolder));
    }

    private MenuItem replaceItem(Path path) {
        return item("Search and replace…", () -> ReplaceSheet.open(path, services));
    }

    private MenuItem syncItem(Path path) {
        return item("Sync with OpenAPI…", () -> operations.sync(path));
    }

    private List<MenuItem> menuFor(FolderIndex.Item chosen) {
        Path path = chosen.path();
        List<MenuItem> items = new ArrayList<>(
                chosen.folder()
                        ? List.of(
                                item("Run", () -> actions.run(path)),
                                item("New request…", () -> operations.newRequest(path)),
                                item("New folder…", () -> operations.newFolder(path)),
                                item("Folder settings", () -> actions.openSettings(path)),
                                replaceItem(path),
                                syncItem(path),
                                item("Export for Postman…", () -> PostmanExportFlow.start(path, services)))
                        : List.of(
                                item("Open", () -> actions.open(path)),
                                item("Duplicate", () -> operations.duplicate(chosen))));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                item("Rename…", () -> operations.rename(chosen)),
                item("Move to…", () -> operations.chooseDestination(chosen)),
                item("Delete", () -> operations.delete(chosen))));
        return items;
    }

    private void acceptMoves(Node node, Supplier<Path> target) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasContent(MOVED)) {
                event.acceptTransferModes(TransferMode.MOVE);
                mark(node, "target", true);
                event.consume();
            }
        });
        node.setOnDragExited(event -> mark(node, "target", false));
        node.setOnDragDropped(event -> {
            if (event.getDragboard().getContent(MOVED) instanceof String moved) {
                if (!target.get().equals(Path.of(moved))) {
                    operations.moveInto(Path.of(moved), target.get());
                }
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    private FileLine line() {
        FileLine line = new FileLine(this::lookOf);
        line.setOnMouseClicked(event -> {
            if (line.getItem() != null && event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                if (line.getItem().folder() || event.getClickCount() > 1) {
                    activate(line.getItem());
                } else {
                    actions.preview(line.getItem().path());
                }
            }
        });
        line.setOnDragDetected(event -> {
            if (line.getItem() != null) {
                line.startDragAndDrop(TransferMode.MOVE)
                        .setContent(Map.of(MOVED, line.getItem().path().toString()));
            }
        });
        acceptMoves(line, () -> folderAt(line.getItem()));
        return line;
    }

    private Path folderAt(FolderIndex.@Nullable Item item) {
        return item == null
                ? root()
                : item.folder() ? item.path() : requireNonNull(item.path().getParent());
    }

    private FileLine.Look lookOf(FolderIndex.Item item) {
        Optional<FolderIndex.Facts> facts = folder.index()
                .flatMap(index ->
                        index.facts(item.folder() ? item.path().resolve(RequestDocument.FOLDER_FILE) : item.path()));
        return new FileLine.Look(
                item.folder(),
                collapsed.contains(item.path()),
                item.folder()
                        && folder.index()
                                .filter(index -> index.hasSettings(item.path()))
                                .isPresent(),
                facts.map(FolderIndex.Facts::method).orElse(""),
                facts.flatMap(FolderIndex.Facts::problem));
    }

    private void refreshLines() {
        list.lookupAll(".tree-line").forEach(line -> ((FileLine) line).refresh());
    }
}
