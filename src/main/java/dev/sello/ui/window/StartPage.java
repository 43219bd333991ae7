package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.platform.files.Resources;
import dev.sello.store.settings.Setting;
import dev.sello.ui.document.Document;
import dev.sello.ui.kit.Action;
import dev.sello.ui.services.Services;
import dev.sello.ui.settings.KeyBindings;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the window shows while nothing is open. */
final class StartPage extends StackPane {
    private static final int MOST_RECENT = 5;

    StartPage(Workspace workspace, List<Map.Entry<Feather, Action>> ways, Services services) {
        KeyBindings bindings = new KeyBindings(services.preferences());
        GridPane cards = styled(new GridPane(), "start-cards");
        for (int i = 0; i < ways.size(); i++) {
            Action action = ways.get(i).getValue();
            String title = action.title().replace("…", "");
            Button card = named(button("", action.run(), "start-card"), title);
            Label keys = label("", "muted", "small-text");
            keys.textProperty()
                    .bind(services.preferences()
                            .of(Setting.KEYS)
                            .map(changed -> bindings.current(action).keysText()));
            card.setGraphic(row("start-line", icon(ways.get(i).getKey()), label(title), spacer(), keys));
            card.setMaxWidth(Double.MAX_VALUE);
            cards.add(card, i % 2, i / 2, i == ways.size() - 1 ? 2 - i % 2 : 1, 1);
        }
        VBox recent = column("recent");
        Runnable listRecent = () -> {
            recent.getChildren().setAll(workspace.recent().isEmpty() ? List.of() : List.of(label("Recent", "caption")));
            workspace.recent().stream().limit(MOST_RECENT).forEach(file -> {
                Label where =
                        label(services.folders().abbreviate(requireNonNull(file.getParent())), "muted", "small-text");
                where.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
                Button open = named(
                        button("", () -> workspace.open(List.of(file)), "recent-file"),
                        "Open " + Document.titleOf(file));
                open.setGraphic(row("recent-line", icon(Feather.FILE_TEXT), label(Document.titleOf(file)), where));
                recent.getChildren().add(open);
            });
        };
        workspace.recent().subscribe(listRecent);
        listRecent.run();
        ImageView logo = styled(new ImageView(new Image(Resources.url("ui/icon.png"), 128, 128, true, true)), "logo");
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        VBox page = column(
                "start",
                row(
                        "brand",
                        logo,
                        column(
                                "words",
                                label("Sello", "brand-name"),
                                label("HTTP requests that live beside your code.", "muted"))),
                cards,
                recent);
        page.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        ScrollPane scroll = scrolling(new StackPane(page));
        scroll.setFitToHeight(true);
        getChildren().add(scroll);
    }
}
