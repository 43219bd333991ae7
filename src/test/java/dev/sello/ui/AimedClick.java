package dev.sello.ui;

import static dev.sello.ui.WindowTest.onFx;

import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/**
 * One try at clicking a node. Background work can move or replace it between aiming and pressing, so a press that
 * would hit something else is swallowed, and the caller aims again.
 */
public final class AimedClick implements EventHandler<MouseEvent> {
    private static final long DOUBLE_CLICK_MILLIS = 600;

    private final Node node;
    private volatile boolean landed;

    private AimedClick(Node node) {
        this.node = node;
    }

    static boolean lands(BaseRobot pointer, Node node, MouseButton button) {
        AimedClick click = new AimedClick(node);
        Point2D centre = centreOf(node);
        Scene scene = onFx(node::getScene);
        if (centre == null || scene == null) {
            return false;
        }
        onFx(Executors.callable(() -> scene.addEventFilter(MouseEvent.ANY, click)));
        pointer.moveMouse(centre);
        pointer.pressMouse(button);
        pointer.releaseMouse(button);
        WindowTest.settle();
        onFx(Executors.callable(() -> scene.removeEventFilter(MouseEvent.ANY, click)));
        if (!click.landed) {
            WaitForAsyncUtils.sleep(DOUBLE_CLICK_MILLIS, TimeUnit.MILLISECONDS); // or the next try is a double click
        }
        return click.landed;
    }

    /** Null if the node has left the screen. */
    public static Point2D centreOf(Node node) {
        Bounds bounds = onFx(() -> node.localToScreen(node.getLayoutBounds()));
        return bounds == null ? null : new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    @Override
    public void handle(MouseEvent event) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            landed = reaches(event);
        } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED && node instanceof ButtonBase) {
            landed &= reaches(event); // a button acts on the release
        }
        if (!landed && event.getButton() != MouseButton.NONE) {
            event.consume();
        }
    }

    private boolean reaches(MouseEvent event) {
        Node picked = event.getPickResult().getIntersectedNode();
        boolean inside =
                Stream.iterate(picked, Objects::nonNull, Node::getParent).anyMatch(node::equals);
        // Text, and the gaps of a row, leave the mouse to what is behind them.
        boolean behind = Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(parent -> parent == picked)
                && node.localToScene(node.getLayoutBounds()).contains(event.getSceneX(), event.getSceneY());
        return inside || (behind && !(node instanceof ButtonBase));
    }
}
