package dev.sello.ui.text;

import dev.sello.content.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** Closes brackets and quotes as they are typed. Typing a closer takes the place of the one that was added. */
final class AutoClose {
    private final CodeArea area;
    private final Supplier<Syntax> syntax;
    /** Where the added closers are, innermost last. */
    private final List<Integer> added = new ArrayList<>();

    AutoClose(CodeArea area, Supplier<Syntax> syntax) {
        this.area = area;
        this.syntax = syntax;
        area.plainTextChanges().subscribe(change -> {
            added.removeIf(at -> at >= change.getPosition() && at < change.getRemovalEnd());
            added.replaceAll(at -> at < change.getPosition() ? at : at + change.getNetLength());
        });
        area.addEventFilter(KeyEvent.KEY_TYPED, key -> {
            // AltGr, which many keyboards need for brackets, may arrive as Ctrl+Alt.
            boolean command = key.isMetaDown() || (key.isControlDown() && !key.isAltDown());
            if (!command && key.getCharacter().length() == 1 && type(key.getCharacter())) {
                area.requestFollowCaret();
                key.consume();
            }
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            int caret = area.getCaretPosition();
            if (key.getCode() == KeyCode.BACK_SPACE && !key.isShortcutDown() && isInEmptyPair()) {
                area.deleteText(caret - 1, caret + 1);
                key.consume();
            }
        });
    }

    private boolean isInEmptyPair() {
        int caret = area.getCaretPosition();
        return caret > 0
                && area.getSelection().getLength() == 0
                && added.contains(caret)
                && Set.of("{}", "[]", "\"\"", "'" + "'").contains(area.getText(caret - 1, caret + 1));
    }

    private boolean type(String typed) {
        int start = area.getSelection().getStart();
        int end = area.getSelection().getEnd();
        String head = area.getText(0, start);
        String before = head.substring(head.lastIndexOf('\n') + 1);
        if (start == end && typeOver(typed, before)) {
            return true;
        }
        String closer = Brackets.closer(
                syntax.get(),
                typed.charAt(0),
                before,
                area.getText(end, Math.min(end + 1, area.getLength())).strip());
        if (closer.isEmpty()) {
            return false;
        }
        area.replaceText(start, end, typed + closer);
        area.moveTo(start + 1);
        added.add(start + 1);
        return true;
    }

    private boolean typeOver(String typed, String before) {
        int caret = area.getCaretPosition();
        int closer =
                added.stream().filter(at -> at >= caret).min(Integer::compare).orElse(-1);
        if (closer < 0
                || !area.getText(caret, closer + 1).stripLeading().equals(typed)
                || (syntax.get() == Syntax.JSON && Brackets.endsInEscape(before))) {
            return false;
        }
        if (closer == caret) {
            added.remove(Integer.valueOf(closer));
            area.moveTo(caret + 1);
        } else {
            area.deleteText(caret, closer + 1);
            area.replaceText(caret, caret, typed);
        }
        return true;
    }
}
