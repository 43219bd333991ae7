package dev.sello.ui.stream;

import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A list keeps Escape for cancelling an edit, and these lists have none: here the key disconnects. */
final class EscapeKey {
    private EscapeKey() {}

    static void passOn(ListView<?> list, Node outer) {
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                outer.fireEvent(key.copyFor(outer, outer));
            }
        });
    }
}
