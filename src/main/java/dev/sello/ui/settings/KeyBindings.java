package dev.sello.ui.settings;

import dev.sello.store.settings.Setting;
import dev.sello.ui.kit.Action;
import dev.sello.ui.services.Preferences;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Gives actions the keys that the user has chosen. */
public final class KeyBindings {
    public static final String SEND = "send";
    public static final String SEND_KEYS = "Shortcut+Enter";

    private final Preferences preferences;

    public KeyBindings(Preferences preferences) {
        this.preferences = preferences;
    }

    public Action current(Action usual) {
        String keys = preferences.get(Setting.KEYS).get(usual.id());
        try {
            return keys == null ? usual : usual.withKeys(keys);
        } catch (IllegalArgumentException mistyped) {
            return usual;
        }
    }

    /** For a hint that names the keys which send. Empty if there are none. */
    public String keysToSend() {
        return current(Action.of(SEND, "", SEND_KEYS, () -> {})).keysText();
    }

    boolean isChanged(Action action) {
        return preferences.get(Setting.KEYS).containsKey(action.id());
    }
    /** Null brings the usual keys back. */
    void set(Action action, @Nullable String keys) {
        Map<String, String> changed = new HashMap<>(preferences.get(Setting.KEYS));
        changed.compute(action.id(), (id, before) -> keys);
        preferences.set(Setting.KEYS, Map.copyOf(changed));
    }
    /** The press as it is stored. */
    static String spell(KeyEvent pressed) {
        KeyEvent key = usualSpelling(pressed);
        boolean both = key.isControlDown() && key.isMetaDown();
        String main = both
                ? "Ctrl+Meta+"
                : key.isShortcutDown() ? "Shortcut+" : key.isControlDown() ? "Ctrl+" : key.isMetaDown() ? "Meta+" : "";
        return main
                + (key.isAltDown() ? "Alt+" : "")
                + (key.isShiftDown() ? "Shift+" : "")
                + key.getCode().getName();
    }
    /** Keyboards differ in where plus, minus and the question mark are, and in whether they need Shift. */
    public static KeyEvent usualSpelling(KeyEvent key) {
        KeyCode code =
                switch (key.getCode()) {
                    case EQUALS, ADD, PLUS -> KeyCode.PLUS;
                    case SUBTRACT -> KeyCode.MINUS;
                    case NUMPAD0 -> KeyCode.DIGIT0;
                    default -> key.getText().equals("?") ? KeyCode.SLASH : key.getCode();
                };
        boolean shift = key.isShiftDown() && code != KeyCode.PLUS && code != KeyCode.SLASH;
        return new KeyEvent(
                KeyEvent.KEY_PRESSED, "", "", code, shift, key.isControlDown(), key.isAltDown(), key.isMetaDown());
    }
}
