package dev.sello.cli.request;

import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.collection.Replacement;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello replace}. */
@Command(name = "replace", description = "Replace a text in the requests and settings of a folder.")
public final class ReplaceCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FOLDER", description = "Where to search.")
    private Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "FIND", description = "The exact text, as it stands in the files.")
    private String find = "";

    @Parameters(index = "2", paramLabel = "REPLACEMENT", description = "What takes its place.")
    private String with = "";

    @Option(names = "--write", description = "Change the files. Without it, the changes are only shown.")
    private boolean write;

    public ReplaceCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Replacement replacement = new Replacement(find, with);
        List<Replacement.FileChange> changes = replacement.preview(folder, () -> true);
        Replacement.Outcome outcome = write
                ? replacement.write(changes)
                : new Replacement.Outcome(
                        changes.stream().map(Replacement.FileChange::file).toList(),
                        changes.stream()
                                .flatMap(change -> change.refusal().stream())
                                .toList());
        Set<Path> done = Set.copyOf(outcome.written());
        List<Replacement.FileChange> shown =
                changes.stream().filter(change -> done.contains(change.file())).toList();
        shown.forEach(change -> change.lines().forEach(line -> {
            terminal.println(change.file() + ":" + line.number() + (line.inSecret() ? ": changes a secret" : ""));
            terminal.println("- " + line.before());
            terminal.println("+ " + line.after());
        }));
        outcome.refused().forEach(terminal::fail);
        terminal.note(
                changes.isEmpty()
                        ? "Nothing matches."
                        : write
                                ? "Replaced " + Replacement.summary(shown) + "."
                                : Replacement.summary(shown) + ". Add --write to replace.");
        return outcome.refused().isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
    }
}
