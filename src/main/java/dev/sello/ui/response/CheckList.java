package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;

import dev.sello.checks.CheckResult;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The results of checks, each with what was expected and what came. */
final class CheckList {
    private CheckList() {}

    static Node of(CheckResult result) {
        VBox words = grow(column(
                "words",
                paragraph(result.subject(), "code"),
                detail("expected", result.expected()),
                detail("actual", result.actual())));
        HBox line = row(
                "check-result",
                result.passed() ? icon(Feather.CHECK_CIRCLE, "pass-icon") : icon(Feather.X_CIRCLE, "fault-icon"),
                words);
        line.setAlignment(Pos.TOP_LEFT);
        return named(line, (result.passed() ? "Passed: " : "Failed: ") + result.subject());
    }

    private static Node detail(String what, String text) {
        HBox line = row("check-detail", fixed(label(what, "muted", "what")), paragraph(text, "code"));
        line.setAlignment(Pos.BASELINE_LEFT);
        return line;
    }
}
