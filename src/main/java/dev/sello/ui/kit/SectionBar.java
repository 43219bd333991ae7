package dev.sello.ui.kit;

import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** A row of tabs that moves those without room into a menu. The selected one always stays. */
final class SectionBar extends HBox {
    /** How much of its padding, in ems, a tab gives up before any goes into the menu. */
    private static final double MOST_SQUEEZE = 0.4;

    private final List<ToggleButton> tabs = new ArrayList<>();
    private final Button more = iconButton(Feather.CHEVRONS_RIGHT, "More tabs", this::showMenu);

    SectionBar() {
        getStyleClass().addAll("line", "section-bar");
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
        more.setVisible(false);
        more.setManaged(false);
        getChildren().add(more);
    }

    /** A tab that is not managed is not on offer. */
    void add(ToggleButton tab) {
        getChildren().add(tabs.size(), tab);
        tabs.add(tab);
    }

    private void showMenu() {
        new ContextMenu(tabs.stream()
                        .filter(tab -> tab.isManaged() && !tab.isVisible())
                        .map(tab -> item(tab.getText(), () -> tab.setSelected(true)))
                        .toArray(MenuItem[]::new))
                .show(more, Side.BOTTOM, 0, 0);
    }

    @Override
    protected void layoutChildren() {
        List<ToggleButton> offered = tabs.stream().filter(Node::isManaged).toList();
        double room = getWidth() - snappedLeftInset() - snappedRightInset();
        double excess = offered.stream().mapToDouble(this::widthOf).sum() - room;
        double squeeze = Math.max(0, Math.ceil(excess / Math.max(1, offered.size() - 1)));
        boolean crowded = squeeze > MOST_SQUEEZE * more.getFont().getSize();
        room -= (crowded ? widthOf(more) : 0)
                + offered.stream()
                        .filter(ToggleButton::isSelected)
                        .mapToDouble(this::widthOf)
                        .sum();
        double x = snappedLeftInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        for (ToggleButton tab : offered) {
            room -= tab.isSelected() ? 0 : widthOf(tab);
            tab.setVisible(!crowded || tab.isSelected() || room >= 0);
            if (tab.isVisible()) {
                tab.resizeRelocate(x, snappedTopInset(), widthOf(tab), height);
                x += widthOf(tab) - (crowded ? 0 : squeeze);
            }
        }
        more.setVisible(crowded);
        more.autosize();
        more.relocate(x, snapPositionY((height - more.getHeight()) / 2));
    }

    private double widthOf(Region control) {
        return snapSizeX(control.prefWidth(-1));
    }
}
