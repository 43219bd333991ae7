package dev.sello.ui.fields;

import dev.sello.ui.kit.Controls;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Skin;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;

/** A text field that can hold any value, conceal it, and complete what is typed. */
public final class ValueField extends TextField {
    private static final Pattern ONLY_A_PLACEHOLDER = Pattern.compile("\\{\\{ *[\\p{L}\\p{N}_.$-]* *}{0,2}");

    private final Completion completion = new Completion(this, this::accept);
    private Consumer<String> onEdit = edited -> {};
    private BiFunction<String, String, List<Completion.Suggestion>> suggest = (before, after) -> List.of();
    private @Nullable Supplier<Scope> variables;
    private Predicate<String> onPaste = text -> false;
    private String value = "";
    private boolean concealed;
    private boolean showing;

    public ValueField(String name, String prompt) {
        setAccessibleText(name);
        setPromptText(prompt);
        setPrefColumnCount(4);
        getStyleClass().add("code");
        // Undo and redo change the text without passing through replaceText.
        textProperty().subscribe((before, text) -> {
            if (!showing && !text.equals(SingleLine.display(value))) {
                value = SingleLine.valueOf(text);
                onEdit.accept(value);
            }
        });
    }

    /** Called for the user's edits only. */
    public void onEdit(Consumer<String> listener) {
        onEdit = listener;
    }

    /** The function gets the text before and after the caret. */
    public void suggest(BiFunction<String, String, List<Completion.Suggestion>> suggestions) {
        suggest = suggestions;
    }

    /** Completes, tints and explains the variables of this scope. */
    public void suggestVariables(Supplier<Scope> scope) {
        variables = scope;
        suggest((before, after) -> Completion.variables(scope.get(), before, after));
    }

    @Nullable
    Scope scope() {
        return variables == null ? null : variables.get();
    }

    /** The handler returns true if it has dealt with the pasted text. */
    public void onPaste(Predicate<String> handler) {
        onPaste = handler;
    }

    @Override
    public void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || !onPaste.test(text)) {
            super.paste();
        }
    }

    public String value() {
        return value;
    }

    public void show(String newValue) {
        if (!value.equals(newValue)) {
            value = newValue;
            setText(SingleLine.display(value));
        }
    }

    public void conceal(boolean hide) {
        if (concealed != hide) {
            concealed = hide;
            int caret = getCaretPosition();
            showing = true;
            setText(""); // the skin masks only when the text changes
            setText(SingleLine.display(value));
            showing = false;
            positionCaret(caret);
        }
    }

    boolean masks(String text) {
        return concealed && !ONLY_A_PLACEHOLDER.matcher(text).matches();
    }

    @Override
    public void replaceText(int start, int end, String inserted) {
        String before = value;
        value = SingleLine.edit(before, start, end, inserted);
        if (SingleLine.isTooLong(before) || SingleLine.isTooLong(value)) {
            setText(SingleLine.display(value));
            end();
        } else {
            super.replaceText(
                    start, end, SingleLine.display(value.substring(start, value.length() - before.length() + end)));
        }
        onEdit.accept(value);
        completion.show(
                suggest.apply(getText(0, getCaretPosition()), getText(getCaretPosition(), getLength())),
                () -> Optional.ofNullable(localToScreen(getLayoutBounds())));
    }

    private void accept(Completion.Suggestion suggestion) {
        replaceText(Math.max(0, getCaretPosition() - suggestion.replaced()), getCaretPosition(), suggestion.inserted());
    }

    @Override
    public void copy() {
        if (getSelection().getLength() > 0 && !masks(value)) {
            Controls.copy(
                    SingleLine.isTooLong(value)
                            ? value
                            : value.substring(
                                    getSelection().getStart(), getSelection().getEnd()));
        }
    }

    @Override
    public void cut() {
        if (!masks(value)) {
            super.cut();
        }
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT && masks(value)
                ? getAccessibleText()
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new ValueSkin(this);
    }
}
