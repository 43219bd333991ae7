package dev.sello.cli.request;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.CarteroDifferences;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.collection.RequestFiles;
import dev.sello.content.Units;
import dev.sello.content.page.Printable;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.send.RequestSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello check}. */
@Command(name = "check", description = "Read request files without sending, and print their problems.")
public final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Request files, or folders to search.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--cartero", description = "Also list what Cartero would reject or send differently.")
    private boolean cartero;

    public CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        List<Path> files = requestFiles(paths, terminal);
        int broken = 0;
        int different = 0;
        for (Path file : files) {
            try {
                RequestSource source = RequestSource.read(file, terminal::warn);
                if (cartero) {
                    List<Problem> differences = CarteroDifferences.in(
                            requireNonNull(source.document()), Place.of(file), name -> inNearestDotenv(source, name));
                    differences.forEach(this::print);
                    different += differences.isEmpty() ? 0 : 1;
                }
                source.checkWithoutVariables();
            } catch (Failure failure) {
                failure.problems().forEach(this::print);
                broken++;
            }
        }
        terminal.println(Units.count(files.size(), "file") + " checked, "
                + (broken == 0 ? "no errors." : broken + " with errors."));
        if (cartero) {
            terminal.println(
                    different == 0
                            ? "No differences from Cartero found."
                            : "Cartero would treat " + Units.count(different, "file") + " differently.");
        }
        if (broken > 0) {
            return Exit.BAD_INPUT;
        }
        return different == 0 ? Exit.DONE : Exit.CHECK_FAILED;
    }

    private void print(Problem problem) {
        terminal.err().println(Printable.of(problem.describe()));
    }

    /** Cartero loads only the nearest file named {@code .env}. */
    private static boolean inNearestDotenv(RequestSource source, String name) {
        return Stream.iterate(source.folder(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(".env"))
                .filter(Files::isRegularFile)
                .limit(1)
                .flatMap(file -> EnvDocument.read(file).entries().stream())
                .anyMatch(entry -> entry.key().equals(name));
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
