package dev.sello.cli.env;

import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.envcrypt.ProjectList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello env projects}. */
@Command(name = "projects", description = "Keep the .envcrypt list of projects that unlock offers.")
final class UnlockListCommand extends Subcommand {
    @Parameters(
            paramLabel = "ACTION",
            arity = "0..3",
            description = "list, add NAME PATH, remove NAME, or default NAME. A relative PATH counts from the list.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "The list, instead of the nearest .envcrypt or ~/.envcrypt.")
    private @Nullable Path file;

    UnlockListCommand(Terminal terminal) {
        super(terminal);
    }

    static ProjectList list(@Nullable Path named, Subcommand command) {
        ProjectList list = new ProjectList(
                named == null ? ProjectList.locate(command.terminal.workingFolder(), command.folders()) : named,
                command.folders());
        list.warnings().forEach(command.terminal::warn);
        return list;
    }

    /** A path that leads nowhere from the list, but somewhere from the working folder, was meant from there. */
    static void add(ProjectList list, String name, String path, Terminal terminal) {
        Path here = terminal.workingFolder().resolve(path).toAbsolutePath().normalize();
        list.add(name, Files.exists(list.resolve(path)) || !Files.exists(here) ? path : here.toString());
        list.find(name.strip())
                .map(ProjectList.Project::path)
                .filter(Files::notExists)
                .ifPresent(missing -> terminal.warn(new Problem(
                        Kind.FILE, Place.of(missing), "There is no such file yet.", "A path counts from the list.")));
    }

    @Override
    public Integer call() {
        ProjectList list = list(file, this);
        switch (words.isEmpty() ? "list 1" : words.get(0) + " " + words.size()) {
            case "list 1" -> {}
            case "add 3" -> add(list, words.get(1), words.get(2), terminal);
            case "remove 2" -> list.remove(words.get(1));
            case "default 2" -> list.makeDefault(words.get(1));
            default -> throw new Failure(Kind.USAGE, "Use list, add NAME PATH, remove NAME or default NAME.", "");
        }
        terminal.table(list.projects().stream()
                .map(project -> List.of(
                        (project.isDefault() ? "* " : "  ") + project.name(),
                        project.path().toString()))
                .toList());
        if (list.projects().isEmpty()) {
            terminal.note("There are no projects in " + list.file() + ".");
        }
        return Exit.DONE;
    }
}
