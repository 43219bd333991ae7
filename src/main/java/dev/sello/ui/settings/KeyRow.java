package dev.sello.ui.settings;

import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.ui.kit.Action;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One action in Settings, with a field that records its keys. */
public final class KeyRow extends VBox {
    private static final String RECORDING = "recording";
    private static final Pattern EDITING =
            Pattern.compile("Shortcut\\+(?:[ACVXYZ]|Shift\\+Z|(?:Shift\\+)?(?:Left|Right|Home|End|Backspace|Delete))");
    private final Action usual;
    private final List<Action> all;
    private final KeyBindings bindings;
    private final TextField field;
    private final Button reset;
    private final Label complaint = paragraph("", "complaint");

    KeyRow(Action usual, List<Action> all, KeyBindings bindings) {
        this.usual = usual;
        this.all = all;
        this.bindings = bindings;
        field = styled(field("Keys for " + nameOf(usual), "None"), "key-field");
        reset = iconButton(Feather.ROTATE_CCW, "Reset " + nameOf(usual), this::restore);
        field.setEditable(false);
        field.setOnMouseClicked(event -> listen());
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        field.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                rest();
            }
        });
        getStyleClass().add("key-row");
        getChildren().addAll(row("field-line", label(nameOf(usual)), spacer(), reset, fixed(field)), complaint);
        rest();
    }
    /** While it records, a key press is not a command. */
    public static boolean isRecording(KeyEvent key) {
        return key.getTarget() instanceof Node node && node.getStyleClass().contains(RECORDING);
    }

    private static String nameOf(Action action) {
        return action.title().replace("…", "");
    }

    private void listen() {
        rest();
        field.getStyleClass().add(RECORDING);
        field.setText("Press keys…");
    }

    private void rest() {
        field.getStyleClass().remove(RECORDING);
        field.setText(bindings.current(usual).keysText());
        reset.setVisible(bindings.isChanged(usual));
        show(complaint, false);
    }

    private void onKey(KeyEvent key) {
        if (!field.getStyleClass().contains(RECORDING)) {
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE) {
                key.consume();
                listen();
            }
            return;
        }
        key.consume();
        if (key.getCode().isModifierKey() || key.getCode() == KeyCode.UNDEFINED) {
            return;
        }
        String keys = KeyBindings.spell(key);
        if (key.isShortcutDown() || key.isControlDown() || key.getCode().isFunctionKey()) {
            choose(keys);
        } else if (key.getCode() == KeyCode.BACK_SPACE) {
            store("");
        } else if (key.getCode() == KeyCode.ESCAPE || key.getCode() == KeyCode.TAB) {
            rest();
        } else {
            complain("Hold Ctrl (Cmd on macOS), or use a function key.");
        }
    }

    private void choose(String keys) {
        String text = usual.withKeys(keys).keysText();
        if (EDITING.matcher(keys).matches()) {
            complain(text + " is needed for editing text.");
        } else if (isFree(text, all)) {
            store(text.equals(usual.keysText()) ? null : keys);
        }
    }
    /** Usual keys may be shared, by actions that never apply together. */
    private void restore() {
        if (usual.keys() == null
                || isFree(
                        usual.keysText(),
                        all.stream().filter(bindings::isChanged).toList())) {
            store(null);
            field.requestFocus();
        }
    }

    private boolean isFree(String text, List<Action> rivals) {
        Optional<Action> owner = rivals.stream()
                .filter(other -> !other.id().equals(usual.id())
                        && bindings.current(other).keysText().equals(text))
                .findFirst();
        owner.ifPresent(other -> complain(text + " is taken by “" + nameOf(other) + "”."));
        return owner.isEmpty();
    }

    private void store(@Nullable String keys) {
        bindings.set(usual, keys);
        rest();
    }

    private void complain(String text) {
        complaint.setText(text);
        show(complaint, true);
    }
}
