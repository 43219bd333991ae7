package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.checks.CheckResult;
import dev.sello.ui.fields.SingleLine;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The results of checks: failures first, with what was expected beside what came, and then a line for each pass. */
public final class CheckList extends VBox {
    /** A script can make any number of results, so they unfold in steps. */
    private static final int STEP = 40;

    private static final int LONGEST_TEXT = 600;
    private final VBox list = new VBox();
    private final Button more = button("", this::unfold, "flat", "small");
    private List<CheckResult> results = List.of();

    public CheckList() {
        getChildren().addAll(list, more);
    }

    public void display(List<CheckResult> all) {
        results = all.stream().sorted(Comparator.comparing(CheckResult::passed)).toList();
        list.getChildren().clear();
        unfold();
    }

    private void unfold() {
        list.getChildren()
                .addAll(results.stream()
                        .skip(list.getChildren().size())
                        .limit(STEP)
                        .map(CheckList::line)
                        .toList());
        int hidden = results.size() - list.getChildren().size();
        more.setText("Show more (" + hidden + " hidden)");
        show(more, hidden > 0);
    }

    private static Node line(CheckResult result) {
        HBox line = result.passed() ? passed(result) : failed(result);
        contextMenu(line, event -> List.of(item("Copy the result", () -> copy(result.describe()))));
        return named(line, (result.passed() ? "Passed: " : "Failed: ") + result.subject());
    }

    private static HBox passed(CheckResult result) {
        String words = result.expected().equals("to pass") ? "" : SingleLine.display(cut(result.expected()));
        Label expected = grow(tip(label(words, "code", "muted"), words + ", got " + cut(result.actual())));
        expected.setPrefWidth(0);
        expected.setMaxWidth(Double.MAX_VALUE);
        return styled(
                row(
                        "check-result",
                        icon(Feather.CHECK_CIRCLE, "pass-icon"),
                        label(SingleLine.display(cut(result.subject())), "code"),
                        expected),
                "passed");
    }

    private static HBox failed(CheckResult result) {
        VBox words = grow(column(
                "failure",
                paragraph(cut(result.subject()), "code"),
                styled(
                        new HBox(
                                side("Expected", result.expected()), styled(side("Actual", result.actual()), "actual")),
                        "sides")));
        if (!result.difference().isEmpty()) {
            words.getChildren()
                    .add(named(
                            paragraph(cut(result.difference()), "code", "complaint"),
                            "Difference in " + result.subject()));
        }
        HBox line = row("check-result", icon(Feather.X_CIRCLE, "fault-icon"), words);
        line.setAlignment(Pos.TOP_LEFT);
        return line;
    }

    private static Node side(String what, String text) {
        VBox side = grow(column("side", label(what, "muted", "small-text"), paragraph(cut(text), "code")));
        side.setMinWidth(0);
        side.setPrefWidth(0);
        return side;
    }

    private static String cut(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    }
}
