package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.openapi.Operation;
import dev.sello.runner.Coverage;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A run's coverage of one document: how much was called, and its operations, those that were not called first. */
final class CoverageView extends VBox {
    private static final double ROW_HEIGHT = 2.2;
    private static final int MOST_ROWS = 14;

    private record Line(Operation operation, boolean called) {}

    CoverageView(Coverage coverage) {
        ListView<Line> operations = list("Operations of " + coverage.name(), "side-list");
        coverage.notCalled().forEach(operation -> operations.getItems().add(new Line(operation, false)));
        coverage.called().forEach(operation -> operations.getItems().add(new Line(operation, true)));
        DrawnRows.install(operations, CoverageView::draw);
        Label title = paragraph(coverage.describe(), "caption");
        title.fontProperty().subscribe(font -> {
            double height = Math.ceil(font.getSize() * ROW_HEIGHT);
            operations.setFixedCellSize(height);
            operations.setPrefHeight(height * Math.min(MOST_ROWS, coverage.total()) + 4);
        });
        ProgressBar share =
                styled(new ProgressBar((double) coverage.called().size() / Math.max(1, coverage.total())), "small");
        share.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().add("coverage");
        getChildren().addAll(title, share, operations);
    }

    private static Node draw(Line line) {
        String state = line.called() ? "Called" : "Not called";
        return named(
                row(
                        "file-line",
                        line.called() ? icon(Feather.CHECK_CIRCLE, "pass-icon") : icon(Feather.CIRCLE, "muted"),
                        styled(
                                new StackPane(
                                        Notices.method(line.operation().method().toUpperCase(Locale.ROOT))),
                                "badge"),
                        label(line.operation().path()),
                        spacer(),
                        fixed(label(state, "muted", "small-text"))),
                state + ": " + line.operation().label());
    }
}
