package dev.sello.cli;

import static java.util.Objects.requireNonNull;

import dev.sello.content.Units;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.run.RequestFiles;
import dev.sello.run.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sello check}. */
@Command(name = "check", description = "Read request files without sending, and print their problems.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Request files, or folders to search.")
    private List<Path> paths = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        List<Path> files = requestFiles(paths, terminal);
        int broken = 0;
        for (Path file : files) {
            try {
                Source source = Source.read(file);
                requireNonNull(source.document()).warnings().forEach(terminal::warn);
                source.checkWithoutVariables();
            } catch (Failure failure) {
                failure.problems().forEach(problem -> terminal.err().println(Ansi.harmless(problem.describe())));
                broken++;
            }
        }
        terminal.println(Units.count(files.size(), "file") + " checked, "
                + (broken == 0 ? "no errors." : broken + " with errors."));
        return broken == 0 ? Exit.DONE : Exit.BAD_INPUT;
    }

    /** Finding nothing is an error, so that a mistyped folder cannot pass in CI. */
    static List<Path> requestFiles(List<Path> paths, Terminal terminal) {
        List<Path> files = RequestFiles.under(
                paths,
                folder -> terminal.warn(new Problem(
                        Kind.FILE,
                        Place.of(folder),
                        "This folder has requests, but is skipped as a tool's output.",
                        "Rename it, or give its path.")));
        if (files.isEmpty()) {
            throw new Failure(Kind.FILE, Place.of(paths.get(0)), "There is no .cartero file here.", "Check the path.");
        }
        return files;
    }
}
