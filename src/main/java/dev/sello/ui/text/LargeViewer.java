package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.item;
import static java.util.stream.Collectors.joining;

import dev.sello.content.Job;
import dev.sello.content.page.Folds;
import dev.sello.content.page.HexDump;
import dev.sello.content.page.Pager;
import dev.sello.content.page.Row;
import dev.sello.platform.bytes.Bytes;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.services.Preferences;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** Read-only text of any size. It holds one screenful, fetched off the FX thread, and scrolls by byte position. */
final class LargeViewer extends BorderPane {
    /** Without wrapping, a row is still cut at this many columns. */
    private static final int UNWRAPPED_COLUMNS = 1000;

    private static final Pager.Page BLANK = new Pager.Page(List.of(), 0, 0, 0);

    private final Background background;
    private final Preferences preferences;
    private final boolean numbered;
    private final ViewerActions actions;
    private final PageCanvas canvas = new PageCanvas(this::refresh);
    private final ScrollBar vertical = new ScrollBar();
    private final ScrollBar horizontal = new ScrollBar();
    private final Ticker growth = new Ticker(80, this::checkGrowth);
    private @Nullable Pager pager;
    private Bytes text = Bytes.of(new byte[0]);
    private Job indexing = new Job();
    private Pager.Page page = BLANK;
    private Folds folds = Folds.NONE;
    private long anchor;
    private int digits;
    private int pendingRows;
    private double wheel;
    private boolean fetching;
    private boolean stale;
    private boolean following;
    private boolean adjusting;
    private boolean revealing;
    private boolean selecting;
    private Selection selection = Selection.NONE;

    LargeViewer(String name, boolean numbered, Services services, Lifetime lifetime, ViewerActions actions) {
        this.background = services.background();
        this.preferences = services.preferences();
        this.numbered = numbered;
        this.actions = actions;
        getStyleClass().addAll("code", "text-surface", "large-viewer");
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleHelp(name);
        setFocusTraversable(true);
        setMinSize(0, 0);
        setCenter(canvas);
        setRight(vertical);
        setBottom(horizontal);
        vertical.setOrientation(Orientation.VERTICAL);
        vertical.setMax(1);
        vertical.valueProperty().subscribe((before, value) -> {
            if (!adjusting) {
                jump(
                        value.doubleValue() >= 1
                                ? Long.MAX_VALUE
                                : (long) (value.doubleValue() * (page.size() - (page.end() - page.top()))),
                        0);
            }
        });
        horizontal.valueProperty().subscribe(this::paint);
        setOnScroll(this::onWheel);
        setOnKeyPressed(this::onKey);
        canvas.setOnMousePressed(this::onPress);
        canvas.setOnMouseDragged(this::onDrag);
        contextMenu(
                this,
                event -> Stream.concat(
                                Stream.of(item("Copy", this::copySelection), item("Select all", this::selectAll)),
                                actions
                                        .menuItems()
                                        .apply(
                                                event.isKeyboardTrigger()
                                                        ? selection.anchor()
                                                        : canvas.positionAt(
                                                                event.getX(),
                                                                event.getY()
                                                                        - getInsets()
                                                                                .getTop()))
                                        .stream())
                        .toList());
        lifetime.watch(preferences.all(), changed -> refresh());
        lifetime.onEnd(this::clear);
    }

    /** A text that continues the one shown keeps its position and selection. */
    void show(ShownText shown, boolean continues, Folds unfolded) {
        if (!continues || pager == null) {
            clear();
            text = shown.text();
            pager = new Pager(text, shown.syntax());
        }
        folds = unfolded;
        canvas.setFoldable(numbered && Folds.suit(shown.syntax()), folds.possible());
        if (shown.growing()) {
            growth.start();
        } else {
            growth.stop();
            Pager indexed = pager;
            Job job = indexing;
            background.run(() -> indexed.indexAll(job));
        }
        anchor = following ? Long.MAX_VALUE : anchor;
        refresh();
    }

    void clear() {
        growth.stop();
        indexing.cancel();
        indexing = new Job();
        pager = null;
        page = BLANK;
        folds = Folds.NONE;
        digits = 3;
        anchor = 0;
        pendingRows = 0;
        following = false;
        select(Selection.NONE);
    }

    void fold(Folds next) {
        folds = next;
        following = false;
        refresh();
    }

    void follow() {
        jump(Long.MAX_VALUE, 0);
    }

    void reveal(long start, long end) {
        select(new Selection(start, end));
        revealing = true;
        boolean inView = end <= page.end()
                && page.rows().stream().anyMatch(row -> !row.folded() && row.start() <= start && start <= row.end());
        jump(inView ? page.top() : start, inView ? 0 : -Math.min(4, canvas.rowCount() - 1));
    }

    private void checkGrowth() {
        if (text.size() != page.size()) {
            anchor = following ? Long.MAX_VALUE : anchor;
            refresh();
        }
    }

    private void jump(long position, int rows) {
        anchor = position;
        pendingRows = rows;
        following = position == Long.MAX_VALUE;
        refresh();
    }

