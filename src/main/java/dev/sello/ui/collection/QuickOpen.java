package dev.sello.ui.collection;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderIndex;
import dev.sello.ui.async.Latest;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Action;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Finds a request by name, URL or content, or a command by name. */
public final class QuickOpen {
    private static final int MOST = 50;

    private record Hit(String method, String title, String detail, Runnable action) {}

    private QuickOpen() {}

    /** The other files are searched by name; they are what there is when no folder is open. */
    public static void show(
            Optional<FolderIndex> index,
            List<Path> otherFiles,
            List<Action> commands,
            Consumer<Path> open,
            Services services) {
        TextField field = field("Find a request or command", "Name, URL or content; start with > for commands");
        ListView<Hit> list = grow(list("Matches", "side-list"));
        Sheet sheet = new Sheet("Quick open", column("sheet-body", field, list))
                .sized(620, 440)
                .focusing(field);
        Runnable accept = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(hit -> {
                    sheet.close();
                    hit.action().run();
                });
        list.setFocusTraversable(false);
        list.setPlaceholder(label("Nothing matches.", "muted"));
        DrawnRows.install(
                list,
                hit -> row(
                        "file-line",
                        styled(
                                new StackPane(
                                        hit.method().isEmpty()
                                                ? icon(Feather.CORNER_DOWN_LEFT)
                                                : Notices.method(hit.method())),
                                "badge"),
                        label(hit.title()),
                        spacer(),
                        label(hit.detail(), "muted", "small-text")));
        list.setOnMouseClicked(event -> accept.run());
        Latest searching = new Latest(services.background());
        field.textProperty()
                .subscribe(text -> searching.run(
                        () -> search(text.strip().toLowerCase(Locale.ROOT), index, otherFiles, commands, open),
                        hits -> {
                            list.getItems().setAll(hits);
                            list.getSelectionModel().selectFirst();
                            list.scrollTo(0);
                        }));
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                searching.whenIdle(accept);
            } else if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
                key.consume();
                list.getSelectionModel()
                        .select(Math.floorMod(
                                list.getSelectionModel().getSelectedIndex() + (key.getCode() == KeyCode.UP ? -1 : 1),
                                Math.max(1, list.getItems().size())));
                list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 5));
            }
        });
        services.sheets().show(sheet);
    }

    private static List<Hit> search(
            String text,
            Optional<FolderIndex> index,
            List<Path> otherFiles,
            List<Action> commands,
            Consumer<Path> open) {
        String wanted = text.replaceFirst("^>\\s*", "");
        Stream<Hit> actions = commands.stream()
                .filter(action -> action.title().toLowerCase(Locale.ROOT).contains(wanted))
                .map(action -> new Hit("", action.title(), action.keysText(), action.run()));
        Stream<Hit> inFolder = index.stream()
                .flatMap(found -> found.search(wanted, MOST).stream()
                        .map(item -> new Hit(
                                found.facts(item.path())
                                        .map(FolderIndex.Facts::method)
                                        .orElse(""),
                                found.root()
                                        .relativize(item.path())
                                        .resolveSibling(item.name())
                                        .toString(),
                                found.facts(item.path())
                                        .map(FolderIndex.Facts::address)
                                        .orElse(""),
                                () -> open.accept(item.path()))));
        Stream<Hit> settings = index.stream()
                .flatMap(found -> found.searchSettings(wanted, MOST).stream()
                        .map(file -> new Hit(
                                "",
                                found.root().relativize(file).toString(),
                                "Folder settings",
                                () -> open.accept(file))));
        Stream<Hit> others = otherFiles.stream()
                .filter(file ->
                        index.filter(found -> file.startsWith(found.root())).isEmpty())
                .filter(file ->
                        RequestDocument.nameOf(file).toLowerCase(Locale.ROOT).contains(wanted))
                .map(file -> new Hit(
                        "", RequestDocument.nameOf(file), String.valueOf(file.getParent()), () -> open.accept(file)));
        return (text.startsWith(">")
                        ? actions
                        : Stream.of(inFolder, settings, others, actions).flatMap(hits -> hits))
                .toList();
    }
}
