package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.content.Job;
import dev.sello.content.page.TextSearch;
import dev.sello.platform.bytes.Bytes;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.async.Ticker;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Finds text in the background, shows how far it has got, and stops when closed or retyped. */
public final class FindBar extends HBox {
    private final TextField field = field("Find", "Find");
    private final ToggleButton matchCase = tip(fixed(styled(new ToggleButton("Aa"), "tool")), "Match case");
    private final Label status = fixed(label("", "muted", "small-text", "find-status"));
    private final Searchable target;
    private final Background background;
    private final Ticker progress = new Ticker(100, this::showStatus);
    private Job counting = new Job();
    private Job stepping = new Job();
    private long match = -1;
    private long number;
    private long origin;
    private long total = -1;

    public FindBar(Searchable target, Background background, Lifetime lifetime) {
        this.target = target;
        this.background = background;
        getStyleClass().addAll("line", "strip", "find-bar");
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        grow(field),
                        status,
                        matchCase,
                        iconButton(Feather.CHEVRON_UP, "Previous match (Shift+Enter)", () -> step(false)),
                        iconButton(Feather.CHEVRON_DOWN, "Next match (Enter)", () -> step(true)),
                        iconButton(Feather.X, "Close find (Esc)", this::close));
        field.textProperty().subscribe((before, text) -> restart());
        matchCase.setOnAction(event -> restart());
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
                key.consume();
            } else if (key.getCode() == KeyCode.ENTER && field.isFocused()) {
                step(!key.isShiftDown());
                key.consume();
            }
        });
        lifetime.onEnd(this::stop);
    }

    /** Puts the bar at the top of its owner. Until then it is not even built, which keeps start-up short. */
    public void openIn(VBox owner) {
        if (getParent() == null) {
            owner.getChildren().add(0, this);
        }
        show(this, true);
        field.requestFocus();
        field.selectAll();
        restart();
    }

    void close() {
        stop();
        show(this, false);
        target.focus();
    }

    private void stop() {
        counting.cancel();
        stepping.cancel();
        progress.stop();
    }

    /** Searches again from the top, as when the text has changed. */
    public void restart() {
        restartAt(0, 0);
    }

    /** What is looked for, if anything. */
    Optional<Pattern> pattern() {
        int flags = Pattern.LITERAL | (matchCase.isSelected() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return field.getText().isEmpty() ? Optional.empty() : Optional.of(Pattern.compile(field.getText(), flags));
    }

    /** Searches again from a byte offset, which has that many matches before it. */
    void restartAt(long offset, long passed) {
        stop();
        match = -1;
        origin = offset;
        number = passed;
        total = -1;
        status.setText("");
        if (!isVisible() || field.getText().isEmpty()) {
            return;
        }
        step(true);
        count();
    }

    /** The text has only grown, so the current match stays. */
    void recount() {
        if (match < 0 || !isVisible()) {
            restart();
            return;
        }
        number = total > 0 ? shownNumber() : number;
        count();
    }

    private void count() {
        counting.cancel();
        Job job = new Job();
        counting = job;
        Supplier<TextSearch> search = search();
        progress.start();
        background.run(() -> search.get().count(job), count -> {
            if (!job.isCancelled()) {
                total = count;
                progress.stop();
                showStatus();
            }
        });
    }

    private Supplier<TextSearch> search() {
        Supplier<Bytes> content = target.content();
        String needle = field.getText();
        boolean exact = matchCase.isSelected();
        return () -> new TextSearch(content.get(), needle, exact);
    }

    private record Found(long start, int length, boolean wrapped) {}

    private void step(boolean forward) {
        stepping.cancel();
        Job job = new Job();
        stepping = job;
        Supplier<TextSearch> supplier = search();
        long from = match;
        long first = origin;
        background.run(
                () -> {
                    TextSearch search = supplier.get();
                    long found = forward
                            ? search.next(from < 0 ? first : from + search.length(), job)
                            : search.previous(from, job);
                    boolean wraps = found < 0 && (from >= 0 || first > 0);
                    return new Found(
                            !wraps ? found : forward ? search.next(0, job) : search.previous(Long.MAX_VALUE, job),
                            search.length(),
                            wraps);
                },
                found -> {
                    if (!job.isCancelled() && found.start() >= 0) {
                        match = found.start();
                        // After wrapping backwards the number counts from the end, since the total may not be known
                        // yet.
                        number = (found.wrapped() ? (forward ? 0 : 1) : number) + (forward ? 1 : -1);
                        target.reveal(match, match + found.length());
                        showStatus();
                    }
                });
    }

    private void showStatus() {
        if (total < 0) {
            status.setText("Searching " + Math.round(counting.progress() * 100) + "%");
        } else {
            status.setText(total == 0 ? "No matches" : String.format(Locale.ROOT, "%,d of %,d", shownNumber(), total));
        }
    }

    private long shownNumber() {
        return Math.floorMod(number - 1, total) + 1;
    }
}
