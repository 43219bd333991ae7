package dev.sello.cli.secrets;

import dev.sello.app.Desktop;
import dev.sello.cli.command.Group;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.JsonOutput;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Units;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.Profiles;
import dev.sello.secrets.registry.Secret;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello secrets}, and those of its commands that deal with single secrets. */
@Command(
        name = "secrets",
        description =
                "Keep secrets for many projects in one registry. Without a command, it opens the manager's window.")
public final class SecretsGroup extends Group {
    private final Desktop desktop;

    public SecretsGroup(Terminal terminal, Desktop desktop) {
        super(terminal);
        this.desktop = desktop;
    }

    @Override
    protected List<Subcommand> members() {
        List<Subcommand> own = List.of(
                new SetValue(terminal),
                new Get(terminal),
                new Remove(terminal),
                new ListNames(terminal),
                new Where(terminal),
                new Audit(terminal),
                new ListProfiles(terminal));
        return Stream.of(own, BindingCommands.all(terminal), StoreCommands.all(terminal))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Integer call() {
        if (!Desktop.hasDisplay(terminal.environment())) {
            throw new Failure(
                    Kind.USAGE,
                    "There is no display to open the window on.",
                    "Use sello secrets serve, or see sello secrets --help.");
        }
        desktop.open(Desktop.Purpose.SECRETS, List.of(Binding.projectOf(terminal.workingFolder())));
        return Exit.DONE;
    }

    private abstract static class Named extends RegistryCommand {
        @Parameters(paramLabel = "NAME", description = "The secret.")
        String name = "";

        Named(Terminal terminal) {
            super(terminal);
        }
    }

    @Command(name = "set", description = "Store or rotate a secret, from standard input or a prompt.")
    private static final class SetValue extends Named {
        @Option(names = "--provider", paramLabel = "PROVIDER", description = "Who issued it; recognised if not given.")
        private @Nullable String provider;

        @Option(names = "--tool", paramLabel = "TOOL", description = "What uses it.")
        private @Nullable String tool;

        @Option(names = "--notes", paramLabel = "TEXT", description = "A note, encrypted like the value.")
        private @Nullable String notes;

        SetValue(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() throws IOException {
            EnvDocument.requireKey(name);
            String value = readValue(name);
            if (value.isEmpty()) {
                throw new Failure(
                        Kind.USAGE, "The value is empty, so nothing was changed.", "Give it on standard input.");
            }
            String recognised = Profiles.load(folders()).recognise(name, value);
            registry().set(name, value, notes, provider != null || recognised.isEmpty() ? provider : recognised, tool);
            return Exit.DONE;
        }
    }

    @Command(name = "get", description = "Print a secret's value.")
    private static final class Get extends Named {
        Get(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            terminal.print(registry().value(name) + "\n");
            return Exit.DONE;
        }
    }

    @Command(name = "rm", description = "Remove a secret and its bindings.")
    private static final class Remove extends Named {
        Remove(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            int places = registry().where(name).size();
            registry().remove(name);
            terminal.println("Removed " + name + " and " + Units.count(places, "binding") + ".");
            return Exit.DONE;
        }
    }

    @Command(name = "where", description = "Show which projects and environments use a secret.")
    private static final class Where extends Named {
        Where(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            terminal.table(registry().where(name).stream()
                    .map(binding -> List.of(binding.project().toString(), binding.environment(), binding.variable()))
                    .toList());
            return Exit.DONE;
        }
    }

    @Command(name = "list", description = "List all secrets, or with --project or --env the bindings of a project.")
    private static final class ListNames extends RegistryCommand.InProject {
        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        ListNames(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() throws IOException {
            List<Map<String, @Nullable Object>> rows;
            if (named == null && environment.isEmpty()) {
                rows = registry().search("", -1).stream().map(Secret::toJson).toList();
            } else {
                List<Binding> reaching = registry().bindings(project());
                if (reaching.stream().noneMatch(binding -> binding.environment().equals(environment()))
                        && !registry().environments(project()).contains(environment())) {
                    throw new Failure(
                            Kind.USAGE,
                            "There is no environment named " + environment + " in " + project() + ".",
                            "Choose from " + String.join(", ", registry().environments(project())) + ".");
                }
                rows = (environment.isEmpty()
                                ? reaching
                                : Binding.inForce(reaching, environment).values())
                        .stream().map(Binding::toJson).toList();
            }
            if (json) {
                JsonOutput.print(terminal.out(), rows);
            } else {
                terminal.table(rows.stream()
                        .map(row -> row.values().stream()
                                .map(cell -> cell instanceof Long places
                                        ? Units.count(places, "place")
                                        : String.valueOf(cell))
                                .toList())
                        .toList());
            }
            return Exit.DONE;
        }
    }

    @Command(name = "audit", description = "List unused secrets, and files that hold an older value.")
    private static final class Audit extends RegistryCommand {
        Audit(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            List<String> findings = Stream.concat(
                            registry().search("", -1).stream()
                                    .filter(secret -> secret.places() == 0)
                                    .map(secret -> secret.name() + " is unused."),
                            registry().staleCopies().stream()
                                    .map(copy -> copy.file() + ": " + copy.variable() + " is out of date; "
                                            + copy.secret() + " has changed."))
                    .toList();
            (findings.isEmpty() ? List.of("Every secret is in use, and every copy is current.") : findings)
                    .forEach(terminal::println);
            return Exit.DONE;
        }
    }

    @Command(name = "profiles", description = "List the provider and tool profiles.")
    private static final class ListProfiles extends RegistryCommand {
        ListProfiles(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            Profiles profiles = Profiles.load(folders());
            terminal.table(Stream.concat(
                            profiles.providers().stream()
                                    .map(provider ->
                                            List.of("provider", provider.name(), String.join(" ", provider.names()))),
                            profiles.tools().stream()
                                    .map(tool -> List.of("tool", tool.name(), String.join(" ", tool.files()))))
                    .toList());
            terminal.note("Add your own in " + Profiles.userFile(folders()) + ".");
            return Exit.DONE;
        }
    }
}
