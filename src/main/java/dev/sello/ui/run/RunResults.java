package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.scrolling;
import static java.util.Objects.requireNonNull;

import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A run's results in sections: the list beside the chosen response, the times, and the coverage. */
final class RunResults extends StackPane {
    private static final String RESULTS = "Results";
    private static final String FAILURES = "Failures";
    private static final String TIMES = "Times";
    private static final String COVERAGE = "Coverage";
    private final Sections sections = new Sections();
    private final ListView<ResultRow> list = list("Results of the run", "side-list");
    private final SplitPane split = new SplitPane();
    private final ResultView detail;
    private final TimesView times;
    private final VBox coverage = column("page");
    private @Nullable LiveRun run;
    private boolean listsFailures;

    RunResults(Path folder, Consumer<Path> open, Services services, Lifetime lifetime) {
        detail = new ResultView(folder, open, services, lifetime);
        times = new TimesView(folder, this::reveal);
        Runnable openSelected =
                () -> selected().ifPresent(row -> open.accept(row.result().file()));
        DrawnRows.install(list, row -> row.draw(folder));
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                openSelected.run();
            }
        });
        list.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
        // A list keeps Escape for itself, and the window needs it to stop the run.
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                fireEvent(key.copyFor(this, this));
            }
        });
        list.getSelectionModel().selectedItemProperty().subscribe((before, row) -> detail.display(run, row));
        list.setMinWidth(320);
        split.getItems().setAll(list, detail);
        split.setDividerPositions(0.44);
        sections.add(RESULTS, () -> split);
        sections.add(FAILURES, () -> split);
        sections.add(TIMES, () -> times);
        sections.add(COVERAGE, () -> scrolling(coverage));
        sections.select(RESULTS);
        sections.selected().subscribe((before, now) -> fill());
        Stream.of(FAILURES, TIMES, COVERAGE).forEach(title -> sections.offer(title, false));
        setMinSize(0, 0);
        getChildren().add(sections);
    }

    void follow(LiveRun next) {
        run = next;
        showRows(next, false);
        sections.offer(FAILURES, false);
    }

    void focus() {
        list.requestFocus();
    }

    void refresh() {
        LiveRun shown = requireNonNull(run);
        sections.count(RESULTS, shown.rows().size());
        sections.badge(FAILURES, Integer.toString(shown.failures().size()), true);
        sections.offer(FAILURES, !shown.failures().isEmpty());
        sections.offer(
                TIMES, !shown.answered().isEmpty() || sections.selected().get().equals(TIMES));
        sections.offer(COVERAGE, !shown.coverage().isEmpty());
        fill();
        if (shown.hasEnded()) {
            coverage.getChildren()
                    .setAll(shown.coverage().stream().map(CoverageView::new).toList());
            if (selected().isEmpty()) {
                Stream.concat(shown.failures().stream(), list.getItems().stream())
                        .findFirst()
                        .ifPresent(list.getSelectionModel()::select);
            }
        }
    }

    private void fill() {
        if (run == null) {
            return;
        }
        if (sections.selected().get().equals(TIMES)) {
            times.display(run);
        }
        boolean failures = sections.selected().get().equals(FAILURES);
        if (failures != listsFailures) {
            Optional<ResultRow> kept = selected().filter(row -> !failures || row.failed());
            showRows(run, failures);
            kept.or(() -> list.getItems().stream().findFirst()).ifPresent(row -> {
                list.getSelectionModel().select(row);
                list.scrollTo(row);
            });
        }
    }

    private void showRows(LiveRun shown, boolean failures) {
        listsFailures = failures;
        list.getSelectionModel().clearSelection();
        list.setItems(failures ? shown.failures() : shown.rows());
    }

    private void reveal(ResultRow row) {
        sections.select(RESULTS);
        list.getSelectionModel().select(row);
        list.scrollTo(row);
        focus();
    }

    private Optional<ResultRow> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }
}
