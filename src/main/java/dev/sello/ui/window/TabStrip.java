package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.request.Request;
import dev.sello.ui.document.Document;
import dev.sello.ui.kit.Notices;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The row of open requests. The content is shown elsewhere, so that only the active tab has a view in the scene. */
final class TabStrip extends TabPane {
    private final Workspace workspace;
    private final Map<Document, Tab> tabs = new HashMap<>();
    private boolean following;

    TabStrip(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("document-tabs");
        setAccessibleText("Open requests");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.REORDER);
        setMinWidth(0);
        workspace.documents().subscribe(this::follow);
        workspace.active().subscribe(active -> follow());
        getSelectionModel().selectedItemProperty().subscribe((before, tab) -> {
            if (!following && tab != null) {
                workspace.active().set(Optional.of((Document) tab.getUserData()));
            }
        });
        getTabs().subscribe(() -> {
            if (!following) {
                FXCollections.sort(
                        workspace.documents(),
                        Comparator.comparingInt(document -> getTabs().indexOf(tabs.get(document))));
            }
        });
    }

    private void follow() {
        following = true;
        List<Document> documents = workspace.documents();
        getTabs().removeIf(tab -> !documents.contains((Document) tab.getUserData()));
        tabs.keySet().retainAll(documents);
        documents.stream()
                .filter(document -> !tabs.containsKey(document))
                .toList()
                .forEach(document -> {
                    tabs.put(document, tab(document));
                    getTabs().add(tabs.get(document));
                });
        workspace.active().get().map(tabs::get).ifPresent(getSelectionModel()::select);
        following = false;
    }

    private Tab tab(Document document) {
        Tab tab = new Tab();
        StackPane method = new StackPane();
        Label name = tip(label("", "tab-name"), "");
        Region dot = named(styled(new Region(), "dirty-dot"), "Unsaved edits");
        HBox title = row("tab-title", fixed(method), name, dot);
        document.form()
                .watch(
                        Request::method,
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
        title.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.MIDDLE) {
                workspace.close(document);
            }
        });
        tab.setGraphic(title);
        tab.setUserData(document);
        tab.setOnCloseRequest(event -> {
            event.consume();
            workspace.close(document);
        });
        // The skin holds on to a removed tab for a while.
        document.lifetime().onEnd(() -> {
            tab.setUserData(null);
            tab.setGraphic(null);
            tab.setOnCloseRequest(null);
        });
        return tab;
    }
}
