package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.kit.Action;
import dev.sello.ui.settings.KeyBindings;
import dev.sello.ui.settings.KeyRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Scene;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The menu bar and the shortcuts, both made from one list of actions. */
final class Menus {
    private final MenuBar bar = new MenuBar();
    private final Map<String, List<Action>> actions = new LinkedHashMap<>();
    private final Set<String> overSheets = new HashSet<>();
    private final Sheets sheets;
    private final KeyBindings bindings;

    Menus(Sheets sheets, KeyBindings bindings) {
        this.bindings = bindings;
        this.sheets = sheets;
    }

    MenuBar bar() {
        return bar;
    }

    /** Lets the action's shortcut work while a sheet is open. */
    Action evenOverSheets(Action action) {
        overSheets.add(action.id());
        return action;
    }

    /** Each group is set off by a line. The items are built when the menu opens. */
    void add(String title, List<List<Action>> groups) {
        actions.put(title, groups.stream().flatMap(List::stream).toList());
        Menu menu = new Menu("_" + title, null, new MenuItem());
        menu.setOnShowing(event -> {
            List<MenuItem> items = new ArrayList<>();
            for (List<Action> group : groups) {
                if (!items.isEmpty()) {
                    items.add(new SeparatorMenuItem());
                }
                group.forEach(action -> items.add(menuItem(bindings.current(action))));
            }
            menu.getItems().setAll(items);
        });
        bar.getMenus().add(menu);
    }

    /** The keys are plain text, since an accelerator would be a second way to fire the action. */
    private static MenuItem menuItem(Action action) {
        HBox line = row("menu-line", label(action.title()), spacer(), label(action.keysText(), "muted", "small-text"));
        MenuItem item = new CustomMenuItem(line);
        item.setText(action.title());
        item.setOnAction(event -> action.run().run());
        item.setDisable(!action.enabled().getAsBoolean());
        return item;
    }

    List<Action> all() {
        return actions.values().stream()
                .flatMap(List::stream)
                .map(bindings::current)
                .toList();
    }

    /** The actions of each menu, with their usual keys. */
    Map<String, List<Action>> defaults() {
        return Collections.unmodifiableMap(actions);
    }

    /** A filter, since text controls would keep some of these keys for themselves. */
    void listenOn(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.isShortcutDown() || key.isControlDown() || key.getCode().isFunctionKey()) {
                dispatch(key);
            }
        });
        // Escape comes last, after pop-ups, find bars and sheets have had their turn.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::dispatch);
    }

    private void dispatch(KeyEvent pressed) {
        if (KeyRow.isRecording(pressed)) {
            return;
        }
        KeyEvent key = KeyBindings.usualSpelling(pressed);
        all().stream()
                .filter(action -> action.keys() != null && action.keys().match(key))
                .filter(action ->
                        action.enabled().getAsBoolean() && (!sheets.anyOpen() || overSheets.contains(action.id())))
                .findFirst()
                .ifPresent(action -> {
                    pressed.consume();
                    action.run().run();
                });
    }

    void showShortcuts() {
        VBox left = grow(column("shortcut-column"));
        VBox right = grow(column("shortcut-column"));
        actions.forEach((menu, list) -> {
            VBox side = left.getChildren().size() <= right.getChildren().size() ? left : right;
            side.setPrefWidth(100);
            side.getChildren().add(label(menu, "caption"));
            list.stream()
                    .map(bindings::current)
                    .filter(action -> action.keys() != null)
                    .forEach(action ->
                            side.getChildren().add(shortcut(action.title().replace("…", ""), action.keysText())));
        });
        left.getChildren()
                .addAll(
                        label("In a response", "caption"),
                        shortcut("Fold to a level", "Alt+1 to 9"),
                        shortcut("Unfold all", "Alt+0"));
        sheets.show(new Sheet("Keyboard shortcuts", scrolling(styled(new HBox(left, right), "sheet-body", "columns")))
                .sized(680, Region.USE_COMPUTED_SIZE));
    }

    private static HBox shortcut(String title, String keys) {
        return row("shortcut", label(title), spacer(), fixed(label(keys, "key")));
    }
}
