package dev.sello.cli.request;

import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Job;
import dev.sello.platform.process.Threads;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.transfer.sync.Change;
import dev.sello.transfer.sync.SyncPlan;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello sync}. */
@Command(name = "sync", description = "Bring an imported folder up to date with its OpenAPI document.")
public final class SyncCommand extends Subcommand {
    private static final long PROGRESS_MILLIS = 100;
    private static final int PERCENT = 100;

    @Parameters(index = "0", paramLabel = "DOCUMENT", description = "An OpenAPI or Swagger file.")
    private Path document = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            required = true,
            description = "The imported folder.")
    private Path folder = Path.of("");

    @Option(names = "--check", description = "Change nothing, and exit 1 if the folder is out of date.")
    private boolean check;

    public SyncCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        SyncPlan plan = withProgress(
                "Comparing", job -> SyncPlan.of(document, folder, folders().userHome(), job));
        if (!check) {
            withProgress("Writing", job -> {
                plan.write(job);
                return plan;
            });
        }
        plan.notes().forEach(text -> terminal.warn(new Problem(Kind.FILE, text, "")));
        for (Change change : plan.changes()) {
            terminal.println("%-7s  %s  %s %s"
                    .formatted(change.type().word(), folder.resolve(change.file()), change.method(), change.path()));
            change.details().forEach(detail -> terminal.println("           " + detail));
        }
        terminal.note(
                plan.isUpToDate() ? "Up to date." : (check ? "Out of date: " : "Synced: ") + plan.summary() + ".");
        return check && !plan.isUpToDate() ? Exit.CHECK_FAILED : Exit.DONE;
    }

    private SyncPlan withProgress(String what, Function<Job, SyncPlan> work) {
        Job job = new Job();
        String title = what + " (%)";
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor(Threads.named("progress"));
        var unused = ticker.scheduleAtFixedRate(
                () -> terminal.progress(title, (int) (job.progress() * PERCENT), PERCENT),
                PROGRESS_MILLIS,
                PROGRESS_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            terminal.progress(title, 0, PERCENT);
            return work.apply(job);
        } finally {
            ticker.shutdownNow();
            terminal.progress(title, PERCENT, PERCENT);
        }
    }
}
