package dev.sello.ui.collection;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.cartero.RequestDocument;
import dev.sello.checks.CheckResult;
import dev.sello.collection.RequestFiles;
import dev.sello.content.Units;
import dev.sello.http.StatusNames;
import dev.sello.openapi.ContractCall;
import dev.sello.runner.Coverage;
import dev.sello.runner.FolderRun;
import dev.sello.runner.RunPlan;
import dev.sello.runner.RunResult;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.SendSettings;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Runs a folder's saved requests, and shows each result as it comes. Closing it stops the run. */
public final class RunSheet {
    private static final double CELL_MARGINS = 36;

    private final Services services;
    private final Path folder;
    private final SendSettings options;
    private final FolderRun run;
    private final Queue<RunResult> arrived = new ConcurrentLinkedQueue<>();
    private final ListView<RunResult> list = grow(list("Results", "side-list"));
    private final ProgressBar progress = styled(new ProgressBar(0), "small");
    private final Label summary = label("Starting…", "muted");
    private volatile int total;
    private long failed;
    private long passed;
    private final Set<Path> reached = new HashSet<>();

    private RunSheet(Services services, Path folder, SendSettings options) {
        this.services = services;
        this.folder = folder;
        this.options = options;
        this.run = new FolderRun(services.contexts(), services.sender(), services.spools(), options);
    }

    public static void start(
            Path folder, SendSettings options, boolean hasUnsavedEdits, CollectionActions actions, Services services) {
        new RunSheet(services, folder, options).display(hasUnsavedEdits, actions);
    }

    private void display(boolean hasUnsavedEdits, CollectionActions actions) {
        progress.setMaxWidth(Double.MAX_VALUE);
        VBox body = column("sheet-body", summary, progress, list);
        if (hasUnsavedEdits) {
            body.getChildren().add(0, Notices.info("The files run as they are saved, without the edits in your tabs."));
        }
        Sheet sheet =
                new Sheet("Run " + folder.getFileName(), body).sized(680, 560).focusing(list);
        Runnable openSelected =
                () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .ifPresent(result -> {
                            sheet.close();
                            actions.open(result.file());
                        });
        DrawnRows.install(list, this::line);
        list.setOnMouseClicked(event -> Optional.of(openSelected)
                .filter(action -> event.getClickCount() == 2)
                .ifPresent(Runnable::run));
        list.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
        Button stop = sheet.action("Stop", run::stop);
        Button again = sheet.action("Run again", () -> {
            sheet.close();
            actions.run(folder);
        });
        show(again, false);
        sheet.action("Open the request", openSelected)
                .disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        sheet.lifetime().every(100, this::showArrived);
        sheet.lifetime().onEnd(run::stop);
        services.sheets().show(sheet);
        services.background().run(this::runAll, time -> {
            showArrived();
            show(stop, false);
            show(again, true);
            Coverage.of(list.getItems()).forEach(coverage -> body.getChildren().add(new CoverageView(coverage)));
            long skipped = expected() - passed - failed;
            summary.setText(tally() + (skipped > 0 ? ", " + skipped + " skipped" : "") + " in " + Units.time(time));
        });
    }

    private Duration runAll() {
        long start = System.nanoTime();
        List<Path> files = RequestFiles.under(List.of(folder));
        total = files.size();
        run.run(RunPlan.of(files), new FolderRun.Listener<Void>() {
            @Override
            public @Nullable Void attempted(SendOutcome attempt) {
                services.history().record(options, attempt);
                return null;
            }

            @Override
            public void finished(RunResult result, @Nullable Void detail) {
                arrived.add(result);
            }
        });
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private void showArrived() {
        List<RunResult> batch =
                Stream.generate(arrived::poll).takeWhile(Objects::nonNull).toList();
        if (!batch.isEmpty()) {
            failed += batch.stream().filter(result -> !result.passed()).count();
            passed += batch.stream()
                    .filter(result -> result.passed() && !result.skipped())
                    .count();
            batch.forEach(result -> reached.add(result.file()));
            list.getItems().addAll(batch);
            progress.setProgress((double) list.getItems().size() / expected());
            mark(progress, "failing", failed > 0);
            summary.setText(tally() + ", of " + expected());
        }
    }

    /** A request that a loop repeats counts each time. */
    private int expected() {
        return list.getItems().size() + total - reached.size();
    }

    private String tally() {
        return passed + " passed, " + failed + " failed";
    }

    private Node line(RunResult result) {
        String name = folder.relativize(result.file())
                .resolveSibling(RequestDocument.nameOf(result.file()))
                .toString();
        VBox lines = column(
                "words",
                row(
                        "file-line",
                        result.skipped()
                                ? icon(Feather.MINUS_CIRCLE, "muted")
                                : result.passed()
                                        ? icon(Feather.CHECK_CIRCLE, "pass-icon")
                                        : icon(Feather.X_CIRCLE, "fault-icon"),
                        styled(new StackPane(Notices.method(result.method())), "badge"),
                        label(name),
                        spacer(),
                        fixed(label(
                                result.skipped()
                                        ? "Skipped"
                                        : result.status() == 0
                                                ? ""
                                                : StatusNames.text(result.status()) + " · " + Units.time(result.time()),
                                "muted",
                                "small-text"))));
        Stream.concat(
                        Stream.ofNullable(result.problem()).map(Notices::brief),
                        result.checks().stream()
                                .filter(check -> !check.passed())
                                .map(CheckResult::describe))
                .forEach(failure -> lines.getChildren().add(failureLine(failure, "complaint")));
        Optional.ofNullable(result.called())
                .flatMap(ContractCall::warning)
                .ifPresent(warning -> lines.getChildren().add(failureLine(warning.message(), "muted")));
        return named(lines, (result.skipped() ? "Skipped: " : result.passed() ? "Passed: " : "Failed: ") + name);
    }

    /** A cell lets its content be as wide as it likes, so wrapping needs a width. */
    private Label failureLine(String failure, String style) {
        Label line = paragraph(failure, style, "run-failure");
        line.setPrefWidth(Math.max(0, list.getWidth() - CELL_MARGINS));
        return line;
    }
}
