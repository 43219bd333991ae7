package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.item;

import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Preferences;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;

/** Small read-only text in RichTextFX. */
final class RichViewer extends StackPane {
    private final CodeArea area;

    /** For each character, its byte position in the source. */
    private List<Long> offsets = List.of(0L);

    RichViewer(
            String name,
            boolean numbered,
            Preferences preferences,
            Lifetime lifetime,
            LongFunction<List<MenuItem>> moreItems,
            BiConsumer<Long, Long> copy) {
        area = new CodeArea() {
            @Override
            public void copy() {
                if (getSelection().getLength() > 0) {
                    copy.accept(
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
                            moreItems.apply(offsets.get(index)).stream())
                    .toList();
        });
        getChildren().add(Areas.install(area, name, preferences, lifetime, numbered));
    }

    void show(ShownText.Small small) {

        offsets = small.offsets();
        area.replace(0, area.getLength(), small.document());
        area.moveTo(0);
        area.showParagraphAtTop(0);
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
