package dev.sello.cli.secrets;

import dev.sello.app.Parts;
import dev.sello.cli.command.PasswordFiles;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Terminal;
import dev.sello.platform.files.FileErrors;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the {@code sello secrets} commands have in common. */
abstract class RegistryCommand extends Subcommand {
    static final Problem PLAIN_TEXT = new Problem(
            Kind.FILE,
            "The registry is plain text: whoever can read its file has every secret.",
            "Use sello secrets convert encrypted.");

    @Mixin
    PasswordFiles passwordFiles = new PasswordFiles();

    private @Nullable Parts parts;

    RegistryCommand(Terminal terminal) {
        super(terminal);
    }

    final Parts parts() {
        if (parts == null) {
            parts = parts(passwordFiles.all());
        }
        return parts;
    }

    final Registry registry() {
        return parts().registry();
    }

    abstract int run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        int exit = run();
        if (registry().exists() && !registry().status().encrypted()) {
            terminal.warn(PLAIN_TEXT);
        }
        return exit;
    }

    final void warn(String text) {
        terminal.warn(new Problem(Kind.USAGE, text, ""));
    }

    /** A command about one project and environment. */
    abstract static class InProject extends RegistryCommand {
        @Option(
                names = "--project",
                paramLabel = "DIR",
                description = "The project; by default the enclosing git repository, or else this folder.")
        @Nullable
        Path named;

        @Option(
                names = "--env",
                paramLabel = "NAME",
                description = "The environment; by default the one in a .env file's name, or else default.")
        String environment = "";

        InProject(Terminal terminal) {
            super(terminal);
        }

        final Path project() {
            if (named != null && !Files.isDirectory(named)) {
                throw new Failure(Kind.USAGE, Place.of(named), "There is no such project folder.", "Check the path.");
            }
            return named == null ? Binding.projectOf(terminal.workingFolder()) : FileErrors.realPath(named);
        }

        final String environmentFor(Path file) {
            return environment.isEmpty() ? Binding.environmentOf(file) : environment;
        }

        final String environment() {
            return environment.isEmpty() ? Binding.DEFAULT : environment;
        }
    }
}
