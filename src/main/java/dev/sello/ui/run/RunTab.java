package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
import dev.sello.runner.RunPlan;
import dev.sello.runner.report.ReportFormat;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A folder's run in a tab: its choices, the latest run's results, and what can be done with them. Closing it stops the run. */
public final class RunTab {
    private static final int REFRESH_MILLIS = 100;
    private final Path folder;
    private final Consumer<Consumer<Clearance>> clearing;
    private final Services services;
    private final Lifetime lifetime = new Lifetime();
    private final ObjectProperty<RunState> state = new SimpleObjectProperty<>(RunState.IDLE);
    private final ObjectProperty<RequestContext> context = new SimpleObjectProperty<>(RequestContext.NONE);
    private final Ticker refreshing = new Ticker(REFRESH_MILLIS, this::refresh);
    private final RunChoices choices;
    private final RunResults results;
    private final Button go = button("", this::startOrStop, "run-button");
    private final Button retry = button(Feather.REPEAT, "Run the failures", this::startFailures, "tool");
    private final MenuButton save = fixed(styled(new MenuButton("Save a report"), "picker", "small", "environment"));
    private final Label summary = label("Not run yet", "run-summary");
    private final ProgressBar progress = styled(new ProgressBar(0), "thin");
    private final VBox notices = new VBox();
    private final VBox view;
    private @Nullable LiveRun run;

    /** @param clearing asks the window's questions, and calls back unless the user declines */
    public RunTab(Path folder, Consumer<Consumer<Clearance>> clearing, Consumer<Path> open, Services services) {
        this.folder = folder;
        this.clearing = clearing;
        this.services = services;
        choices = new RunChoices(folder, services.picker(), this::start);
        results = grow(new RunResults(folder, open, services, lifetime));
        save.getItems()
                .setAll(
                        item("HTML…", () -> save(ReportFormat.HTML)),
                        item("JUnit XML…", () -> save(ReportFormat.JUNIT)),
                        item("JSON…", () -> save(ReportFormat.JSON)));
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setMinHeight(Region.USE_PREF_SIZE);
        view = column("run", row("run-head", go, summary, spacer(), retry, save), choices, progress, notices, results);
        view.setMinSize(0, 0);
        state.subscribe(this::showState);
        lifetime.onEnd(refreshing::stop);
        lifetime.onEnd(this::dropRun);
    }

    public Path folder() {
        return folder;
    }

    public String title() {
        return "Run " + Objects.requireNonNullElse(folder.getFileName(), folder);
    }

    public Lifetime lifetime() {
        return lifetime;
    }

    public Node view() {
        return view;
    }

    public ObservableValue<RunState> state() {
        return state;
    }

    /** For the environment picker, which the next run follows. */
    public ObservableValue<RequestContext> context() {
        return context;
    }

    public void checkContext(SendSettings options) {
        ContextSources known = context.get().sources();
        services.background()
                .inOrder(
                        () -> {
                            if (services.contexts().sources(folder, options).equals(known)) {
                                return Optional.<RequestContext>empty();
                            }
                            RequestContext found = services.contexts().load(folder, null, options);
                            found.environments(); // so that the FX thread never waits for the registry
                            return Optional.of(found);
                        },
                        changed -> changed.ifPresent(context::set));
    }

    public boolean isRunning() {
        return state.get() == RunState.RUNNING;
    }

    public void focus() {
        results.focus();
    }

    public void start() {
        start(List.of());
    }

    public void stop() {
        if (run != null) {
            run.stop();
        }
    }

    private void startOrStop() {
        if (isRunning()) {
            stop();
        } else {
            start();
        }
    }

    private void startFailures() {
        start(requireNonNull(run).failedFiles());
    }

    private void start(List<Path> only) {
        if (isRunning()) {
            return;
        }
        try {
            RunPlan plan = choices.plan().withFiles(only);
            clearing.accept(clearance -> begin(plan, clearance));
        } catch (Failure refused) {
            showProblem(refused.problem());
        }
    }

    private void begin(RunPlan plan, Clearance clearance) {
        if (isRunning() || lifetime.hasEnded()) {
            return;
        }
        dropRun();
        LiveRun next = new LiveRun(folder, clearance, services);
        run = next;
        notices.getChildren()
                .setAll(
                        clearance.hasUnsavedEdits()
                                ? List.of(styled(
                                        Notices.info(
                                                "The files run as they are saved, without the edits in your tabs."),
                                        "flush"))
                                : List.of());
        results.follow(next);
        state.set(RunState.RUNNING);
        refresh();
        refreshing.start();
        if (!services.sheets().anyOpen() && view.getScene() != null) {
            focus();
        }
        next.start(plan, problem -> end(next, problem));
    }

    private void end(LiveRun ended, Optional<Problem> problem) {
        refreshing.stop();
        if (lifetime.hasEnded()) {
            return;
        }
        refresh();
        problem.ifPresent(this::showProblem);
        state.set(
                ended.failures().isEmpty() && problem.isEmpty()
                        ? ended.wasStopped() ? RunState.STOPPED : RunState.PASSED
                        : RunState.FAILED);
    }

    private void refresh() {
        LiveRun shown = requireNonNull(run);
        shown.collect();
        summary.setText(shown.summary());
        progress.setProgress(shown.progress());
        mark(progress, "failing", !shown.failures().isEmpty());
        results.refresh();
    }

    private void showState(RunState now) {
        boolean running = now == RunState.RUNNING;
        go.setText(running ? "Stop" : now == RunState.IDLE ? "Start" : "Run again");
        go.setGraphic(icon(running ? Feather.SQUARE : Feather.PLAY));
        go.getStyleClass().remove("accent");
        if (!running) {
            go.getStyleClass().add("accent");
        }
        choices.setDisable(running);
        progress.setVisible(running);
        show(retry, !running && run != null && !run.failures().isEmpty());
        show(save, !running && run != null && !run.rows().isEmpty());
    }

    private void showProblem(Problem problem) {
        notices.getChildren().setAll(styled(Notices.error(Notices.brief(problem)), "flush"));
    }

    private void save(ReportFormat format) {
        LiveRun saved = requireNonNull(run);
        services.picker()
                .saveAs("Save a report", folder, "report." + format.extension())
                .ifPresent(file ->
                        saved.save(format, file, () -> services.toasts().show("Saved " + file.getFileName())));
    }

    private void dropRun() {
        if (run != null) {
            run.close();
        }
    }
}
