package dev.sello.cli.request;

import static java.util.Objects.requireNonNull;

import dev.sello.cli.terminal.OutputFile;
import dev.sello.cli.terminal.Terminal;
import dev.sello.platform.files.AtomicFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.runner.report.HtmlReport;
import dev.sello.runner.report.ReportFormat;
import dev.sello.runner.report.RunLog;
import dev.sello.send.SendOutcome;
import dev.sello.store.history.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The reports that {@code sello run} is asked for. */
final class ReportFlags {
    @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
    private @Nullable Path junit;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write the report as one web page.")
    private @Nullable Path html;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    boolean json() {
        return json;
    }

    /** Before anything is sent. */
    void refuseBadFiles() {
        for (Path file : files().values()) {
            OutputFile.refuseRequest(file);
            if (Files.isDirectory(file)) {
                throw new Failure(
                        Kind.FILE, Place.of(file), "The report cannot be written over a folder.", "Name a file.");
            }
        }
        if (junit != null
                && html != null
                && junit.toAbsolutePath()
                        .normalize()
                        .equals(html.toAbsolutePath().normalize())) {
            throw new Failure(
                    Kind.USAGE, Place.of(html), "--junit and --html name the same file.", "Give each its own.");
        }
    }

    /** Null unless a report will show it. */
    Entry.@Nullable Detail exchange(RunLog log, SendOutcome attempt) {
        return html == null ? null : HtmlReport.exchange(log, attempt);
    }

    /** The files are written even if the output has been closed, as it is when Ctrl+C ends a whole pipeline. */
    void write(RunLog log, Terminal terminal) throws IOException {
        log.end();
        try {
            if (json) {
                ReportFormat.JSON.write(log, terminal.out());
            } else {
                new RunSummary(log, terminal).print();
            }
        } finally {
            writeFiles(log);
        }
    }

    private void writeFiles(RunLog log) throws IOException {
        for (Map.Entry<ReportFormat, Path> report : files().entrySet()) {
            Path folder = requireNonNull(report.getValue().toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFile.write(report.getValue(), out -> report.getKey().write(log, out));
        }
    }

    private Map<ReportFormat, Path> files() {
        Map<ReportFormat, Path> files = new EnumMap<>(ReportFormat.class);
        Optional.ofNullable(junit).ifPresent(file -> files.put(ReportFormat.JUNIT, file));
        Optional.ofNullable(html).ifPresent(file -> files.put(ReportFormat.HTML, file));
        return files;
    }
}
