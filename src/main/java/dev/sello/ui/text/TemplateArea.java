package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.item;

import dev.sello.content.Syntax;
import dev.sello.problem.Flaw;
import dev.sello.request.Placeholder;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.Completion;
import dev.sello.ui.fields.VariableCard;
import dev.sello.variables.Scope;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.jspecify.annotations.Nullable;

/** An editable area whose placeholders are coloured, completed, and explained on hover. */
class TemplateArea extends CodeArea {
    private final ObservableValue<Scope> scope;
    private final Latest colouring;
    private final Completion completion = new Completion(this, this::accept);
    private final Lazy<Tooltip> hover = new Lazy<>(Tooltip::new);
    private final VariableCard card = new VariableCard(this);
    private final Background background;
    private final Latest suggesting;
    private @Nullable Suggester suggester;
    private @Nullable Underlines underlines;
    private boolean offersWords;
    private boolean besidePair;
    private Syntax syntax = Syntax.PLAIN;
    private @Nullable Function<String, List<Completion.Suggestion>> codeWords;

    TemplateArea(ObservableValue<Scope> scope, Background background) {
        this.scope = scope;
        this.colouring = new Latest(background);
        this.background = background;
        this.suggesting = new Latest(background);
    }

    final void install(Lifetime lifetime) {
        lifetime.watch(scope, changed -> colour());
        caretPositionProperty().subscribe((before, now) -> followCaret());
        focusedProperty().subscribe((before, now) -> followCaret());
        lifetime.onEnd(card::hide);
        plainTextChanges().subscribe(change -> colour());
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (suggester != null && key.isControlDown() && key.getCode() == KeyCode.SPACE) {
                suggestWords(suggester, true);
                key.consume();
            }
        });
        addEventHandler(KeyEvent.KEY_RELEASED, key -> {
            if (!key.isShortcutDown()
                    && (!key.getText().isBlank()
                            || (suggester != null && key.getCode() == KeyCode.SPACE)
                            || key.getCode() == KeyCode.BACK_SPACE
                            || key.getCode() == KeyCode.SHIFT)) {
                suggest();
            }
        });
        setMouseOverTextDelay(Duration.ofMillis(350));
        addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, this::explain);
        addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> {
            hover.ifBuilt(Tooltip::hide);
            card.leave();
        });
        lifetime.onEnd(() -> hover.ifBuilt(Tooltip::hide));
        contextMenu(
                this,
                event -> List.of(
                        item("Undo", this::undo),
                        item("Cut", this::cut),
                        item("Copy", this::copy),
                        item("Paste", this::paste),
                        item("Select all", this::selectAll)));
    }

    /** Makes it an area for code, which has no placeholders. The function gets the text before the caret. */
    final void completeWith(Function<String, List<Completion.Suggestion>> words) {
        codeWords = words;
    }

    /** Completes words as well as placeholders. */
    final void suggestWith(Suggester words) {
        suggester = words;
    }

    final Underlines underlines() {
        if (underlines == null) {
            underlines = new Underlines(this, background, this::colour);
            // Once more, now that the flaws have moved with the edit.
            plainTextChanges().subscribe(change -> colour());
        }
        return underlines;
    }

    final Syntax syntax() {
        return syntax;
    }

    private void followCaret() {
        boolean was = besidePair;
        int caret = Math.min(getCaretPosition(), getLength());
        besidePair = isFocused()
                && (syntax == Syntax.JSON || syntax == Syntax.GRAPHQL)
                && getText(Math.max(0, caret - 1), Math.min(getLength(), caret + 1))
                        .chars()
                        .anyMatch(Brackets::isPaired);
        if (was || besidePair) {
            colour();
        }
    }

    final void setSyntax(Syntax newSyntax) {
        if (syntax != newSyntax) {
            syntax = newSyntax;
            colour();
        }
    }

    private void colour() {
        String text = getContent().getText();
        Syntax current = syntax;
        Scope known = codeWords == null ? scope.getValue() : null;
        List<Flaw> flaws = underlines == null ? List.of() : underlines.flaws();
        int caret = besidePair ? getCaretPosition() : -1;
        colouring.run(
                () -> Colouring.withPair(
                        Underlines.over(Colouring.of(text, current, known), flaws),
                        caret < 0 ? List.of() : Brackets.pairAt(text, caret)),
                spans -> {
                    if (text.equals(getText())) {
                        Colouring.apply(this, spans);
                    }
                });
    }

    private void suggest() {
        if (codeWords != null) {
            completion.show(codeWords.apply(getText(0, getCaretPosition())), this::getCaretBounds);
            return;
        }
        String line = getText(getCurrentParagraph());
        List<Completion.Suggestion> variables = Completion.variables(
                scope.getValue(), line.substring(0, getCaretColumn()), line.substring(getCaretColumn()));
        if (variables.isEmpty() && suggester != null) {
            suggestWords(suggester, false);
        } else {
            offersWords = false;
            completion.show(variables, this::getCaretBounds);
        }
    }

    private void suggestWords(Suggester words, boolean asked) {
        String text = getText();
        int caret = getCaretPosition();
        suggesting.run(() -> words.at(text, caret, asked), found -> {
            if (caret == getCaretPosition() && text.equals(getText())) {
                offersWords = true;
                completion.show(found, this::getCaretBounds);
            }
        });
    }

    private void accept(Completion.Suggestion suggestion) {
        // Typing may have run ahead of the list, so what is replaced is measured again.
        String before = getText(0, getCaretPosition());
        int start = before.lastIndexOf("{{") + 2;
        if (codeWords != null || offersWords) {
            replaceText(Completion.wordStart(before), before.length(), suggestion.inserted());
        } else if (start >= 2) {
            // Closing braces that are there already are taken in, so that the caret ends up after them.
            boolean closed = getText().startsWith("}}", getCaretPosition())
                    && !suggestion.inserted().endsWith("}}");
            replaceText(start, getCaretPosition() + (closed ? 2 : 0), suggestion.inserted() + (closed ? "}}" : ""));
        }
    }

    private void explain(MouseOverTextEvent event) {
        int index = event.getCharacterIndex();
        Optional<Placeholder> placeholder = placeholderAt(index);
        if (placeholder.isPresent()) {
            getCharacterBoundsOnScreen(
                            placeholder.get().start(), placeholder.get().end())
                    .ifPresent(bounds -> card.show(placeholder.get().name(), scope.getValue(), bounds));
            return;
        }
        Optional.ofNullable(underlines)
                .flatMap(all -> all.at(index))
                .map(Flaw::message)
                .ifPresent(text -> {
                    hover.get().setText(text);
                    hover.get().setWrapText(true);
                    hover.get().setMaxWidth(480);
                    hover.get()
                            .show(
                                    this,
                                    event.getScreenPosition().getX(),
                                    event.getScreenPosition().getY() + 14);
                });
    }

    private Optional<Placeholder> placeholderAt(int index) {
        return Placeholder.in(getText()).stream()
                .filter(found -> codeWords == null && !found.escaped() && found.start() <= index && index < found.end())
                .findFirst();
    }
}
