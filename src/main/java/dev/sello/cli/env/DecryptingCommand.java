package dev.sello.cli.env;

import static java.util.Objects.requireNonNullElse;

import dev.sello.cartero.RequestDocument;
import dev.sello.cli.command.PasswordFiles;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Terminal;
import dev.sello.cli.terminal.TerminalPasswords;
import dev.sello.collection.Inheritance;
import dev.sello.platform.files.TemporaryFiles;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.KeyFile;
import dev.sello.secrets.envcrypt.Keyring;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the {@code sello env} commands that may decrypt have in common. */
abstract class DecryptingCommand extends Subcommand {
    @Option(names = "--config", paramLabel = "FILE", description = "The key file, instead of ~/.envcrypt.yaml.")
    private @Nullable Path config;

    @Mixin
    PasswordFiles passwordFiles = new PasswordFiles();

    private @Nullable EnvCrypt crypt;

    DecryptingCommand(Terminal terminal) {
        super(terminal);
    }

    final KeyFile keyFile() {
        return config == null ? KeyFile.standard(folders()) : new KeyFile(config);
    }

    final EnvCrypt crypt() {
        if (crypt == null) {
            crypt = crypt(new Keyring(keyFile(), new TerminalPasswords(terminal, passwordFiles.all())));
        }
        return crypt;
    }

    final void tidyBeside(Path file) {
        TemporaryFiles.removeAbandonedBeside(file).forEach(terminal::warn);
    }

    final EnvDocument open(Path file) {
        tidyBeside(file);
        offerToLock(file, crypt());
        return EnvDocument.read(file);
    }

    /** The variables of a {@code .env} file, or of the files that apply to a folder or a request. */
    final EnvVariables load(@Nullable Path named, String environment) {
        return load(named, environment, Inheritance.NONE, hint -> {});
    }

    /** The listener is told of a {@code .env.local} that is passed over. */
    final EnvVariables load(
            @Nullable Path named, String environment, Inheritance inheritance, Consumer<Problem> onUnloaded) {
        List<Path> files = List.of(absolute(named));
        Path folder = searchedFolder(named, environment).orElse(null);
        if (folder != null) {
            files = EnvFiles.layers(folder, environment);
            EnvFiles.unloadedLocal(folder, environment).ifPresent(onUnloaded);
            if (!environment.isEmpty()
                    && !EnvFiles.defines(files, environment)
                    && !inheritance.environments().contains(environment)) {
                throw new Failure(
                        inheritance.environments().isEmpty()
                                ? EnvFiles.unknown(environment, folder)
                                : inheritance.unknownEnvironment(environment, EnvFiles.environments(folder), true));
            }
            if (files.isEmpty() && inheritance.layers().isEmpty()) {
                throw noFile(folder);
            }
        }
        EnvVariables variables = new EnvVariables(files.stream().map(this::open).toList(), terminal.environment());
        variables.warnings().forEach(terminal::warn);
        return variables;
    }

    static Failure noFile(Path folder) {
        return new Failure(
                Kind.FILE,
                Place.of(folder),
                "There is no .env file in this folder or above it.",
                "Name one, or create it.");
    }

    /** Empty if the path names the one {@code .env} file to read. */
    final Optional<Path> searchedFolder(@Nullable Path named, String environment) {
        Path path = absolute(named);
        if (Files.isDirectory(path)) {
            return Optional.of(path);
        }
        boolean searches =
                RequestDocument.isRequestFile(path) || RequestDocument.isFolderFile(path) || !environment.isEmpty();
        return searches && Files.exists(path) ? Optional.ofNullable(path.getParent()) : Optional.empty();
    }

    private Path absolute(@Nullable Path named) {
        return requireNonNullElse(named, terminal.workingFolder())
                .toAbsolutePath()
                .normalize();
    }
}
