package dev.sello.cli.command;

import static java.util.Objects.requireNonNull;

import dev.sello.cli.terminal.Terminal;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that only holds others. */
public abstract class Group extends Subcommand {
    @Spec
    private @Nullable CommandSpec spec;

    public Group(Terminal terminal) {
        super(terminal);
    }

    protected abstract List<Subcommand> members();

    /** Builds only the member that is named, if one is, since each costs start-up time. */
    public static CommandLine build(Subcommand command, List<String> words) {
        CommandLine line = new CommandLine(command);
        if (command instanceof Group group) {
            List<Subcommand> named = group.members().stream()
                    .filter(member -> !words.isEmpty()
                            && member.getClass()
                                    .getAnnotation(Command.class)
                                    .name()
                                    .equals(words.get(0)))
                    .toList();
            (named.isEmpty() ? group.members() : named)
                    .forEach(member -> line.addSubcommand(
                            build(member, words.stream().skip(1).toList())));
        }
        return line;
    }

    @Override
    public Integer call() {
        throw new Failure(
                Kind.USAGE,
                "A command is missing.",
                "See " + requireNonNull(spec).qualifiedName() + " --help.");
    }
}
