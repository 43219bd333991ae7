package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Syntax;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Flaw;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.Completion;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.services.Preferences;
import dev.sello.ui.services.Services;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The editor for a request body of any size. A large one is edited a part at a time, and is always sent whole. */
public final class BodyEditor extends VBox implements Searchable {
    private static final int LARGE_UNDOS = 5;
    private static final int SHORT_EDIT = 1000;

    private final Area area;
    private final Preferences preferences;
    private final Consumer<String> onEdit;
    private final Lazy<FindBar> findBar;
    private final Lazy<ReplaceBar> replaceBar;
    private final Label position = label("", "muted");
    private final HBox pager;
    private final Deque<String> largeUndo = new ArrayDeque<>();
    private String whole = "";
    private int start;
    private int end;
    private boolean loading;
    private boolean allSelected;
    private volatile boolean inParts;

    public BodyEditor(Services services, ObservableValue<Scope> scope, Lifetime lifetime, Consumer<String> onEdit) {
        this("Request body", services, scope, lifetime, onEdit);
    }

    public BodyEditor(
            String name, Services services, ObservableValue<Scope> scope, Lifetime lifetime, Consumer<String> onEdit) {
        this.preferences = services.preferences();
        this.onEdit = onEdit;
        area = new Area(scope, services.background());
        area.install(lifetime);
        area.textProperty().addListener((property, before, text) -> edited(text));
        area.selectionProperty().addListener((property, before, selection) -> allSelected = false);
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        new AutoClose(area, () -> inParts ? Syntax.PLAIN : area.syntax());
        findBar = new Lazy<>(() -> new FindBar(this, services.background(), lifetime));
        replaceBar = new Lazy<>(() -> new ReplaceBar(findBar.get(), this, services));
        pager = row(
                "strip",
                position,
                spacer(),
                iconButton(Feather.CHEVRON_LEFT, "Previous part", () -> turn(-1)),
                iconButton(Feather.CHEVRON_RIGHT, "Next part", () -> turn(1)));
        Controls.show(pager, false);
        getChildren().addAll(Areas.install(area, name, preferences, lifetime, true), pager);
    }

    /** An editor without placeholders, which completes the words that the function finds for the text before the caret. */
    public static BodyEditor forCode(
            String name,
            Function<String, List<Completion.Suggestion>> words,
            Services services,
            Lifetime lifetime,
            Consumer<String> onEdit) {
        BodyEditor editor = new BodyEditor(name, services, new SimpleObjectProperty<>(Scopes.EMPTY), lifetime, onEdit);
        editor.area.completeWith(words);
        return editor;
    }

    public void suggestWith(Suggester words) {
        area.suggestWith(words);
    }

    /** Underlines what the check finds, now and after each edit. It runs off the FX thread, and not on a part of a large body. */
    public void checkWith(Function<String, List<Flaw>> check) {
        Underlines underlines = area.underlines();
        if (!getChildren().contains(underlines.line())) {
            getChildren().add(underlines.line());
        }
        underlines.checkWith(text -> inParts ? List.of() : check.apply(text));
    }

    String text() {
        return whole;
    }

    IndexRange selection() {
        return new IndexRange(
                start + area.getSelection().getStart(),
                start + area.getSelection().getEnd());
    }

    public int caret() {
        return start + area.getCaretPosition();
    }

    /** Replaces a range of the whole text as if it were typed, and puts the caret after it. */
    public void replace(int from, int to, String text) {
        if (inParts) {
            replaceAll(whole.substring(0, from) + text + whole.substring(to), from + text.length());
        } else {
            area.replaceText(from, to, text);
            area.requestFollowCaret();
        }
    }

    /** Adds lines at the end, as if they were typed. */
    public void append(String lines) {
        if (end < whole.length()) {
            load(whole.length());
        }
        area.replaceText(
                area.getLength(), area.getLength(), (whole.isEmpty() || whole.endsWith("\n") ? "" : "\n") + lines);
        area.requestFollowCaret();
        focus();
    }

    /** Selects a line, counted from 1. */
    public void selectLine(int line) {
        List<String> lines = List.of(whole.split("\n", -1));
        int index = Math.max(1, Math.min(line, lines.size())) - 1;
        long from = lines.stream()
                .limit(index)
                .mapToLong(text -> text.getBytes(UTF_8).length + 1)
                .sum();
        reveal(from, from + lines.get(index).getBytes(UTF_8).length);
        focus();
    }

    public void show(String text, Syntax syntax) {
        area.setSyntax(syntax);
        if (!text.equals(whole)) {
            whole = text;
            largeUndo.clear();
            load(0);
        }
    }

    /** Replaces everything, as one step that can be undone. */
    public void replaceAll(String text, int caret) {
        remember();
        whole = text;
        load(caret);
        onEdit.accept(whole);
    }

    public void openFind() {
        findBar.get().openIn(this);
        if (replaceBar.get().getParent() == null) {
            getChildren().add(1, replaceBar.get());
        }
    }

    private void remember() {
        largeUndo.push(whole);
        if (largeUndo.size() > LARGE_UNDOS) {
            largeUndo.removeLast();
        }
    }

