package dev.sello.cli.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.sello.app.Parts;
import dev.sello.cartero.RequestDocument;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Ansi;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.JsonOutput;
import dev.sello.cli.terminal.OutputFile;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Units;
import dev.sello.content.page.Printable;
import dev.sello.http.StatusNames;
import dev.sello.openapi.Operation;
import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.git.Git;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.runner.Coverage;
import dev.sello.runner.FolderRun;
import dev.sello.runner.RunPlan;
import dev.sello.runner.RunReports;
import dev.sello.runner.RunResult;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello run}. */
@Command(
        name = "run",
        description = "Send every request in name order, sharing cookies and captures, and check the responses.")
public final class RunCommand extends Subcommand {
    private static final int MOST_LISTED = 10;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Request files, or folders to search.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
    private @Nullable Path junit;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(names = "--fail-fast", description = "Stop at the first request that fails.")
    private boolean failFast;

    @Mixin
    private VariableFlags variables = new VariableFlags();

    @Mixin
    private ScriptFlags scripts = new ScriptFlags();

    @Mixin
    private NetworkFlags network = new NetworkFlags();

    public RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        SendSettings options = network.apply(variables.apply(settings()))
                .withScripts(scripts.policy(terminal))
                .withCollections(folder -> terminal.workingFolder());
        List<Path> files = CheckCommand.requestFiles(paths, terminal);
        Optional.ofNullable(junit).ifPresent(OutputFile::refuseRequest);
        if (junit != null && Files.isDirectory(junit)) {
            throw new Failure(
                    Kind.FILE, Place.of(junit), "The report cannot be written over a folder.", "Name a file.");
        }
        Parts parts = parts(variables.passwordFiles());
        FolderRun run = new FolderRun(parts.contexts(), parts.sender(), parts.spools(), options);
        List<RunResult> results = new ArrayList<>();
        long start = System.nanoTime();
        run.run(RunPlan.of(files), new FolderRun.Listener<Void>() {
            @Override
            public void entered(RequestContext context) {
                review(context, parts.keyring());
            }

            @Override
            public @Nullable Void attempted(SendOutcome attempt) {
                requireNonNull(attempt.source().document()).warnings().forEach(terminal::warn);
                Optional.ofNullable(attempt.sent())
                        .ifPresent(sent -> sent.response()
                                .head()
                                .warnings()
                                .forEach(warning -> terminal.warn(warning.orAt(
                                        Place.of(requireNonNull(attempt.source().file()))))));
                return null;
            }

            @Override
            public void finished(RunResult result, @Nullable Void detail) {
                results.add(result);
                if (!json) {
                    print(terminal, nameOf(result.file()), result);
                }
                if (failFast && !result.passed()) {
                    run.stop();
                }
            }
        });
        parts.scripts().close();
        report(new RunReports(
                files, results, Duration.ofNanos(System.nanoTime() - start), this::nameOf, this::classOf));
        return results.stream().mapToInt(RunCommand::exitCode).max().orElse(Exit.DONE);
    }

    static int exitCode(RunResult result) {
        return result.problem() != null ? Exit.of(result.problem()) : result.passed() ? Exit.DONE : Exit.CHECK_FAILED;
    }

    private String nameOf(Path file) {
        Path base = paths.get(0);
        return (paths.size() == 1 && !file.equals(base) ? base.relativize(file) : file)
                .resolveSibling(RequestDocument.nameOf(file))
                .toString();
    }

    /** CI servers keep one result for each class and name, so the class is the folder's path in its repository. */
    private String classOf(Path file) {
        Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        Path here = terminal.workingFolder().toAbsolutePath().normalize();
        Path base = Git.repositoryOf(folder)
                .orElse(
                        folder.startsWith(here) && !folder.equals(here)
                                ? here
                                : requireNonNullElse(folder.getParent(), folder));
        return folder.equals(base)
                ? "sello"
                : "sello." + base.relativize(folder).toString().replace(File.separatorChar, '.');
    }

    static void print(Terminal terminal, String name, RunResult result) {
        String outcome = result.status() == 0
                ? ""
                : "  " + StatusNames.text(result.status()) + ", " + Units.time(result.time())
                        + (result.checks().isEmpty()
                                ? ""
                                : ", " + Units.count(result.checks().size(), "check"));
        terminal.print(Ansi.paint(
                        result.skipped() ? "skip" : result.passed() ? "pass" : "FAIL",
                        result.skipped() ? Ansi.DIM : result.passed() ? Ansi.GREEN : Ansi.RED,
                        terminal.colours())
                + "  " + Printable.of(name) + Ansi.paint(outcome, Ansi.DIM, terminal.colours()) + "\n");
        result.sentFirst().forEach(first -> terminal.println("      " + first.describe()));
        result.failures().forEach(failure -> terminal.println("      " + failure));
    }

    private void report(RunReports reports) throws IOException {
        if (json) {
            JsonOutput.print(terminal.out(), reports.json());
        } else {
            terminal.println("\n" + Units.count(reports.total(), "request") + " in " + Units.time(reports.time())
                    + ": " + reports.passed() + " passed, " + reports.failed() + " failed"
                    + (reports.skipped() == 0 ? "." : ", " + reports.skipped() + " skipped."));
            Coverage.of(reports.results()).forEach(this::printCoverage);
        }
        if (junit != null) {
            Path folder = requireNonNull(junit.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFile.write(junit, reports::writeJunit);
        }
    }

    private void printCoverage(Coverage coverage) {
        List<Operation> missed = coverage.notCalled();
        terminal.println(coverage.describe() + (missed.isEmpty() ? "." : ". Not called:"));
        missed.stream().limit(MOST_LISTED).forEach(operation -> terminal.println("      " + operation.label()));
        if (missed.size() > MOST_LISTED) {
            terminal.println("      and " + (missed.size() - MOST_LISTED) + " more, which --json lists");
        }
    }
}
