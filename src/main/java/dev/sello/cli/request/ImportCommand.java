package dev.sello.cli.request;

import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Job;
import dev.sello.content.Units;
import dev.sello.platform.process.Threads;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.store.settings.Setting;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import dev.sello.transfer.importer.Format;
import dev.sello.transfer.importer.ImportPlan;
import dev.sello.transfer.importer.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello import}. */
@Command(name = "import", description = "Write another tool's requests as .cartero files.")
public final class ImportCommand extends Subcommand {
    private static final long PROGRESS_MILLIS = 100;

    @Parameters(
            index = "0",
            paramLabel = "FORMAT",
            description = "auto, curl, http, postman, bruno, insomnia, openapi or har.")
    private String format = "";

    @Parameters(index = "1", paramLabel = "SOURCE", description = "A file, a folder, or - for standard input.")
    private String source = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            required = true,
            description = "Where to write.")
    private Path target = Path.of("");

    @Option(names = "--force", description = "Overwrite files that exist.")
    private boolean force;

    @Option(names = "--all", description = "Keep a HAR file's images, styles, fonts and scripts.")
    private boolean all;

    public ImportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Optional<Format> named = namedFormat();
        Source from = source();
        Batch batch = new Batch(all);
        from.read(named.orElseGet(from::detect), batch);
        ImportPlan plan = new ImportPlan(batch, folders().userHome());
        List<String> warnings = plan.warnings(target);
        int total = plan.requests().size();
        Job job = new Job();
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor(Threads.named("progress"));
        var unused = ticker.scheduleAtFixedRate(
                () -> terminal.progress("Writing", (int) (job.progress() * total), total),
                0,
                PROGRESS_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            plan.write(target, force, job);
        } finally {
            ticker.shutdownNow();
            terminal.progress("Writing", total, total);
        }
        Stream.concat(plan.notes().stream(), warnings.stream())
                .forEach(text -> terminal.warn(new Problem(Kind.FILE, text, "")));
        plan.files().forEach(file -> terminal.println(target.resolve(file).toString()));
        terminal.note("Imported " + Units.count(total, "request")
                + (plan.environmentFiles().isEmpty()
                        ? "."
                        : " and " + Units.count(plan.environmentFiles().size(), ".env file") + "."));
        if (!plan.environmentFiles().isEmpty() && !settings().get(Setting.DOTENV)) {
            terminal.note("Secrets are in .env files, which are not loaded unless you pass --dotenv to send or run.");
        }
        return Exit.DONE;
    }

    private Optional<Format> namedFormat() {
        Optional<Format> named = Stream.of(Format.values())
                .filter(one -> one.name().equalsIgnoreCase(format))
                .findFirst();
        if (named.isEmpty() && !format.equalsIgnoreCase("auto")) {
            throw new Failure(
                    Kind.USAGE,
                    "There is no format named " + format + ".",
                    "Choose from auto, "
                            + Stream.of(Format.values())
                                    .map(one -> one.name().toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return named;
    }

    private Source source() throws IOException {
        Place input = new Place("standard input", 0, 0);
        return source.equals("-")
                ? new Source.Text(TextFile.read(terminal.in(), input, Documents.MAX_MEBIBYTES), input)
                : new Source.OnDisk(terminal.workingFolder().resolve(folders().expand(source)));
    }
}
