package dev.sello.ui.collection;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.openapi.Operation;
import dev.sello.runner.Coverage;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A run's coverage of one document: a line that unfolds into its operations, those that were not called first. */
final class CoverageView extends VBox {
    private static final double LIST_HEIGHT = 170;

    private record Line(Operation operation, boolean called) {}

    CoverageView(Coverage coverage) {
        ListView<Line> operations = list("Operations of " + coverage.name(), "side-list");
        coverage.notCalled().forEach(operation -> operations.getItems().add(new Line(operation, false)));
        coverage.called().forEach(operation -> operations.getItems().add(new Line(operation, true)));
        operations.setPrefHeight(LIST_HEIGHT);
        DrawnRows.install(operations, CoverageView::draw);
        show(operations, false);
        Button fold = button(
                Feather.CHEVRON_RIGHT, coverage.describe(), () -> show(operations, !operations.isVisible()), "tool");
        fold.setMnemonicParsing(false);
        operations.visibleProperty().subscribe(open -> fold.getGraphic().setRotate(open ? 90 : 0));
        getChildren().addAll(fold, operations);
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
