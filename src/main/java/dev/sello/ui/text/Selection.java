package dev.sello.ui.text;

import dev.sello.content.page.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import javafx.scene.input.MouseEvent;

/** The selected bytes of a large text. The anchor stays where the selection began, and the caret follows the mouse. */
record Selection(long anchor, long caret) {
    static final Selection NONE = new Selection(0, 0);

    /** The word around a position, or its whole row. */
    static Selection around(Row row, long position, boolean wholeRow) {
        IntPredicate included = at -> at >= 0
                && at < row.text().length()
                && (wholeRow || Character.isUnicodeIdentifierPart(row.text().charAt(at)));
        int start = row.indexOf(position);
        int end = start;
        while (included.test(start - 1)) {
            start--;
        }
        while (included.test(end)) {
            end++;
        }
        return new Selection(row.offsets().get(start), row.offsets().get(end));
    }

    /** A second click takes a word and a third its row; Shift extends. */
    Selection afterPress(MouseEvent press, long position, List<Row> rows) {
        return rows.stream()
                .filter(row -> press.getClickCount() > 1 && row.start() <= position && position <= row.end())
                .findFirst()
                .map(row -> around(row, position, press.getClickCount() > 2))
                .orElse(press.isShiftDown() ? extendedTo(position) : new Selection(position, position));
    }

    Selection extendedTo(long position) {
        return new Selection(anchor, position);
    }

    long start() {
        return Math.min(anchor, caret);
    }

    long end() {
        return Math.max(anchor, caret);
    }

    /** Empty if the anchor is not on these rows. */
    Optional<Integer> anchorColumn(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.start() <= anchor && anchor < row.end())
                .findFirst()
                .map(row -> PageCanvas.columnsOf(row.text())[row.indexOf(anchor)]);
    }
}
