package dev.sello.ui.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Units;
import dev.sello.http.Cancellation;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.files.AtomicFile;
import dev.sello.problem.Problem;
import dev.sello.runner.Coverage;
import dev.sello.runner.FolderRun;
import dev.sello.runner.RunPlan;
import dev.sello.runner.RunResult;
import dev.sello.runner.report.ReportFormat;
import dev.sello.runner.report.RunLog;
import dev.sello.runner.report.RunNames;
import dev.sello.runner.report.Timings;
import dev.sello.script.ConsoleLine;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.SendSettings;
import dev.sello.send.recording.Recorder;
import dev.sello.store.history.Entry;
import dev.sello.ui.scripts.AskingPolicy;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** One run as the window follows it. Results wait in a queue, and reach the lists in batches on the FX thread. */
final class LiveRun {
    /** A long run that is stopped early has any number of them. */
    private static final int MOST_UNREACHED = 1000;

    private final Services services;
    private final SendSettings options;
    private final RunScripts scripts;
    private final FolderRun run;
    private final Cancellation stopping = new Cancellation();
    private final Queue<ResultRow> arrived = new ConcurrentLinkedQueue<>();
    private final ObservableList<ResultRow> rows = FXCollections.observableArrayList();
    private final ObservableList<ResultRow> failures = FXCollections.observableArrayList();
    private final List<ResultRow> answered = new ArrayList<>();
    /** The tab, the run itself, and any save or read that is under way. The last to leave frees the log. */
    private final AtomicInteger users = new AtomicInteger(1);

    private final RunLog log;
    private final Spool printed;
    private final Map<Integer, Range> printedBy = new ConcurrentHashMap<>();
    private volatile int planned;
    private long skipped;
    private @Nullable Totals totals;

    private record Totals(Duration time, long skipped, List<Coverage> coverage, List<Timings> timings) {}

    private record Range(long start, int length) {}

    private record Kept(Entry.Detail exchange, List<ConsoleLine> console) {}

    /** What was kept of one result. The console is empty if nothing was printed. */
    record Response(Optional<Entry.Detail> exchange, String console) {}

    LiveRun(Path folder, Clearance clearance, Services services) {
        this.services = services;
        scripts = new RunScripts(new AskingPolicy(clearance.trust(), folder, clearance.options(), stopping, services));
        options = clearance.options().withScripts(scripts);
        run = new FolderRun(services.contexts(), services.sender(), services.spools(), options);
        // To cancel the question about scripts is to stop the run, and to stop the run takes the question away.
        stopping.onStop(run::stop);
        log = new RunLog(services.spools(), new RunNames(List.of(folder), folder));
        printed = services.spools().create();
    }

    /** Ends with the problem that kept it from running, if there was one. */
    void start(RunPlan plan, Consumer<Optional<Problem>> ended) {
        users.incrementAndGet();
        services.background()
                .run(
                        () -> {
                            try {
                                run.run(plan, new Listener());
                                log.end();
                                return new Totals(log.time(), log.skipped(), log.coverage(), log.timings());
                            } finally {
                                leave();
                            }
                        },
                        all -> {
                            totals = all;
                            ended.accept(Optional.empty());
                        },
                        problem -> {
                            totals = new Totals(log.time(), 0, List.of(), List.of());
                            ended.accept(Optional.of(problem));
                        });
    }

    void save(ReportFormat format, Path file, Runnable saved) {
        users.incrementAndGet();
        services.background()
                .run(
                        () -> {
                            try {
                                AtomicFile.write(file, out -> format.write(log, out));
                                return saved;
                            } finally {
                                leave();
                            }
                        },
                        Runnable::run);
    }

    /** It blocks. */
    Response read(ResultRow row) {
        if (users.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
            throw new CancellationException();
        }
        try {
            Range range = printedBy.get(row.index());
            return new Response(
                    log.exchange(row.index()),
                    range == null ? "" : new String(printed.slice(range.start(), range.length()), UTF_8));
        } finally {
            leave();
        }
    }

    void close() {
        stop();
        leave();
    }

    private void leave() {
        if (users.decrementAndGet() == 0) {
            log.close();
            printed.close();
        }
    }

    void stop() {
        stopping.cancel();
    }

    boolean wasStopped() {
        return stopping.isStopped();
    }

    boolean hasEnded() {
        return totals != null;
    }

    void collect() {
        List<ResultRow> batch = new ArrayList<>();
        for (int left = arrived.size(); left > 0; left--) {
            batch.add(arrived.remove());
        }
        skipped += batch.stream().filter(row -> row.result().skipped()).count();
        batch.stream().filter(row -> row.result().status() != 0).forEach(answered::add);
        rows.addAll(batch);
        failures.addAll(batch.stream().filter(ResultRow::failed).toList());
    }

    ObservableList<ResultRow> rows() {
        return rows;
    }

    ObservableList<ResultRow> failures() {
        return failures;
    }

    List<ResultRow> answered() {
        return answered;
    }

    /** Each once, in the order of the run. */
    List<Path> failedFiles() {
        return failures.stream().map(row -> row.result().file()).distinct().toList();
    }

    /** Empty until the run has ended. */
    List<Coverage> coverage() {
        return totals == null ? List.of() : totals.coverage();
    }

    /** Empty until the run has ended. */
    List<Timings> timings() {
        return totals == null ? List.of() : totals.timings();
    }

    double progress() {
        return (double) rows.size() / Math.max(1, expected());
    }

    /** A script's loop may go beyond the plan. */
    private int expected() {
        return Math.max(planned, rows.size());
    }

    String summary() {
        String tally = (rows.size() - failures.size() - skipped) + " passed, " + failures.size() + " failed";
        if (totals == null) {
            return planned == 0 ? "Starting…" : tally + ", of " + expected();
        }
        long left = Math.max(totals.skipped(), skipped + expected() - rows.size());
        return tally + (left > 0 ? ", " + left + " skipped" : "") + " in " + Units.time(totals.time());
    }

    private final class Listener implements FolderRun.Listener<Kept> {
        private int unreached;

        @Override
        public void planned(int total) {
            planned = total;
        }

        @Override
        public Kept attempted(SendOutcome attempt) {
            services.history().record(options, attempt);
            return new Kept(Recorder.of(attempt).detail(), scripts.take());
        }

        @Override
        public void finished(RunResult result, @Nullable Kept kept) {
            int index = log.size();
            log.add(result, kept == null ? null : kept.exchange());
            if (kept != null && !kept.console().isEmpty()) {
                byte[] text = RunScripts.text(kept.console()).getBytes(UTF_8);
                printedBy.put(index, new Range(printed.size(), text.length));
                printed.write(text, 0, text.length);
            }
            if (kept == null) {
                // What a script printed before it skipped its request is not the next request's.
                scripts.take();
            }
            arrived.add(new ResultRow(index, result));
        }

        @Override
        public void unreached(RunResult result) {
            log.addUnreached(result);
            if (unreached++ < MOST_UNREACHED) {
                arrived.add(new ResultRow(-1, result));
            }
        }
    }
}
