package dev.sello.cli.env;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.sello.cli.command.Group;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.ChildProcess;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.JsonOutput;
import dev.sello.cli.terminal.Terminal;
import dev.sello.collection.FolderFiles;
import dev.sello.collection.Inheritance;
import dev.sello.content.Units;
import dev.sello.platform.text.Json;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.EnvCheck;
import dev.sello.secrets.envcrypt.Unlocked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello env}, and those of its commands that read or set values. */
@Command(name = "env", description = "List, check, edit and encrypt .env files.")
public final class EnvGroup extends Group {
    public EnvGroup(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected List<Subcommand> members() {
        return Stream.of(
                        List.of(
                                new ListNames(terminal),
                                new Check(terminal),
                                new SetValue(terminal),
                                new Run(terminal)),
                        CipherCommands.all(terminal),
                        List.of(
                                new UnlockCommand(terminal),
                                new UnlockCommand.Lock(terminal),
                                new UnlockListCommand(terminal)))
                .<Subcommand>flatMap(List::stream)
                .toList();
    }

    @Command(name = "list", description = "List the names, and the file that each comes from.")
    private static final class ListNames extends DecryptingCommand {
        @Parameters(paramLabel = "PATH", arity = "0..1", description = "A .env file, or a folder to search from.")
        private @Nullable Path path;

        @Option(names = "--env", paramLabel = "NAME", description = "Use this environment.")
        private String environment = "";

        @Option(names = "--reveal", description = "Print the values too.")
        private boolean reveal;

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        ListNames(Terminal terminal) {
            super(terminal);
        }

        @Override
        public Integer call() throws IOException {
            Inheritance inheritance = inheritance();
            EnvVariables variables = load(path, environment, inheritance, terminal::warn);
            Map<String, String> decrypted = reveal ? crypt().values(variables) : Map.of();
            ListedVariables listed = new ListedVariables(
                    variables, inheritance, environment, name -> requireNonNull(decrypted.get(name)));
            List<ListedVariables.Definition> found = listed.inForce();
            if (reveal && json) {
                Map<String, String> values = new LinkedHashMap<>();
                found.forEach(one -> values.put(one.name(), one.value().get()));
                JsonOutput.print(terminal.out(), values);
            } else if (reveal) {
                found.forEach(one -> terminal.println(
                        one.name() + "=" + EnvQuoting.quote(one.value().get())));
            } else if (json) {
                JsonOutput.print(
                        terminal.out(),
                        found.stream()
                                .map(one -> Json.object(
                                        "name",
                                        one.name(),
                                        "file",
                                        one.place().file(),
                                        "line",
                                        one.place().line(),
                                        "encrypted",
                                        one.encrypted(),
                                        "overrides",
                                        listed.overriddenBy(one)))
                                .toList());
            } else {
                terminal.table(found.stream()
                        .map(one -> List.of(
                                one.name(),
                                one.place().toString(),
                                one.encrypted() ? "encrypted" : "",
                                listed.overriddenBy(one).stream()
                                        .map(file -> "overrides " + file)
                                        .collect(joining(", "))))
                        .toList());
            }
            return Exit.DONE;
        }

        private Inheritance inheritance() {
            Inheritance inheritance = searchedFolder(path, environment)
                    .map(folder -> new FolderFiles(folders().userHome()).load(folder, path))
                    .orElse(Inheritance.NONE);
            if (!inheritance.errors().isEmpty()) {
                throw new Failure(inheritance.errors());
            }
            inheritance.warnings().forEach(terminal::warn);
            return inheritance;
        }
    }

    @Command(
            name = "check",
            description = "Report bad lines, duplicates, missing keys, and plain secrets that git would commit.")
    private static final class Check extends DecryptingCommand {
        @Parameters(paramLabel = "PATH", arity = "0..1", description = "A .env file, or a folder to search from.")
        private @Nullable Path path;

        @Option(names = "--jvm", description = "Also report what dotenv-java would read differently.")
        private boolean jvm;

        Check(Terminal terminal) {
            super(terminal);
        }

        @Override
        public Integer call() {
            Path start = requireNonNullElse(path, terminal.workingFolder().toAbsolutePath());
            List<Path> files = Files.isDirectory(start)
                    ? EnvFiles.nearestFolder(start).map(EnvFiles::in).orElse(List.of())
                    : List.of(start);
            if (files.isEmpty()) {
                throw noFile(start);
            }
            List<Problem> problems = files.stream()
                    .flatMap(file -> Stream.concat(
                            EnvCheck.check(open(file), terminal.environment(), jvm).problems().stream(),
                            Unlocked.wasLeftOpen(file, folders())
                                    ? Stream.of(Unlocked.leftOpen(file))
                                    : Stream.empty()))
                    .toList();
            problems.forEach(problem -> terminal.println(problem.describe()));
            terminal.println(Units.count(files.size(), "file") + " checked, "
                    + (problems.isEmpty() ? "no problems." : Units.count(problems.size(), "problem") + "."));
            return problems.isEmpty() ? Exit.DONE : Exit.CHECK_FAILED;
        }
    }

    @Command(
            name = "set",
            description = "Set one value, from standard input or a prompt. It is encrypted if the file's values are.")
    private static final class SetValue extends DecryptingCommand {
        @Parameters(index = "0", paramLabel = "FILE", description = "The .env file; it is created if need be.")
        private Path file = Path.of("");

        @Parameters(index = "1", paramLabel = "NAME", description = "The variable.")
        private String name = "";

        SetValue(Terminal terminal) {
            super(terminal);
        }

        @Override
        public Integer call() throws IOException {
            EnvDocument.requireKey(name);
            String input = readInput(name);
            if (!Files.exists(file)) {
                tidyBeside(file);
            }
            EnvDocument document = Files.exists(file) ? open(file) : EnvDocument.readOrEmpty(file);
            // A command that fails in a pipe gives nothing at all.
            if (input.isEmpty()
                    && document.find(name)
                            .filter(old -> !old.value().text().isEmpty())
                            .isPresent()) {
                throw new Failure(
                        Kind.USAGE,
                        Place.of(file),
                        "No value came, so " + name + " was left as it is.",
                        "To make it empty, pipe an empty line in.");
            }
            document.edit(now -> crypt().set(now, Map.of(name, withoutLineEnd(input)), EnvQuoting::quote))
                    .ifPresent(terminal::warn);
            return Exit.DONE;
        }
    }

    @Command(name = "run", description = "Run a command with the decrypted values in its environment.")
    private static final class Run extends DecryptingCommand {
        @Option(names = "--env", paramLabel = "NAME", description = "Use this environment.")
        private String environment = "";

        @Parameters(paramLabel = "COMMAND", arity = "1..*", description = "The command and its arguments, after --.")
        private List<String> command = new ArrayList<>();

        Run(Terminal terminal) {
            super(terminal);
        }

        @Override
        public Integer call() {
            return ChildProcess.run(terminal, command, crypt().values(load(null, environment)));
        }
    }
}
