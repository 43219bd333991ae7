package dev.sello.ui.fields;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import dev.sello.variables.Variable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.jspecify.annotations.Nullable;

/** A list of suggestions under a text control: arrows choose, Enter or Tab accepts, Escape dismisses. */
public final class Completion {
    private static final int MOST = 8;
    private static final int NONE = -1;
    private static final Pattern OPEN_PLACEHOLDER = Pattern.compile("\\{\\{ *([\\p{L}\\p{N}_.$-]*)$");

    /**
     * Replaces the characters before the caret with the inserted text.
     *
     * @param expected whether the typed text is unfinished without it; if not, only an arrow or a click chooses it
     */
    public record Suggestion(String label, String detail, int replaced, String inserted, boolean expected) {}

    private final Node owner;
    private final Consumer<Suggestion> accept;
    private final VBox list = column("completions");
    private @Nullable Popup popup;
    private List<Suggestion> suggestions = List.of();
    private int chosen;

    public Completion(Node owner, Consumer<Suggestion> accept) {
        this.owner = owner;
        this.accept = accept;
        owner.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        owner.focusedProperty().subscribe(this::hide);
    }

    /** The variables that fit an unfinished placeholder before the caret. */
    public static List<Suggestion> variables(Scope scope, String before, String after) {
        Matcher open = OPEN_PLACEHOLDER.matcher(before.substring(Math.max(0, before.length() - 200)));
        if (!open.find()) {
            return List.of();
        }
        String closing = after.stripLeading().startsWith("}}") ? "" : "}}";
        return matching(Scopes.namesToComplete(scope, open.group(1)), open.group(1))
                .map(name -> new Suggestion(
                        name,
                        scope.find(name).map(Variable::source).orElse(""),
                        open.group(1).length(),
                        name + closing,
                        true))
                .toList();
    }

    /** The words that fit what has been typed, unless it is one of them already. */
    public static List<Suggestion> words(List<String> words, String typed) {
        if (typed.isEmpty() || words.stream().anyMatch(typed::equalsIgnoreCase)) {
            return List.of();
        }
        return matching(words, typed)
                .map(word -> new Suggestion(word, "", typed.length(), word, false))
                .toList();
    }

    /** Where the identifier that ends the text begins. */
    public static int wordStart(String text) {
        int start = text.length();
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static Stream<String> matching(Collection<String> names, String typed) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(lower))
                .sorted(Comparator.comparing(
                        name -> !name.toLowerCase(Locale.ROOT).startsWith(lower)))
                .limit(MOST);
    }

    public void show(List<Suggestion> found, Supplier<Optional<Bounds>> screenAnchor) {
        Optional<Bounds> anchor = found.isEmpty() || !owner.isFocused() ? Optional.empty() : screenAnchor.get();
        if (anchor.isEmpty()) {
            hide();
            return;
        }
        suggestions = found;
        list.getChildren().clear();
        for (Suggestion suggestion : found) {
            HBox row = row(
                    "completion",
                    label(suggestion.label(), "code"),
                    spacer(),
                    label(suggestion.detail(), "muted", "small-text"));
            row.setOnMousePressed(event -> pick(suggestion));
            list.getChildren().add(row);
        }
        chosen = NONE;
        if (found.get(0).expected()) {
            choose(0);
        }
        if (popup == null) {
            popup = new Popup();
            popup.setAutoHide(true);
            popup.setConsumeAutoHidingEvents(false);
            popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
            popup.getContent().add(list);
        }
        if (!popup.isShowing()) {
            popup.show(owner, anchor.get().getMinX(), anchor.get().getMaxY() + 4);
        }
    }

    public void hide() {
        if (popup != null) {
            popup.hide();
        }
    }

    private void onKey(KeyEvent key) {
        if (popup == null || !popup.isShowing() || key.isShortcutDown()) {
            return;
        }
        switch (key.getCode()) {
            case DOWN -> choose(chosen + 1);
            case UP -> choose(Math.max(chosen, 0) - 1);
            case ENTER, TAB -> {
                if (chosen == NONE) {
                    hide();
                    return;
                }
                pick(suggestions.get(chosen));
            }
            case ESCAPE -> hide();
            default -> {
                if (key.getCode().isNavigationKey()) {
                    hide();
                }
                return;
            }
        }
        key.consume();
    }

    private void choose(int index) {
        chosen = Math.floorMod(index, suggestions.size());
        for (int i = 0; i < suggestions.size(); i++) {
            mark(list.getChildren().get(i), "selected", i == chosen);
        }
    }

    private void pick(Suggestion suggestion) {
        accept.accept(suggestion);
        hide();
    }
}