    private void load(int caret) {
        List<Integer> starts = TextParts.starts(whole);
        int index = TextParts.indexOf(starts, caret);
        start = starts.get(index);
        end = index + 1 < starts.size() ? starts.get(index + 1) : whole.length();
        inParts = starts.size() > 1;
        loading = true;
        // RichTextFX would turn a carriage return into a plain line break.
        area.replace(0, area.getLength(), whole.substring(start, end).replace('\r', '␍'), List.of());
        loading = false;
        area.getUndoManager().forgetHistory();
        area.moveTo(caret - start);
        area.requestFollowCaret();
        position.setText("Large body: part " + (index + 1) + " of " + starts.size() + ". All of it is sent.");
        Controls.show(pager, starts.size() > 1);
    }

    private void turn(int direction) {
        List<Integer> starts = TextParts.starts(whole);
        load(starts.get(Math.max(0, Math.min(starts.size() - 1, TextParts.indexOf(starts, start) + direction))));
    }

    private void edited(String text) {
        if (loading) {
            return;
        }
        // Only the changed stretch is taken from the area, so a real ␍ elsewhere stays what it is.
        String shown = whole.substring(start, end).replace('\r', '␍');
        int shorter = Math.min(shown.length(), text.length());
        int head = 0;
        while (head < shorter && shown.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && shown.charAt(shown.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        whole = whole.substring(0, start + head)
                + text.substring(head, text.length() - tail).replace('␍', '\r')
                + whole.substring(end - tail);
        end = start + text.length();
        onEdit.accept(whole);
    }

    private void onKey(KeyEvent key) {
        if (key.isConsumed() || key.isShortcutDown()) {
            return;
        }
        String unit = " ".repeat(preferences.get(Setting.INDENT));
        String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
        String indent =
                before.substring(0, before.length() - before.stripLeading().length());
        if (key.getCode() == KeyCode.ENTER) {
            boolean opens = before.stripTrailing().endsWith("{")
                    || before.stripTrailing().endsWith("[");
            String inner = "\n" + indent + (opens ? unit : "");
            String after = area.getText(area.getCurrentParagraph()).substring(area.getCaretColumn());
            boolean splits =
                    opens && area.getSelection().getLength() == 0 && (after.startsWith("}") || after.startsWith("]"));
            int caret = area.getCaretPosition();
            area.replaceSelection(splits ? inner + "\n" + indent : inner);
            if (splits) {
                area.moveTo(caret + inner.length());
            }
            area.requestFollowCaret();
        } else if (key.getCode() == KeyCode.TAB
                && (key.isShiftDown()
                        || before.length() > indent.length()
                        || area.getSelection().getLength() > 0
                        || indent.isEmpty())) {
            Areas.moveFocus(area, key.isShiftDown());
        } else if (key.getCode() == KeyCode.TAB) {
            area.replaceSelection(unit);
        } else {
            return;
        }
        key.consume();
    }

    @Override
    public Supplier<Bytes> content() {
        String text = whole;
        return () -> Bytes.of(text.getBytes(UTF_8));
    }

    @Override
    public void reveal(long from, long to) {
        int first = charIndex(from);
        if (first < start || first >= end) {
            load(first);
        }
        Areas.reveal(area, first - start, charIndex(to) - start);
    }

    private int charIndex(long byteOffset) {
        long bytes = 0;
        int index = 0;
        for (; index < whole.length() && bytes < byteOffset; index++) {
            char c = whole.charAt(index);
            bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
        }
        return index;
    }

    @Override
    public void focus() {
        area.requestFocus();
    }

    /** Select all, copy, paste and undo act on the whole body, not only on the part in view. */
    private final class Area extends TemplateArea {
        Area(ObservableValue<Scope> scope, Background background) {
            super(scope, background);
        }

        @Override
        public void replaceText(int from, int to, String text) {
            if (allSelected && pager.isVisible()) {
                replaceAll(text, 0);
            } else if (text.length() > SHORT_EDIT
                    && TextParts.starts(getText(0, from) + text + getText(to, getLength()))
                                    .size()
                            > 1) {
                replaceAll(whole.substring(0, start + from) + text + whole.substring(start + to), start + from);
            } else if ((text.equals("}") || text.equals("]"))
                    && from == to
                    && getText(getCurrentParagraph()).isBlank()) {
                super.replaceText(from - Math.min(getCaretColumn(), preferences.get(Setting.INDENT)), to, text);
            } else {
                super.replaceText(from, to, text);
            }
        }

        @Override
        public void selectAll() {
            super.selectAll();
            allSelected = true;
        }

        @Override
        public void copy() {
            if (getSelection().getLength() > 0) {
                Controls.copy(
                        allSelected
                                ? whole
                                : whole.substring(
                                        start + getSelection().getStart(),
                                        start + getSelection().getEnd()));
            }
        }

        @Override
        public void undo() {
            if (isUndoAvailable() || largeUndo.isEmpty()) {
                super.undo();
            } else {
                whole = largeUndo.pop();
                load(0);
                onEdit.accept(whole);
            }
        }
    }
}
