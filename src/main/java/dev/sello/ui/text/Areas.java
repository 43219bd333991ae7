package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Preferences;
import java.util.function.IntFunction;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;

/** What all multi-line RichTextFX areas have in common. */
final class Areas {
    private Areas() {}

    static VirtualizedScrollPane<CodeArea> install(
            CodeArea area, String name, Preferences preferences, Lifetime lifetime, boolean numbered) {
        styled(named(area, name), "code", "text-surface");
        lifetime.watch(preferences.of(Setting.WRAP), area::setWrapText);
        lifetime.watch(
                preferences.of(Setting.LINE_NUMBERS),
                on -> area.setParagraphGraphicFactory(on && numbered ? lineNumbers(area) : null));
        lifetime.onEnd(area::dispose);
        return grow(new VirtualizedScrollPane<>(area));
    }

    private static IntFunction<Node> lineNumbers(CodeArea area) {
        IntFunction<Node> numbers = LineNumberFactory.get(area, digits -> "%" + Math.max(3, digits) + "s", null, null);
        return line -> styled(numbers.apply(line), "code");
    }

    /** Selects a range, and scrolls it into view with some lines around it. */
    static void reveal(CodeArea area, int start, int end) {
        area.selectRange(Math.min(start, area.getLength()), Math.min(end, area.getLength()));
        area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - 4));
        area.requestFollowCaret();
    }

    /** RichTextFX takes Tab for itself, which would trap the keyboard. */
    static void moveFocus(Node from, boolean backwards) {
        // The search starts at the parent, whose next control would be this one again.
        from.setFocusTraversable(false);
        Event.fireEvent(
                from.getParent(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
        from.setFocusTraversable(true);
    }
}
