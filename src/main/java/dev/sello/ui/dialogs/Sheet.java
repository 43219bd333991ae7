package dev.sello.ui.dialogs;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static java.util.Objects.requireNonNullElse;

import dev.sello.ui.async.Lifetime;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A modal panel inside the window. Escape closes it, and the keyboard stays within it. */
public final class Sheet extends StackPane {
    private final VBox panel;
    private final HBox buttons = row("sheet-buttons", spacer());
    private final Lifetime lifetime = new Lifetime();
    private @Nullable Button primary;
    private @Nullable Node firstFocus;

    public Sheet(String title, Node content) {
        Button close = iconButton(Feather.X, "Close", this::close);
        panel = column(
                "sheet", row("sheet-title", grow(label(title, "headline")), spacer(), close), grow(content), buttons);
        panel.setAccessibleRole(AccessibleRole.DIALOG);
        panel.setAccessibleText(title);
        panel.setMinSize(0, 0);
        panel.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        panel.setPrefWidth(460);
        show(buttons, false);
        getStyleClass().addAll("scrim", "layer");
        getChildren().add(panel);
        addEventHandler(KeyEvent.KEY_PRESSED, this::onKey);
        // Lists and drop-downs would keep Escape for themselves. An open pop-up has had its turn by now.
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE
                    && key.getTarget() instanceof Control
                    && !(key.getTarget() instanceof TextInputControl)) {
                onKey(key);
            }
        });
    }

    private void onKey(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            close();
            key.consume();
        } else if (key.getCode() == KeyCode.ENTER) {
            Button pressed =
                    getScene() != null && getScene().getFocusOwner() instanceof Button focused ? focused : primary;
            if (pressed != null) {
                pressed.fire();
            }
            key.consume();
        }
    }

    /** The size is an upper limit; a smaller window makes the sheet smaller. */
    public Sheet sized(double width, double height) {
        panel.setPrefSize(width, height);
        return this;
    }

    public Sheet focusing(Node node) {
        firstFocus = node;
        return this;
    }

    /** Adds a button that closes the sheet and then acts. */
    public Sheet choice(String text, Runnable action, String... classes) {
        action(
                text,
                () -> {
                    close();
                    action.run();
                },
                classes);
        return this;
    }

    /** Adds a button that leaves closing to its action. One styled as accent answers to Enter. */
    public Button action(String text, Runnable action, String... classes) {
        Button button = button(text, action, classes);
        buttons.getChildren().add(button);
        show(buttons, true);
        if (List.of(classes).contains("accent")) {
            primary = button;
        }
        return button;
    }

    public Sheet cancellable() {
        return choice("Cancel", () -> {});
    }

    public Lifetime lifetime() {
        return lifetime;
    }

    public void close() {
        lifetime.end();
    }

    void takeFocus() {
        Node last = buttons.getChildren().size() > 1 ? buttons.getChildren().get(1) : panel;
        requireNonNullElse(firstFocus, requireNonNullElse(primary, last)).requestFocus();
    }
}
