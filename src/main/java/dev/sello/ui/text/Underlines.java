package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.problem.Flaw;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.kit.Controls;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.kordamp.ikonli.feather.Feather;

/** Finds the flaws of an area's text off the FX thread, and says in a line of its own what is wrong. */
final class Underlines {
    private static final int MOST = 100;
    private static final long PAUSE_MILLIS = 250;

    private final CodeArea area;
    private final Latest checking;
    private final Runnable repaint;
    private final Label message = tip(label("", "complaint"), "");
    private final Label more = fixed(label("", "muted", "small-text"));
    private final HBox line = row("flaw-line", icon(Feather.ALERT_CIRCLE, "fault-icon"), message, spacer(), more);
    private Function<String, List<Flaw>> check = text -> List.of();
    private List<Flaw> flaws = List.of();
    private long edits;

    Underlines(CodeArea area, Background background, Runnable repaint) {
        this.area = area;
        this.checking = new Latest(background);
        this.repaint = repaint;
        area.plainTextChanges().subscribe(this::edited);
        area.caretPositionProperty().subscribe(this::describe);
        line.setOnMouseClicked(event -> nearest().ifPresent(flaw -> {
            Areas.reveal(area, flaw.start(), flaw.end());
            area.requestFocus();
        }));
        describe();
    }

    Node line() {
        return line;
    }

    List<Flaw> flaws() {
        return flaws;
    }

    Optional<Flaw> at(int index) {
        return flaws.stream().filter(flaw -> flaw.covers(index)).findFirst();
    }

    void checkWith(Function<String, List<Flaw>> newCheck) {
        check = newCheck;
        run();
    }

    /** The check waits for a pause, so that a word is not called wrong while it is being typed. */
    private void edited(PlainTextChange change) {
        flaws = flaws.stream()
                .flatMap(
                        flaw -> flaw
                                .afterEdit(
                                        change.getPosition(),
                                        change.getRemoved().length(),
                                        change.getInserted().length())
                                .stream())
                .toList();
        long edit = ++edits;
        Ticker.after(PAUSE_MILLIS, () -> {
            if (edit == edits) {
                run();
            }
        });
    }

    private void run() {
        String text = area.getContent().getText();
        Function<String, List<Flaw>> current = check;
        long edit = edits;
        checking.run(() -> current.apply(text).stream().limit(MOST).toList(), found -> {
            if (edit == edits) {
                flaws = found;
                describe();
                repaint.run();
            }
        });
    }

    private Optional<Flaw> nearest() {
        return at(area.getCaretPosition())
                .or(() -> at(area.getCaretPosition() - 1))
                .or(() -> flaws.stream().findFirst());
    }

    private void describe() {
        Controls.show(line, !flaws.isEmpty());
        nearest().ifPresent(flaw -> named(message, flaw.message()).setText(flaw.message()));
        more.setText(flaws.size() > 1 ? flaws.size() - 1 + " more" : "");
    }

    /** The spans with the flaws marked. Safe on any thread. */
    static StyleSpans<Collection<String>> over(StyleSpans<Collection<String>> spans, List<Flaw> flaws) {
        if (flaws.isEmpty()) {
            return spans;
        }
        BitSet marked = new BitSet();
        flaws.forEach(flaw -> marked.set(flaw.start(), flaw.end()));
        StyleSpansBuilder<Collection<String>> marks = new StyleSpansBuilder<>();
        marks.add(List.of(), 0);
        int done = 0;
        while (done < spans.length()) {
            boolean wrong = marked.get(done);
            int next = wrong ? marked.nextClearBit(done) : marked.nextSetBit(done);
            int end = next < 0 ? spans.length() : Math.min(next, spans.length());
            marks.add(wrong ? List.of("flaw") : List.of(), end - done);
            done = end;
        }
        return spans.overlay(
                marks.create(),
                (colour, mark) -> Stream.concat(colour.stream(), mark.stream()).toList());
    }
}
