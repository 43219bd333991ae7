package dev.sello.ui.kit;

import dev.sello.ui.async.Ticker;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ListViewSkin;

/**
 * Makes a list's first screen of cells over a few frames. A list makes as many cells as fill it, which on a slow
 * machine is a visible pause.
 */
final class GradualListSkin<T> extends ListViewSkin<T> {
    private static final double STEP = 160;
    private static final long PAUSE_MILLIS = 2;

    private double reached = STEP;
    private boolean growing;

    GradualListSkin(ListView<T> list) {
        super(list);
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        ListView<T> list = getSkinnable();
        boolean partial = !list.getItems().isEmpty() && reached < height;
        Controls.mark(list, "filling", partial);
        super.layoutChildren(x, y, width, partial ? reached : height);
        if (partial && !growing) {
            growing = true;
            Ticker.after(PAUSE_MILLIS, () -> {
                growing = false;
                // Once it has been full, a larger window must not set it growing again.
                reached = reached + STEP < height ? reached + STEP : Double.MAX_VALUE;
                list.requestLayout();
            });
        }
    }
}
