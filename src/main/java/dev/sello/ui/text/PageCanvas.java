package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.content.Span;
import dev.sello.content.page.Pager;
import dev.sello.content.page.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;

/** Draws rows on a grid of characters. Font and colours come from hidden nodes, so the style sheet decides them. */
final class PageCanvas extends Pane {
    private static final double PADDING = 12;

    private final Canvas canvas = new Canvas();
    private final Map<String, Text> swatches = new HashMap<>();
    private final Text ruler;
    private List<Row> rows = List.of();
    private int digits;
    private boolean markerColumn;
    private boolean markers;
    private int firstColumn;
    private long selectionStart;
    private long selectionEnd;

    PageCanvas(Runnable onMetricsChange) {
        Stream.concat(
                        Arrays.stream(Span.Style.values()).map(Colouring::classOf),
                        Stream.of("swatch-selection", "swatch-line-number", "swatch-fold"))
                .forEach(name -> {
                    Text swatch = styled(new Text("0".repeat(100)), name);
                    swatch.setVisible(false);
                    swatch.setManaged(false);
                    swatch.fillProperty().subscribe(this::requestLayout);
                    swatches.put(name, swatch);
                    getChildren().add(swatch);
                });
        ruler = requireNonNull(swatches.get("token-plain"));
        ruler.fontProperty().subscribe((before, font) -> onMetricsChange.run());
        layoutBoundsProperty().subscribe((before, bounds) -> onMetricsChange.run());
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        setCursor(Cursor.TEXT);
        setOnMouseMoved(event -> setCursor(foldAt(event.getX(), event.getY()).isPresent() ? Cursor.HAND : Cursor.TEXT));
    }

    double rowHeight() {
        return Math.ceil(ruler.getLayoutBounds().getHeight());
    }

    private double columnWidth() {
        return ruler.getLayoutBounds().getWidth() / 100;
    }

    private double left() {
        return (digits == 0 ? PADDING : 2 * PADDING + digits * columnWidth()) + (markerColumn ? FoldMarker.WIDTH : 0);
    }

    int rowCount() {
        return Math.max(1, (int) (getHeight() / rowHeight()));
    }

    int columnCount() {
        return Math.max(8, (int) ((getWidth() - left() - PADDING / 2) / columnWidth()));
    }

    /** Sets the width of the line numbers; 0 hides them. */
    void setDigits(int count) {
        digits = count;
    }

    /** A text that is still growing has the column without markers, so that it does not shift when it is complete. */
    void setFoldable(boolean column, boolean withMarkers) {
        markerColumn = column;
        markers = withMarkers;
    }

    /** The row whose marker or count is at a point. */
    Optional<Row> foldAt(double x, double y) {
        int index = (int) (y / rowHeight());
        if (!markers || index < 0 || index >= rows.size() || !rows.get(index).opensNode()) {
            return Optional.empty();
        }
        Row row = rows.get(index);
        int[] columns = columnsOf(row.text());
        boolean onCount = row.spans().stream()
                .anyMatch(span -> span.style() == Span.Style.FOLDED
                        && xOf(columns[span.start()]) <= x
                        && x < xOf(columns[span.end()]));
        return onCount || Math.abs(x - (left() - PADDING)) < FoldMarker.WIDTH * 0.75
                ? Optional.of(row)
                : Optional.empty();
    }

    void show(List<Row> newRows, int newFirstColumn, long start, long end) {
        rows = newRows;
        firstColumn = newFirstColumn;
        selectionStart = start;
        selectionEnd = end;
        requestLayout();
    }

    /** The byte position nearest to a point. */
    long positionAt(double x, double y) {
        if (rows.isEmpty()) {
            return 0;
        }
        Row row = rows.get(Math.max(0, Math.min(rows.size() - 1, (int) (y / rowHeight()))));
        double column = (x - left()) / columnWidth() + firstColumn;
        int[] columns = columnsOf(row.text());
        int index = 0;
        while (index < row.text().length() && (columns[index] + columns[index + 1]) / 2.0 < column) {
            index++;
        }
        return row.offsets().get(index);
    }

    /** The column of each character, and of the end. */
    static int[] columnsOf(String text) {
        int[] columns = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            columns[i + 1] =
                    columns[i] + (Character.isLowSurrogate(text.charAt(i)) ? 0 : Pager.width(text.codePointAt(i)));
        }
        return columns;
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.setFont(ruler.getFont());
        for (int i = 0; i < rows.size(); i++) {
            draw(graphics, rows.get(i), i * rowHeight());
        }
    }

    private void draw(GraphicsContext graphics, Row row, double top) {
        double baseline = top + ruler.getBaselineOffset();
        int[] columns = columnsOf(row.text());
        if (digits > 0 && row.startsLine()) {
            String number = Long.toString(row.line());
            graphics.setFill(colour("swatch-line-number"));
            graphics.fillText(number, PADDING + (digits - number.length()) * columnWidth(), baseline);
        }
        if (markers && row.opensNode()) {
            graphics.setStroke(colour(row.folded() ? "swatch-fold" : "swatch-line-number"));
            FoldMarker.draw(graphics, row.folded(), left() - PADDING, top + rowHeight() / 2);
        }
        if (selectionStart < selectionEnd && selectionStart <= row.end() && selectionEnd > row.start()) {
            double from = xOf(columns[row.indexOf(selectionStart)]);
            graphics.setFill(colour("swatch-selection"));
            graphics.fillRect(from, top, xOf(columns[row.indexOf(selectionEnd)]) - from, rowHeight());
        }
        for (Span span : row.spans()) {

            graphics.setFill(colour(Colouring.classOf(span.style())));
            drawRuns(graphics, row.text(), columns, span, baseline);
        }
    }

    /** Other scripts are drawn apart and squeezed into their columns, since their glyphs come from other fonts. */
    private void drawRuns(GraphicsContext graphics, String text, int[] columns, Span span, double baseline) {
        int lastColumn = firstColumn + columnCount() + 1;
        int start = span.start();
        while (start < span.end() && columns[start] < lastColumn) {
            int end = start + 1;
            if (columns[start] >= firstColumn && text.charAt(start) != '\t') {
                boolean ascii = text.charAt(start) < 0x80;
                while (end < span.end()
                        && columns[end] <= lastColumn
                        && text.charAt(end) != '\t'
                        && (text.charAt(end) < 0x80) == ascii) {
                    end++;
                }
                graphics.fillText(
                        text.substring(start, end),
                        xOf(columns[start]),
                        baseline,
                        (columns[end] - columns[start]) * columnWidth() + 1);
            }
            start = end;
        }
    }

    private double xOf(int column) {
        return left() + Math.max(0, column - firstColumn) * columnWidth();
    }

    private Paint colour(String name) {
        return requireNonNull(swatches.get(name)).getFill();
    }
}
