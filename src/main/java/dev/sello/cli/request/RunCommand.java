package dev.sello.cli.request;

import static java.util.Objects.requireNonNull;

import dev.sello.app.Parts;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Ansi;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Units;
import dev.sello.content.page.Printable;
import dev.sello.graphql.GraphQlErrors;
import dev.sello.http.StatusNames;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.runner.FolderRun;
import dev.sello.runner.RunResult;
import dev.sello.runner.report.RunLog;
import dev.sello.runner.report.RunNames;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.store.history.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code sello run}. */
@Command(
        name = "run",
        description = "Send every request in name order, sharing cookies and captures, and check the responses.")
public final class RunCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Request files, or folders to search.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private ReportFlags reports = new ReportFlags();

    @Mixin
    private RunFlags choices = new RunFlags();

    @Mixin
    private VariableFlags variables = new VariableFlags();

    @Mixin
    private ScriptFlags scripts = new ScriptFlags();

    @Mixin
    private NetworkFlags network = new NetworkFlags();

    public RunCommand(Terminal terminal) {
        super(terminal);
    }

    /** The command with no flags. */
    public RunCommand(Terminal terminal, Path path) {
        super(terminal);
        paths.add(path);
    }

    @Override
    public Integer call() throws IOException {
        SendSettings options = network.apply(variables.apply(settings()))
                .withScripts(scripts.policy(terminal))
                .withCollections(folder -> terminal.workingFolder());
        List<Path> files = CheckCommand.requestFiles(paths, terminal);
        reports.refuseBadFiles();
        Parts parts = parts(variables.passwordFiles());
        FolderRun run = new FolderRun(parts.contexts(), parts.sender(), parts.spools(), options);
        AtomicInteger exit = new AtomicInteger(Exit.DONE);
        RunProgress progress = new RunProgress(terminal);
        InterruptGuard guard = new InterruptGuard(run::stop);
        try (guard;
                RunLog log = new RunLog(parts.spools(), new RunNames(paths, terminal.workingFolder()))) {
            run.run(choices.plan(paths, files), new FolderRun.Listener<Entry.Detail>() {
                private int iteration = -1;

                @Override
                public void planned(int total) {
                    progress.planned(total);
                }

                @Override
                public void warned(Problem warning) {
                    terminal.warn(warning);
                }

                @Override
                public void entered(RequestContext context) {
                    review(context, parts.keyring());
                }

                @Override
                public Entry.@Nullable Detail attempted(SendOutcome attempt) {
                    requireNonNull(attempt.source().document()).warnings().forEach(terminal::warn);
                    Optional.ofNullable(attempt.sent())
                            .ifPresent(sent -> sent.response()
                                    .head()
                                    .warnings()
                                    .forEach(warning -> terminal.warn(warning.orAt(Place.of(
                                            requireNonNull(attempt.source().file()))))));
                    return reports.exchange(log, attempt);
                }

                @Override
                public void finished(RunResult result, Entry.@Nullable Detail detail) {
                    log.add(result, detail);
                    exit.accumulateAndGet(exitCode(result), Math::max);
                    if (!reports.json()) {
                        progress.clear();
                        if (result.iterations() > 1 && result.iteration() != iteration) {
                            iteration = result.iteration();
                            terminal.println("Iteration " + (iteration + 1) + " of " + result.iterations());
                        }
                        print(terminal, log.names().of(result.file()), result);
                    }
                    progress.count(result);
                }

                @Override
                public void unreached(RunResult result) {
                    log.addUnreached(result);
                }
            });
            progress.clear();
            parts.scripts().close();
            reports.write(log, terminal);
        }
        return exit.get();
    }

    static int exitCode(RunResult result) {
        return result.problem() != null ? Exit.of(result.problem()) : result.passed() ? Exit.DONE : Exit.CHECK_FAILED;
    }

    static void print(Terminal terminal, String name, RunResult result) {
        String outcome = result.status() == 0
                ? ""
                : "  " + StatusNames.text(result.status()) + ", " + Units.time(result.time())
                        + (result.checks().isEmpty()
                                ? ""
                                : ", " + Units.count(result.checks().size(), "check"));
        outcome += result.tries() > 1 ? (outcome.isEmpty() ? "  " : ", ") + result.tries() + " tries" : "";
        outcome += result.graphQlErrors() > 0 ? ", " + GraphQlErrors.describe(result.graphQlErrors()) : "";
        terminal.print(Ansi.paint(
                        result.skipped() ? "skip" : result.passed() ? "pass" : "FAIL",
                        result.skipped() ? Ansi.DIM : result.passed() ? Ansi.GREEN : Ansi.RED,
                        terminal.colours())
                + "  " + Printable.of(name) + Ansi.paint(outcome, Ansi.DIM, terminal.colours()) + "\n");
        result.sentFirst().forEach(first -> terminal.println("      " + first.describe()));
        result.failures().forEach(failure -> terminal.println("      " + failure));
    }
}
