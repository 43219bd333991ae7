package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.ui.document.Document;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.request.UrlScheme;
import dev.sello.ui.run.RunTab;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Shear;
import org.kordamp.ikonli.feather.Feather;

/** The row of open tabs. The content is shown elsewhere, so that only the tab in front has a view in the scene. */
final class TabStrip extends TabPane {
    private static final double SLANT = -0.2;

    private final Workspace workspace;
    private final Map<OpenTab, Tab> tabs = new HashMap<>();
    private boolean following;

    TabStrip(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("document-tabs");
        setAccessibleText("Open requests");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.REORDER);
        setMinWidth(0);
        workspace.tabs().subscribe(this::follow);
        workspace.front().subscribe(front -> follow());
        getSelectionModel().selectedItemProperty().subscribe((before, tab) -> {
            if (!following && tab != null) {
                workspace.front().set(Optional.of((OpenTab) tab.getUserData()));
            }
        });
        getTabs().subscribe(() -> {
            if (!following) {
                workspace.reorder(Comparator.comparingInt(open -> getTabs().indexOf(tabs.get(open))));
            }
        });
    }

    private void follow() {
        following = true;
        List<OpenTab> all = workspace.tabs();
        getTabs().removeIf(tab -> !all.contains((OpenTab) tab.getUserData()));
        tabs.keySet().retainAll(all);
        all.stream().filter(open -> !tabs.containsKey(open)).toList().forEach(open -> {
            tabs.put(open, tab(open));
            getTabs().add(tabs.get(open));
        });
        workspace.front().get().map(tabs::get).ifPresent(getSelectionModel()::select);
        following = false;
    }

    private Tab tab(OpenTab open) {
        Tab tab = new Tab();
        HBox title = open.request()
                .map(this::titleOf)
                .orElseGet(() -> titleOf(open.folderRun().orElseThrow()));
        title.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.MIDDLE) {
                workspace.close(open);
            } else if (event.getClickCount() > 1) {
                open.request().ifPresent(workspace.previewTab()::keep);
            }
        });
        contextMenu(title, event -> menuFor(open));
        tab.setGraphic(title);
        tab.setUserData(open);
        tab.setOnCloseRequest(event -> {
            event.consume();
            workspace.close(open);
        });
        // The skin holds on to a removed tab for a while.
        open.lifetime().onEnd(() -> {
            tab.setUserData(null);
            tab.setGraphic(null);
            tab.setOnCloseRequest(null);
        });
        return tab;
    }

    private List<MenuItem> menuFor(OpenTab open) {
        MenuItem others = item("Close others", () -> workspace.closer().closeOthers(open));
        others.setDisable(tabs.size() == 1);
        MenuItem reopen = item("Reopen closed tab", workspace.closer()::reopen);
        reopen.setDisable(!workspace.closer().canReopen());
        return List.of(item("Close", () -> workspace.close(open)), others, reopen);
    }

    private HBox titleOf(Document document) {
        StackPane method = new StackPane();
        Label name = tip(label("", "tab-name"), "");
        document.lifetime().watch(workspace.previewTab().current(), current -> {
            boolean preview = workspace.previewTab().is(document);
            // The bundled font has no italic, and JavaFX does not slant one by itself.
            name.getTransforms()
                    .setAll(
                            preview
                                    ? List.of(new Shear(
                                            SLANT, 0, 0, name.getFont().getSize() / 2))
                                    : List.of());
            name.setAccessibleHelp(preview ? "Preview" : null);
        });
        Region dot = named(styled(new Region(), "dirty-dot"), "Unsaved edits");
        UrlScheme.watchMethod(
                document.form(),
                text -> method.getChildren()
                        .setAll(document.form().isFolder() ? icon(Feather.FOLDER) : Notices.method(text)));
        document.fileProperty().subscribe(file -> {
            name.setText(document.title());
            name.setAccessibleText(file.map(Path::toString).orElse("Not saved yet"));
        });
        // The dot keeps its room, or the first edit would push the tab out of a full strip.
        dot.visibleProperty().bind(document.dirty());
        document.problems().subscribe(problems -> {
            show(method, problems.isEmpty());
            name.setGraphic(problems.isEmpty() ? null : icon(Feather.ALERT_TRIANGLE, "fault-icon"));
        });
        return row("tab-title", fixed(method), name, dot);
    }

    private static HBox titleOf(RunTab run) {
        StackPane state = new StackPane();
        run.state().subscribe(now -> state.getChildren().setAll(now.symbol()));
        return row("tab-title", fixed(state), tip(label(run.title(), "tab-name"), "Run of " + run.folder()));
    }
}
