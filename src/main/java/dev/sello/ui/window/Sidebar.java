package dev.sello.ui.window;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.ui.kit.Focus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The rail of panes beside the requests. A narrow pane opens next to them and a wide one in their place. */
final class Sidebar extends HBox {
    private static final String MEMORY = "sidebar";

    private final VBox rail = column("rail");
    private final StackPane body = grow(new StackPane());
    private final StackPane side = styled(new StackPane(), "side-pane");
    private final SplitPane split = styled(new SplitPane(), "side-split");

    private double sideShare = 0.19;
    private final Map<String, String> memory;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private record Entry(ToggleButton button, Supplier<Node> content, boolean wide) {}

    Sidebar(Node requests, Map<String, String> memory) {

        this.memory = memory;
        SplitPane.setResizableWithParent(side, false);
        body.setMinSize(0, 0);
        setMinSize(0, 0);
        split.getItems().add(requests);
        body.getChildren().add(split);
        getChildren().addAll(fixed(rail), body);
    }

    /** The supplier is called each time that the pane opens. */
    void add(String title, Feather icon, boolean wide, Supplier<Node> content) {
        ToggleButton button = iconToggle(icon, title + " pane");
        button.setOnAction(event -> open(button.isSelected() ? title : ""));
        entries.put(title, new Entry(button, content, wide));
        rail.getChildren().add(button);
    }

    /** The narrow pane that was open last time; empty if none was. */
    String remembered() {
        return memory.getOrDefault(MEMORY, "");
    }

    /** A narrow pane that lacks the keyboard stays open, so that its shortcut is a way into it. */
    void toggle(String title) {
        Entry entry = requireNonNull(entries.get(title));
        if (!entry.button().isSelected()) {
            open(title);
        } else if (entry.wide() || Focus.isIn(side)) {
            open("");
        }
    }

    /** Brings the requests back if a wide pane covers them. */
    void showRequests() {
        if (entries.values().stream()
                .anyMatch(entry -> entry.wide() && entry.button().isSelected())) {
            open(remembered());
        }
    }

    /** An empty title folds the sidebar away. */
    void open(String title) {
        entries.forEach((name, entry) -> entry.button().setSelected(name.equals(title)));
        Entry entry = entries.get(title);
        // The requests never leave the scene, since coming back would have them styled all over again.
        boolean wide = entry != null && entry.wide();
        body.getChildren().retainAll(split);
        split.setVisible(!wide);
        if (entry != null && wide) {
            body.getChildren().add(entry.content().get());
            return;
        }
        memory.put(MEMORY, title);
        boolean unfolded = split.getItems().contains(side);
        if (entry != null) {
            only(side, entry.content().get());
            if (!unfolded) {
                split.getItems().add(0, side);
                split.setDividerPositions(sideShare);
            }
        } else if (unfolded) {
            sideShare = split.getDividerPositions()[0];
            split.getItems().remove(side);
        }
    }
}
