package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Units;
import dev.sello.runner.report.Timings;
import dev.sello.ui.kit.DrawnRows;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The run's times as a chart and, where requests were repeated, each one's percentiles. */
final class TimesView extends VBox {
    private static final String HINT = "Each response in the order of the run. Click a bar to see it.";
    private final Path folder;
    private final TimesChart chart;

    private final ListView<Timings> requests = grow(list("Times of each request", "side-list"));
    private final VBox table = grow(new VBox(
            figures(
                    styled(row("file-line", label("Request", "muted")), "times-head"),
                    "muted",
                    "Sent",
                    "p50",
                    "p95",
                    "p99"),
            requests));

    TimesView(Path folder, Consumer<ResultRow> reveal) {
        this.folder = folder;
        Label pointed = label(HINT, "muted", "small-text");
        chart = grow(new TimesChart(
                row -> pointed.setText(row.map(found -> found.title(folder) + " · " + found.figures())
                        .orElse(HINT)),
                reveal));
        DrawnRows.install(requests, this::draw);
        requests.setPrefHeight(0);
        getStyleClass().addAll("page", "times");
        setMinSize(0, 0);
        getChildren().addAll(pointed, chart, table);
    }

    void display(LiveRun run) {
        chart.display(run.answered());
        show(table, !run.timings().isEmpty());
        requests.getItems().setAll(run.timings());
    }

    private Node draw(Timings timings) {
        String name = ResultRow.nameOf(timings.file(), folder);
        return named(
                figures(
                        row("file-line", label(name)),
                        "time",
                        Long.toString(timings.count()),
                        Units.time(timings.p50()),
                        Units.time(timings.p95()),
                        Units.time(timings.p99())),
                "Times of " + name);
    }

    private static HBox figures(HBox line, String style, String... figures) {
        line.getChildren().add(spacer());
        Stream.of(figures).forEach(figure -> line.getChildren().add(label(figure, "time-figure", style)));
        return line;
    }
}