    private void scroll(int rows) {
        pendingRows += rows;
        following &= rows > 0;
        refresh();
    }

    /** One fetch runs at a time; what is asked for meanwhile adds up for the next. */
    private void refresh() {
        Pager source = pager;
        stale = fetching;
        if (source == null || fetching) {
            return;
        }
        canvas.setDigits(numbered && preferences.get(Setting.LINE_NUMBERS) ? digits : 0);
        long from = anchor;
        Folds folded = folds;
        int move = pendingRows;
        int rows = canvas.rowCount();
        int columns =
                preferences.get(Setting.WRAP) && !(text instanceof HexDump) ? canvas.columnCount() : UNWRAPPED_COLUMNS;
        pendingRows = 0;
        fetching = true;
        background.run(
                () -> {
                    try {
                        return source.page(from, move, rows, columns, folded);
                    } catch (CancellationException discarded) {
                        return BLANK;
                    }
                },
                fetched -> {
                    fetching = false;
                    if (source.equals(pager)) {
                        anchor = anchor == from && !(stale && following) ? fetched.top() : anchor;
                        display(fetched);
                    }
                    if (stale) {
                        refresh();
                    }
                });
    }

    private void display(Pager.Page fetched) {
        page = fetched;
        // The margin only ever widens, so that the text does not shift back and forth while scrolling.
        int needed = page.rows().stream()
                .mapToInt(row -> Long.toString(row.line()).length())
                .max()
                .orElse(0);
        stale |= needed > digits;
        digits = Math.max(digits, needed);
        double visible = Math.max(1, page.end() - page.top());
        double hidden = page.size() - visible;
        adjusting = true;
        vertical.setVisible(hidden > 0);
        vertical.setVisibleAmount(Math.max(0.04, visible / Math.max(1, page.size())));
        vertical.setBlockIncrement(visible / Math.max(1, hidden));
        vertical.setValue(hidden > 0 ? page.top() / hidden : 0);
        adjusting = false;
        int widest = page.rows().stream()
                .mapToInt(row -> PageCanvas.columnsOf(row.text())[row.text().length()])
                .max()
                .orElse(0);
        int beyond = Math.max(0, widest - canvas.columnCount());
        horizontal.setVisible(beyond > 0);
        horizontal.setMax(beyond);
        horizontal.setVisibleAmount((double) beyond * canvas.columnCount() / Math.max(1, widest));
        horizontal.setValue(Math.min(revealing ? selectedColumn() : horizontal.getValue(), beyond));
        revealing &= stale;
        setAccessibleText(page.rows().stream().map(Row::text).collect(joining("\n")));
        paint();
    }

    private int selectedColumn() {
        return Math.max(0, selection.anchorColumn(page.rows()).orElse(0) - canvas.columnCount() / 2);
    }

    private void paint() {
        canvas.show(page.rows(), (int) horizontal.getValue(), selection.start(), selection.end());
    }

    private void select(Selection next) {
        selection = next;
        paint();
    }

    private void selectAll() {
        select(new Selection(0, text.size()));
    }

    private void copySelection() {
        if (selection.start() < selection.end()) {
            actions.copy().accept(selection.start(), selection.end());
        }
    }

    private void onWheel(ScrollEvent event) {
        wheel -= event.getDeltaY() / canvas.rowHeight();
        scroll((int) wheel);
        wheel %= 1;
        shift(-event.getDeltaX() / 8);
        event.consume();
    }

    private void shift(double columns) {
        horizontal.setValue(Math.max(0, Math.min(horizontal.getMax(), horizontal.getValue() + columns)));
    }

    private void onKey(KeyEvent key) {
        KeyCode code = key.getCode();
        if ((code == KeyCode.A || code == KeyCode.C) && !key.isShortcutDown()) {
            return;
        }
        switch (code) {
            case UP -> scroll(-1);
            case DOWN -> scroll(1);
            case PAGE_UP -> scroll(1 - canvas.rowCount());
            case PAGE_DOWN -> scroll(canvas.rowCount() - 1);
            case LEFT -> shift(-8);
            case RIGHT -> shift(8);
            case HOME -> jump(0, 0);
            case END -> follow();
            case A -> selectAll();
            case C -> copySelection();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void onPress(MouseEvent event) {
        requestFocus();
        if (event.getButton() == MouseButton.PRIMARY) {
            Optional<Row> toggled = canvas.foldAt(event.getX(), event.getY());
            selecting = toggled.isEmpty();
            toggled.ifPresentOrElse(row -> actions.toggleFold().accept(row.head()), () -> {
                long position = canvas.positionAt(event.getX(), event.getY());
                select(selection.afterPress(event, position, page.rows()));
                actions.caretMoved().accept(position);
            });
        }
    }

    private void onDrag(MouseEvent event) {
        if (event.isPrimaryButtonDown() && selecting) {
            select(selection.extendedTo(canvas.positionAt(event.getX(), event.getY())));
            if (event.getY() < 0 || event.getY() > canvas.getHeight()) {
                scroll(event.getY() < 0 ? -2 : 2);
            }
        }
    }
}
