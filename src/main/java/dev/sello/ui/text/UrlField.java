package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.ui.async.Background;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.SingleLine;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;

/** The one-line editor for a URL. */
public final class UrlField extends StackPane {
    private final TemplateArea area;
    private final Consumer<String> onEdit;
    private final Label prompt = label("https://example.com/path", "prompt", "code");
    private Predicate<String> onPaste = text -> false;
    private String value = "";

    public UrlField(
            ObservableValue<Scope> scope,
            Background background,
            Lifetime lifetime,
            Consumer<String> onEdit,
            Runnable onEnter) {
        this.onEdit = onEdit;
        area = new TemplateArea(scope, background) {
            @Override
            public void replaceText(int start, int end, String inserted) {
                edit(start, end, inserted);
            }
        };
        styled(named(area, "URL"), "code", "url-text");
        area.setAccessibleRole(AccessibleRole.TEXT_FIELD);
        area.install(lifetime);
        lifetime.onEnd(area::dispose);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> onKey(key, onEnter));
        area.textProperty().addListener((property, before, text) -> adopt(text));
        area.focusedProperty().subscribe(this::onFocus);
        prompt.setMouseTransparent(true);
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
        setOnMousePressed(event -> area.requestFocus());
        getStyleClass().add("url-field");
        getChildren().addAll(area, prompt);
    }

    private void onFocus(boolean focused) {
        mark(this, "active", focused);
        // The selection outlasts a visit to another window, but not one to another control.
        if (getScene() != null && !area.equals(getScene().getFocusOwner())) {
            area.deselect();
        }
    }

    private void onKey(KeyEvent key, Runnable onEnter) {
        if (key.isConsumed()) {
            return;
        }
        if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            onEnter.run();
        } else if (key.getCode() == KeyCode.TAB) {
            key.consume();
            Areas.moveFocus(area, key.isShiftDown());
        }
    }

    private void edit(int start, int end, String inserted) {
        if (inserted.length() > 1 && onPaste.test(inserted)) {
            return;
        }
        String before = value;
        value = SingleLine.edit(before, start, end, inserted);
        if (SingleLine.isTooLong(before) || SingleLine.isTooLong(value)) {
            display();
        } else {
            area.replace(
                    start,
                    end,
                    SingleLine.display(value.substring(start, value.length() - before.length() + end)),
                    area.getTextStyleForInsertionAt(start));
        }
        onEdit.accept(value);
    }

    /** Undo and redo change the text without passing through replaceText. */
    private void adopt(String text) {
        prompt.setVisible(text.isEmpty());
        if (!text.equals(SingleLine.display(value))) {
            value = SingleLine.valueOf(text);
            onEdit.accept(value);
        }
    }

    /** The handler returns true if it has dealt with the pasted text. */
    public void onPaste(Predicate<String> handler) {
        onPaste = handler;
    }

    public void show(String url) {
        if (!url.equals(value)) {
            value = url;
            display();
            area.moveTo(0);
        }
    }

    private void display() {
        area.replace(0, area.getLength(), SingleLine.display(value), List.of());
        area.getUndoManager().forgetHistory();
    }

    public void focus(boolean selectAll) {
        area.requestFocus();
        if (selectAll) {
            area.selectAll();
        }
    }
}
