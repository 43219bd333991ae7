package dev.sello.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Skin;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short ways to build controls in the window's style, each with an accessible name. */
public final class Controls {
    private Controls() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(T node, String name) {
        node.setAccessibleText(name);
        return node;
    }

    public static FontIcon icon(Feather icon, String... classes) {
        return styled(new FontIcon(icon), classes);
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }

    /** A label that wraps instead of being cut. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action, String... classes) {
        Button button = fixed(styled(new Button(text), classes));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(Feather icon, String text, Runnable action, String... classes) {
        Button button = button(text, action, classes);
        button.setGraphic(icon(icon));
        return button;
    }

    public static Button iconButton(Feather icon, String name, Runnable action) {
        return tip(button(icon, "", action, "tool"), name);
    }

    public static ToggleButton iconToggle(Feather icon, String name) {
        return tip(fixed(styled(new ToggleButton("", icon(icon)), "tool")), name);
    }

    /** Names a control, and shows the name as a tooltip that is built on first hover. */
    public static <T extends Control> T tip(T control, String name) {
        control.setOnMouseEntered(event -> {
            Tooltip tooltip = new Tooltip(control.getAccessibleText());
            tooltip.setShowDelay(javafx.util.Duration.millis(500));
            control.setTooltip(tooltip);
        });
        return named(control, name);
    }

    public static TextField field(String name, String prompt) {
        TextField field = named(new TextField(), name);
        field.setPromptText(prompt);
        return field;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Builds the menu each time that it is asked for. */
    public static void contextMenu(Node node, Function<ContextMenuEvent, List<MenuItem>> items) {
        node.setOnContextMenuRequested(event -> {
            ContextMenu menu = new ContextMenu(items.apply(event).toArray(MenuItem[]::new));
            menu.show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    public static HBox row(String styleClass, Node... children) {
        HBox row = styled(new HBox(children), "line", styleClass);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox column(String styleClass, Node... children) {
        return styled(new VBox(children), styleClass);
    }

    /** A control under its label. */
    public static VBox labelled(String text, Node control) {
        Label label = label(text, "caption");
        label.setLabelFor(control);
        return column("labelled", label, control);
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setOnKeyReleased(event -> reveal(scroll, scroll.getScene().getFocusOwner()));
        return grow(scroll);
    }

    /** A scroll pane does not follow the keyboard focus by itself. */
    private static void reveal(ScrollPane scroll, @Nullable Node focused) {
        double view = scroll.getViewportBounds().getHeight();
        double hidden = scroll.getContent().getLayoutBounds().getHeight() - view;
        if (focused != null && !focused.equals(scroll) && hidden > 0) {
            Bounds bounds = scroll.getContent().sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
            double top = Math.min(
                    Math.max(scroll.getVvalue() * hidden, bounds.getMaxY() + 12 - view), bounds.getMinY() - 12);
            scroll.setVvalue(top / hidden);
        }
    }

    public static Region spacer() {
        return grow(new Region());
    }

    public static <T extends Node> T grow(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Keeps a control from shrinking to an ellipsis. */
    public static <T extends Region> T fixed(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** Hides a node and takes its space back, or the reverse. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void mark(Node node, String pseudoClass, boolean on) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), on);
    }

    /** Makes a node the only child, without detaching it if it already is. */
    public static void only(Pane parent, Node child) {
        if (!parent.getChildren().equals(List.of(child))) {
            parent.getChildren().setAll(child);
        }
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** A list that selects its first row when Tab reaches it, since no arrow can reach an only row. */
    public static <T> ListView<T> list(String name, String... classes) {
        ListView<T> list = new ListView<>() {
            @Override
            protected Skin<?> createDefaultSkin() {
                return new GradualListSkin<>(this);
            }
        };
        styled(styled(named(list, name), "plain-list"), classes);
        list.focusVisibleProperty().subscribe(byKeyboard -> {
            if (byKeyboard && list.getSelectionModel().isEmpty()) {
                list.getSelectionModel().selectFirst();
            }
        });
        return list;
    }
}
