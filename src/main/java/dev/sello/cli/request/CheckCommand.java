package dev.sello.cli.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.sello.cartero.CarteroDifferences;
import dev.sello.cartero.RequestDocument;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.collection.FolderFiles;
import dev.sello.collection.FolderLayer;
import dev.sello.collection.Inheritance;
import dev.sello.collection.InheritedDifferences;
import dev.sello.collection.NeedsCheck;
import dev.sello.collection.RequestFiles;
import dev.sello.content.Units;
import dev.sello.content.page.Printable;
import dev.sello.openapi.Contracts;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.script.FileScripts;
import dev.sello.script.sandbox.ScriptEngine;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.send.RequestSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello check}. */
@Command(name = "check", description = "Read request files without sending, and print their problems.")
public final class CheckCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Request files, sello.toml files, or folders to search.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--cartero", description = "Also list what Cartero would reject or send differently.")
    private boolean cartero;

    /** A fault in a folder's settings comes up again with each request below it. */
    private final Set<String> printed = new HashSet<>();

    private final Set<Path> checked = new HashSet<>();
    private final Set<String> broken = new HashSet<>();
    private final Contracts contracts = new Contracts();
    private int different;

    public CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        FolderFiles folderFiles = new FolderFiles(folders().userHome());
        NeedsCheck needs = new NeedsCheck(folderFiles);
        List<Path> files = requestFiles(paths, terminal);
        int requests = 0;
        ScriptEngine engine = parts(List.of()).scripts();
        for (Path file : files) {
            Path absolute = file.toAbsolutePath().normalize();
            Inheritance inheritance = folderFiles.load(requireNonNull(absolute.getParent()), file);
            inheritance.warnings().stream()
                    .filter(warning -> printed.add(warning.describe()))
                    .forEach(terminal::warn);
            inheritance.errors().stream()
                    .map(Problem::place)
                    .filter(Objects::nonNull)
                    .forEach(place -> checked.add(Path.of(place.file())));
            fail(file, inheritance.errors());
            inheritance.layers().forEach(layer -> checkSettings(layer, folderFiles, engine));
            try {
                if (!RequestDocument.isFolderFile(file)) {
                    requests++;
                    checkRequest(file, inheritance, needs, engine);
                } else if (checked.add(absolute)) {
                    // It applies to nothing, or is not there.
                    RequestDocument.read(file).warnings().forEach(terminal::warn);
                }
            } catch (Failure failure) {
                fail(file, failure.problems());
            }
        }
        engine.close();
        terminal.println(Units.count(requests + checked.size(), "file") + " checked, "
                + (broken.isEmpty() ? "no errors." : broken.size() + " with errors."));
        if (cartero) {
            terminal.println(
                    different == 0
                            ? "No differences from Cartero found."
                            : "Cartero would treat " + Units.count(different, "file") + " differently.");
        }
        if (!broken.isEmpty()) {
            return Exit.BAD_INPUT;
        }
        return different == 0 ? Exit.DONE : Exit.CHECK_FAILED;
    }

    private void checkRequest(Path file, Inheritance inheritance, NeedsCheck needs, ScriptEngine engine) {
        RequestSource source = RequestSource.read(file, terminal::warn);
        RequestDocument document = requireNonNull(source.document());
        if (cartero) {
            Predicate<String> inDotenv = name -> inNearestDotenv(source, name);
            List<Problem> differences = Stream.concat(
                            CarteroDifferences.in(document, Place.of(file), inDotenv).stream(),
                            InheritedDifferences.in(file, document, inheritance, inDotenv).stream())
                    .toList();
            differences.forEach(this::print);
            different += differences.isEmpty() ? 0 : 1;
        }
        fail(file, NeedsCheck.paths(file, document));
        fail(file, new FileScripts(document.request().scripts(), file, document).syntaxErrors(engine));
        fail(file, needs.chain(file, document));
        checkContract(source, inheritance);
        source.checkWithoutVariables(inheritance, "");
        source.checkGraphQl(inheritance);
    }

    /** As an empty request in that folder would meet them, in each environment. */
    private void checkSettings(FolderLayer layer, FolderFiles folderFiles, ScriptEngine engine) {
        if (!checked.add(layer.file())) {
            return;
        }
        fail(layer.file(), NeedsCheck.paths(layer.file(), layer.document()));
        fail(
                layer.file(),
                new FileScripts(layer.settings().scripts(), layer.file(), layer.document()).syntaxErrors(engine));
        Inheritance inheritance = folderFiles.load(layer.folder(), layer.file());
        RequestSource empty = new RequestSource(Request.of("GET", "localhost"), layer.file(), null);
        checkContract(empty, inheritance);
        for (String environment : Stream.concat(Stream.of(""), inheritance.environments().stream())
                .toList()) {
            try {
                empty.checkWithoutVariables(inheritance, environment);
            } catch (Failure failure) {
                fail(layer.file(), failure.problems());
            }
        }
    }

    private void fail(Path file, List<Problem> problems) {
        for (Problem problem : problems) {
            broken.add(requireNonNullElse(problem.place(), Place.of(file)).file());
            if (printed.add(problem.describe())) {
                print(problem);
            }
        }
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

    /** An inherited document is checked with the settings that name it. */
    private void checkContract(RequestSource source, Inheritance inheritance) {
        Path file = requireNonNull(source.file());
        Request own = inheritance.layers().stream()
                .filter(layer -> layer.file().equals(file))
                .map(FolderLayer::settings)
                .findFirst()
                .orElse(source.request());
        try {
            own.options()
                    .get(RequestOption.OPENAPI)
                    .ifPresent(
                            path -> contracts.load(path, source.uploadFolder(inheritance)).document().notes().stream()
                                    .filter(note -> printed.add(note.describe()))
                                    .forEach(terminal::warn));
        } catch (Failure failure) {
            fail(file, List.of(source.locate(failure.problem(), inheritance)));
        }
    }
}
