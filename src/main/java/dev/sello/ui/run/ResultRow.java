package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.cartero.RequestDocument;
import dev.sello.checks.CheckResult;
import dev.sello.content.Units;
import dev.sello.openapi.ContractCall;
import dev.sello.problem.Problem;
import dev.sello.runner.RunResult;
import dev.sello.ui.fields.SingleLine;
import dev.sello.ui.kit.Notices;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A result and its place in the log, which a request that was never reached has not. Rows are compared by identity, which a long list does often. */
final class ResultRow {
    private final int index;
    private final RunResult result;

    ResultRow(int index, RunResult result) {
        this.index = index;
        this.result = result;
    }

    int index() {
        return index;
    }

    RunResult result() {
        return result;
    }

    boolean failed() {
        return !result.passed();
    }

    String name(Path folder) {
        return nameOf(result.file(), folder);
    }

    static String nameOf(Path file, Path folder) {
        return folder.relativize(file)
                .resolveSibling(RequestDocument.nameOf(file))
                .toString();
    }

    /** With its iteration, if there are several. */
    String title(Path folder) {
        return name(folder) + (result.iterations() > 1 ? " #" + (result.iteration() + 1) : "");
    }

    String figures() {
        return result.skipped()
                ? "Skipped"
                : result.status() == 0 ? "" : result.status() + " · " + Units.time(result.time());
    }

    /** One line, or two with the first reason that it failed. The pane beside the list has the rest. */
    Node draw(Path folder) {
        RunState state = result.skipped() ? RunState.STOPPED : failed() ? RunState.FAILED : RunState.PASSED;
        Label name = label(name(folder));
        name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        VBox lines = column(
                "words",
                row(
                        "file-line",
                        state.symbol(),
                        styled(new StackPane(Notices.method(result.method())), "badge"),
                        name,
                        fixed(label(
                                result.iterations() > 1 ? "#" + (result.iteration() + 1) : "", "muted", "small-text")),
                        spacer(),
                        fixed(label(figures(), "muted", "small-text"))));
        Stream.concat(
                        Stream.ofNullable(result.problem()).map(Problem::message),
                        result.checks().stream()
                                .filter(check -> !check.passed())
                                .map(CheckResult::describe))
                .findFirst()
                .ifPresent(why -> lines.getChildren().add(label(SingleLine.display(why), "complaint", "run-failure")));
        Optional.ofNullable(result.called())
                .flatMap(ContractCall::warning)
                .ifPresent(warning ->
                        lines.getChildren().add(label(warning.message(), "muted", "small-text", "run-failure")));
        return named(lines, (result.skipped() ? "Skipped: " : failed() ? "Failed: " : "Passed: ") + title(folder));
    }
}
