package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.item;

import dev.sello.content.Span;
import dev.sello.content.page.Row;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.services.Preferences;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;

/** Small read-only text in RichTextFX. */
final class RichViewer extends StackPane {
    private final CodeArea area;
    private final ViewerActions actions;
    private List<Row> rows = List.of();
    private boolean showsNumbers;
    private boolean foldable;

    /** For each character, its byte position in the source. */
    private List<Long> offsets = List.of(0L);

    RichViewer(String name, boolean numbered, Preferences preferences, Lifetime lifetime, ViewerActions actions) {
        this.actions = actions;
        area = new CodeArea() {
            @Override
            public void copy() {
                if (getSelection().getLength() > 0) {
                    actions.copy()
                            .accept(
                                    offsets.get(getSelection().getStart()),
                                    offsets.get(getSelection().getEnd()));
                }
            }
        };
        area.setEditable(false);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setShowCaret(Caret.CaretVisibility.OFF);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB) {
                key.consume();
                Areas.moveFocus(area, key.isShiftDown());
            }
        });
        contextMenu(area, event -> {
            int index = event.isKeyboardTrigger()
                    ? area.getCaretPosition()
                    : area.hit(event.getX(), event.getY()).getInsertionIndex();
            return Stream.concat(
                            Stream.of(item("Copy", area::copy), item("Select all", area::selectAll)),
                            actions.menuItems().apply(offsets.get(index)).stream())
                    .toList();
        });
        getChildren().add(Areas.install(area, name, preferences, lifetime, false));
        lifetime.watch(preferences.of(Setting.LINE_NUMBERS), on -> {
            showsNumbers = on && numbered;
            drawGutter();
        });
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, this::onClick);
        area.addEventHandler(KeyEvent.KEY_RELEASED, key -> {
            if (key.getCode().isNavigationKey()) {
                reportCaret();
            }
        });
    }

    void show(ShownText.Small small, boolean canFold) {
        foldable = canFold;
        replace(small);
        area.moveTo(0);
        area.showParagraphAtTop(0);
    }

    /** Shows the same text with other folds, and keeps the place and the selection. */
    void refold(ShownText.Small small) {
        long top = area.getVisibleParagraphs().isEmpty()
                ? 0
                : rows.get(area.firstVisibleParToAllParIndex()).start();
        long anchor = offsets.get(area.getAnchor());
        long caret = offsets.get(area.getCaretPosition());
        replace(small);
        area.selectRange(indexOf(anchor), indexOf(caret));
        area.showParagraphAtTop(Math.max(
                0, (int) rows.stream().filter(row -> row.start() <= top).count() - 1));
    }

    private void replace(ShownText.Small small) {
        area.setParagraphGraphicFactory(null);
        rows = small.rows();
        offsets = small.offsets();
        area.replace(0, area.getLength(), small.document());
        drawGutter();
    }

    /** The numbers are those of the real lines, so they skip what is folded. */
    private void drawGutter() {
        List<Row> drawn = rows;
        if (drawn.isEmpty() || !(showsNumbers || foldable)) {
            area.setParagraphGraphicFactory(null);
            return;
        }
        int digits =
                Math.max(3, Long.toString(drawn.get(drawn.size() - 1).line()).length());
        area.setParagraphGraphicFactory(index -> {
            HBox gutter = Controls.styled(new HBox(), "gutter");
            gutter.setFillHeight(false);
            if (index >= 0 && index < drawn.size()) {
                Row row = drawn.get(index);
                String number = Long.toString(row.line());
                Label label = Controls.label(
                        showsNumbers ? " ".repeat(digits - number.length()) + number : "", "lineno", "code");
                gutter.getChildren().add(label);
                if (foldable) {
                    Region marker = FoldMarker.of(row, actions.toggleFold());
                    marker.prefHeightProperty().bind(label.heightProperty());
                    gutter.getChildren().add(marker);
                }
            }
            return gutter;
        });
    }

    private void onClick(MouseEvent click) {
        if (click.getButton() != MouseButton.PRIMARY || !foldable) {
            return;
        }
        Node target = click.getPickResult().getIntersectedNode();
        if (target != null && target.getStyleClass().contains(Colouring.classOf(Span.Style.FOLDED))) {
            Row row = rows.get(area.getCurrentParagraph());
            if (row.folded() && click.isStillSincePress()) {
                actions.toggleFold().accept(row.head());
            }
        } else if (area.isFocused()) {
            reportCaret();
        }
    }

    private void reportCaret() {
        actions.caretMoved().accept(offsets.get(area.getCaretPosition()));
    }

    void reveal(long start, long end) {
        Areas.reveal(area, indexOf(start), indexOf(end));
    }

    private int indexOf(long position) {
        int index = 0;
        while (index < offsets.size() - 1 && offsets.get(index) < position) {
            index++;
        }
        return index;
    }

    void focus() {
        area.requestFocus();
    }
}
