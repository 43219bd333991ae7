package dev.sello.ui.text;

import dev.sello.content.page.Row;
import dev.sello.ui.kit.Controls;
import java.util.function.LongConsumer;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Polyline;

/** The chevron in the gutter, which has the same shape and place in both viewers. */
final class FoldMarker {
    static final double WIDTH = 12;

    private FoldMarker() {}

    /** Three pairs of x and y around the centre. */
    private static double[] points(boolean folded) {
        return folded ? new double[] {-2, -3.5, 1.5, 0, -2, 3.5} : new double[] {-3.5, -2, 0, 1.5, 3.5, -2};
    }

    static void draw(GraphicsContext graphics, boolean folded, double x, double y) {
        double[] points = points(folded);
        graphics.setLineWidth(1.3);
        graphics.beginPath();
        graphics.moveTo(x + points[0], y + points[1]);
        graphics.lineTo(x + points[2], y + points[3]);
        graphics.lineTo(x + points[4], y + points[5]);
        graphics.stroke();
    }

    /** Blank for a row that opens nothing. */
    static Region of(Row row, LongConsumer toggle) {
        StackPane marker = new StackPane();
        marker.setMinWidth(WIDTH);
        marker.setPrefWidth(WIDTH);
        marker.setTranslateX(WIDTH / 2);
        if (row.opensNode()) {
            marker.getChildren().add(new Polyline(points(row.folded())));
            marker.setAccessibleRole(AccessibleRole.BUTTON);
            Controls.named(
                    Controls.styled(marker, "fold-marker"),
                    (row.folded() ? "Unfold line " : "Fold line ") + row.line());
            Controls.mark(marker, "folded", row.folded());
            marker.setOnMousePressed(press -> {
                if (press.isPrimaryButtonDown()) {
                    press.consume();
                    toggle.accept(row.head());
                }
            });
        }
        return marker;
    }
}
