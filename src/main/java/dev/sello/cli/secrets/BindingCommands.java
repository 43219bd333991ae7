package dev.sello.cli.secrets;

import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.ChildProcess;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.EnvExport;
import dev.sello.secrets.registry.Profiles;
import dev.sello.secrets.registry.Registry;
import dev.sello.secrets.registry.Secret;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sello secrets} commands that tie secrets to a project. */
final class BindingCommands {
    private BindingCommands() {}

    static List<Subcommand> all(Terminal terminal) {
        return List.of(
                new Bind(terminal),
                new Unbind(terminal),
                new Import(terminal),
                new Export(terminal),
                new Run(terminal));
    }

    private abstract static class Tie extends RegistryCommand.InProject {
        @Parameters(paramLabel = "NAME", description = "The secret.")
        String name = "";

        @Option(names = "--as", paramLabel = "VAR", description = "The variable's name, if it is not the secret's.")
        String variable = "";

        Tie(Terminal terminal) {
            super(terminal);
        }
    }

    @Command(name = "bind", description = "Make a secret a variable of a project.")
    private static final class Bind extends Tie {
        Bind(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            Binding binding = new Binding(name, project(), environment(), variable.isEmpty() ? name : variable);
            Profiles profiles = Profiles.load(folders());
            registry().bind(binding);
            terminal.println("Bound " + name + " as " + binding.variable() + " in " + binding.project() + " ("
                    + binding.environment() + ").");
            profiles.guess(binding.project()).exposure(binding.variable()).ifPresent(this::warn);
            if (variable.isEmpty()) {
                Secret secret = registry().secret(name);
                List<String> usual = profiles.betterNames(secret, name);
                if (!usual.isEmpty()) {
                    terminal.note("For " + secret.provider() + ", programs usually read " + String.join(" or ", usual)
                            + ". Choose the name with --as.");
                }
            }
            return Exit.DONE;
        }
    }

    @Command(name = "unbind", description = "Take a secret away from a project.")
    private static final class Unbind extends Tie {
        Unbind(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            // The folder may be gone, which is a good reason to unbind.
            registry().unbind(new Binding(name, named == null ? project() : named, environment(), variable));
            return Exit.DONE;
        }
    }

    @Command(name = "import", description = "Read a .env file and bind its keys. No secret is overwritten.")
    private static final class Import extends RegistryCommand.InProject {
        @Parameters(paramLabel = "FILE", description = "The .env file.")
        private Path file = Path.of("");

        Import(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {

            offerToLock(file, crypt(parts().keyring()));
            EnvVariables variables = new EnvVariables(List.of(EnvDocument.read(file)), terminal.environment());
            variables.warnings().forEach(terminal::warn);
            terminal.table(registry()
                    .importValues(
                            project(),
                            environmentFor(file),
                            file,
                            crypt(parts().keyring()).values(variables),
                            Profiles.load(folders()))
                    .stream()
                    .map(result -> List.of(result.variable(), result.describe()))
                    .toList());
            terminal.note("Imported into " + project() + " (" + environmentFor(file) + ").");
            return Exit.DONE;
        }
    }

    @Command(name = "export", description = "Merge a project's secrets into a .env file. Other lines keep their bytes.")
    private static final class Export extends RegistryCommand.InProject {
        @Parameters(paramLabel = "FILE", description = "The .env file; it is created if need be.")
        private Path file = Path.of("");

        @Option(names = "--replace", description = "Remove every other line.")
        private boolean replace;

        @Option(
                names = "--only",
                paramLabel = "NAME",
                description = "Write only this variable or secret. Repeat it for more.")
        private List<String> only = new ArrayList<>();

        @Option(
                names = "--tool",
                paramLabel = "TOOL",
                description = "Quote for this tool instead of the one that the project seems to use.")
        private @Nullable String tool;

        @Option(
                names = {"-y", "--yes"},
                description = "Do not ask, even for production.")
        private boolean yes;

        Export(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            offerToLock(file, crypt(parts().keyring()));
            Profiles profiles = Profiles.load(folders());
            EnvExport export = new EnvExport(
                    new EnvExport.Target(
                            file,
                            project(),
                            environmentFor(file),
                            tool == null ? profiles.guess(project()) : profiles.tool(tool),
                            replace),
                    EnvExport.chosen(bound(), only),
                    parts().keyring(),
                    terminal.environment());
            terminal.table(export.changes().entrySet().stream()
                    .map(change -> List.of(change.getKey(), change.getValue().toString()))
                    .toList());
            export.warnings().forEach(this::warn);
            if (export.isProduction() && !yes && !terminal.confirms("Write production secrets to " + file + "?")) {
                throw new Failure(
                        Kind.USAGE,
                        Place.of(file),
                        "Production secrets need confirming, so nothing was written.",
                        "Pass --yes.");
            }
            export.write(registry(), crypt(parts().keyring())).ifPresent(terminal::warn);
            return export.changes().containsValue(EnvExport.Change.LEFT_OUT) ? Exit.BAD_INPUT : Exit.DONE;
        }

        private List<Registry.Value> bound() {
            String chosen = environmentFor(file);
            if (!chosen.equals(environment())
                    && registry().bindings(project()).stream()
                            .noneMatch(binding -> binding.environment().equals(chosen))) {
                throw new Failure(
                        Kind.NOT_FOUND,
                        Place.of(file),
                        "This file is named for the environment " + chosen + ", in which no secret is bound.",
                        "Bind some with --env " + chosen + ", or pass --env default to write the default ones.");
            }
            return registry().resolve(project(), chosen, null);
        }
    }

    @Command(name = "run", description = "Run a command with a project's secrets in its environment.")
    private static final class Run extends RegistryCommand.InProject {
        @Parameters(paramLabel = "COMMAND", arity = "1..*", description = "The command and its arguments, after --.")
        private List<String> command = new ArrayList<>();

        Run(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            // From the working folder upwards, as for a request, unless a project is named.
            return ChildProcess.run(
                    terminal,
                    command,
                    registry()
                            .resolve(named == null ? terminal.workingFolder() : project(), environment(), null)
                            .stream()
                            .collect(Collectors.toMap(Registry.Value::variable, Registry.Value::value)));
        }
    }
}
