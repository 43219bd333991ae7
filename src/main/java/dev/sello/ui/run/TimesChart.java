package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** A bar for each response's time, in the run's order. Where they outnumber the room, a bar is the slowest of several. */
final class TimesChart extends Region {
    private static final double AXIS = 58;
    private static final double MARGIN = 10;
    private static final double NARROWEST = 3;
    private static final double WIDEST = 36;
    private static final int LINES = 4;
    private final Canvas canvas = new Canvas();
    private final Text passInk = ink("pass-ink");
    private final Text faultInk = ink("fault-ink");
    private final Text gridInk = ink("grid-ink");
    private final Text wordsInk = ink("words-ink");
    private List<ResultRow> results = List.of();
    private List<Bar> bars = List.of();
    private double step;

    private record Bar(ResultRow slowest, boolean failed) {}

    TimesChart(Consumer<Optional<ResultRow>> pointed, Consumer<ResultRow> chosen) {
        getStyleClass().add("times-plot");
        setAccessibleText("Response times");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        canvas.setManaged(false);
        getChildren().add(canvas);
        setOnMouseMoved(event -> pointed.accept(at(event.getX())));
        setOnMouseExited(event -> pointed.accept(Optional.empty()));
        setOnMouseClicked(event -> at(event.getX()).ifPresent(chosen));
    }

    /** A canvas has no style, so unseen nodes fetch the theme's colours and font for it. */
    private Text ink(String style) {
        Text ink = styled(new Text(), style);
        ink.setManaged(false);
        ink.fillProperty().subscribe(this::requestLayout);
        getChildren().add(ink);
        return ink;
    }

    void display(List<ResultRow> answered) {
        results = answered;
        requestLayout();
    }

    private Optional<ResultRow> at(double x) {
        int index = (int) Math.floor((x - AXIS) / step);
        return index >= 0 && index < bars.size() ? Optional.of(bars.get(index).slowest()) : Optional.empty();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        double width = getWidth() - AXIS;
        double floor = Math.floor(getHeight() - MARGIN);
        bars = bars(Math.min(results.size(), (int) (width / NARROWEST)));
        if (bars.isEmpty()) {
            return;
        }
        step = Math.min(WIDEST, width / bars.size());
        long interval = interval(
                bars.stream().mapToDouble(bar -> millis(bar.slowest())).max().orElseThrow());
        double scale = (floor - MARGIN) / (interval * LINES);
        pen.setFont(wordsInk.getFont());
        pen.setTextAlign(TextAlignment.RIGHT);
        pen.setTextBaseline(VPos.CENTER);
        for (int line = 0; line <= LINES; line++) {
            double y = Math.round(floor - line * interval * scale);
            pen.setFill(gridInk.getFill());
            pen.fillRect(AXIS, y, width, 1);
            pen.setFill(wordsInk.getFill());
            pen.fillText(Units.time(Duration.ofMillis(line * interval)), AXIS - 8, y);
        }
        double gap = Math.max(1, Math.round(step / 5));
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double height = Math.max(2, Math.round(millis(bar.slowest()) * scale));
            double left = Math.round(AXIS + i * step);
            pen.setFill((bar.failed() ? faultInk : passInk).getFill());
            pen.fillRect(left, floor - height, Math.round(AXIS + (i + 1) * step) - left - gap, height);
        }
    }

    private List<Bar> bars(int count) {
        List<Bar> made = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            List<ResultRow> group =
                    results.subList((int) (i * results.size() / count), (int) ((i + 1) * results.size() / count));
            made.add(new Bar(
                    Collections.max(group, Comparator.comparingDouble(TimesChart::millis)),
                    group.stream().anyMatch(ResultRow::failed)));
        }
        return made;
    }

    private static double millis(ResultRow row) {
        return row.result().time().toNanos() / 1e6;
    }

    /** The least round number of milliseconds between grid lines that leaves room for the slowest. */
    static long interval(double slowest) {
        for (long power = 1; ; power *= 10) {
            for (long factor : new long[] {1, 2, 3, 5}) {
                if (power * factor * LINES >= slowest) {
                    return power * factor;
                }
            }
        }
    }
}
