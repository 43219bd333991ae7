package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.only;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Job;
import dev.sello.content.Syntax;
import dev.sello.content.Units;
import dev.sello.content.page.Folds;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Read-only text with a find bar: in RichTextFX where the size allows, and otherwise only what is visible. */
public final class Viewer extends VBox implements Searchable {
    private static final int MOST_COPIED = 32 << 20;
    private static final int LEVELS_IN_MENU = 5;

    private final Services services;
    private final Lazy<FindBar> findBar;
    private final StackPane holder = grow(new StackPane());
    private final Lazy<RichViewer> rich;
    private final Lazy<LargeViewer> large;
    private final boolean numbered;
    private final Lazy<PathLine> pathLine;
    private Folds folds = Folds.NONE;
    private Job outlining = new Job();
    private long reveals;
    private boolean locates = true;
    private ShownText shown = ShownText.growing(Bytes.of(new byte[0]), Syntax.PLAIN);
    private LongFunction<List<MenuItem>> moreItems = position -> List.of();

    public Viewer(String name, boolean numbered, Services services, Lifetime lifetime) {
        this.services = services;
        findBar = new Lazy<>(() -> new FindBar(this, services.background(), lifetime));
        this.numbered = numbered;
        pathLine = new Lazy<>(() -> {
            PathLine line = new PathLine(services);
            getChildren().add(line);
            return line;
        });
        ViewerActions actions = new ViewerActions(
                this::menuItems, this::copy, head -> fold(folds.toggled(head), () -> {}), this::locate);
        rich = new Lazy<>(() -> new RichViewer(name, numbered, services.preferences(), lifetime, actions));
        large = new Lazy<>(() -> new LargeViewer(name, numbered, services, lifetime, actions));
        holder.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        lifetime.onEnd(this::stopReading);
        holder.setMinSize(0, 0);
        getChildren().add(holder);
    }

    /** Adds to the context menu; the function gets the byte position that was clicked. */
    public void offer(LongFunction<List<MenuItem>> items) {
        moreItems = items;
    }

    /** Whether to show the path of the value under the caret. */
    public void showPaths(boolean wanted) {
        locates = wanted;
    }

    private List<MenuItem> menuItems(long position) {
        List<MenuItem> items = new ArrayList<>(moreItems.apply(position));
        if (folds.possible()) {
            Menu levels = new Menu("Fold to level");
            for (int level = 1; level <= LEVELS_IN_MENU; level++) {
                levels.getItems().add(levelItem("Level " + level, level));
            }
            MenuItem unfold = levelItem("Unfold all", 0);
            unfold.setDisable(folds.isEmpty());
            items.addAll(List.of(new SeparatorMenuItem(), levels, unfold));
        }
        return items;
    }

    private MenuItem levelItem(String title, int level) {
        MenuItem item = Controls.item(title, () -> fold(folds.toLevel(level), () -> {}));
        item.setAccelerator(KeyCombination.valueOf("Alt+" + level));
        return item;
    }

    private void onKey(KeyEvent key) {
        int level = key.getCode().getCode() - KeyCode.DIGIT0.getCode();
        if (folds.possible() && key.isAltDown() && !key.isControlDown() && level >= 0 && level <= 9) {
            key.consume();
            fold(folds.toLevel(level), () -> {});
        }
    }

    private void fold(Folds next, Runnable then) {
        folds = next;
        ShownText source = shown;
        if (source.small() == null) {
            large.get().fold(next);
            then.run();
            return;
        }
        services.background().run(() -> source.folded(next), small -> {
            if (next.equals(folds)) {
                rich.get().refold(small);
                then.run();
            }
        });
    }

    private void locate(long caret) {
        if (folds.possible() && locates) {
            pathLine.get().locate(shown, caret);
        }
    }

    private void stopReading() {
        outlining.cancel();
        pathLine.ifBuilt(PathLine::clear);
    }

    public void show(ShownText next) {
        boolean continues = next.text().equals(shown.text()) && next.syntax() == shown.syntax();
        boolean hadFocus = Focus.isIn(holder);
        shown = continues && shown.small() == null
                ? new ShownText(next.text(), next.syntax(), next.growing(), null)
                : next;
        stopReading();
        outlining = new Job();
        folds = numbered && !shown.growing() ? Folds.of(shown.text(), shown.syntax(), outlining) : Folds.NONE;
        ShownText.Small small = shown.small();
        if (small != null) {
            large.ifBuilt(LargeViewer::clear);
            rich.get().show(small, folds.possible());
            only(holder, rich.get());
        } else {
            large.get().show(shown, continues, folds);
            only(holder, large.get());
        }
        if (hadFocus) {
            focus();
        }
        findBar.ifBuilt(continues && small == null ? FindBar::recount : FindBar::restart);
    }

    /** Keeps the end of a growing text in view until the user scrolls away from it. */
    public void follow() {
        large.ifBuilt(LargeViewer::follow);
    }

    public Bytes text() {
        return shown.text();
    }

    public void openFind() {
        findBar.get().openIn(this);
    }

    public void copyAll() {
        copy(0, shown.text().size());
    }

    private void copy(long start, long end) {
        Bytes text = shown.text();
        if (end - start > MOST_COPIED) {
            services.toasts()
                    .problem(new Problem(
                            Kind.USAGE,
                            "That is more than the limit of 32 MiB for the clipboard.",
                            "Select less, or save the body."));
            return;
        }
        services.background().run(() -> new String(text.slice(start, (int) (end - start)), UTF_8), copied -> {
            Controls.copy(copied);
            services.toasts().show("Copied " + Units.size(end - start));
        });
    }

    @Override
    public Supplier<Bytes> content() {
        Bytes text = shown.text();
        return () -> text;
    }

    @Override
    public void reveal(long start, long end) {
        Folds before = folds;
        long number = ++reveals;
        if (before.isEmpty()) {
            select(start, end);
            return;
        }
        services.background().run(() -> before.showing(start).showing(Math.max(start, end - 1)), opened -> {
            if (number == reveals && before.equals(folds)) {
                fold(opened, () -> select(start, end));
            }
        });
    }

    private void select(long start, long end) {
        locate(end - 1);
        if (shown.small() != null) {
            rich.get().reveal(start, end);
        } else {
            large.get().reveal(start, end);
        }
    }

    @Override
    public void focus() {
        if (shown.small() != null) {
            rich.get().focus();
        } else {
            large.ifBuilt(Node::requestFocus);
        }
    }
}
