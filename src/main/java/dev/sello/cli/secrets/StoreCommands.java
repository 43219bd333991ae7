package dev.sello.cli.secrets;

import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.JsonOutput;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Units;
import dev.sello.platform.text.Json;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.registry.Manager;
import dev.sello.secrets.registry.Registry;
import dev.sello.secrets.registry.RegistryFiles;
import dev.sello.store.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sello secrets} commands for the store and its manager. */
final class StoreCommands {
    private StoreCommands() {}

    static List<Subcommand> all(Terminal terminal) {
        return List.of(
                new Init(terminal),
                new Passwd(terminal),
                new Convert(terminal),
                new Backup(terminal),
                new Restore(terminal),
                new Serve(terminal),
                new Lock(terminal),
                new Unlock(terminal),
                new Status(terminal));
    }

    @Command(name = "init", description = "Create the registry, encrypted under a master password.")
    private static final class Init extends RegistryCommand {
        @Option(names = "--plaintext", description = "Do not encrypt it.")
        private boolean plaintext;

        Init(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            registry().create(!plaintext);
            terminal.println("Created " + registry().files().database() + ".");
            return Exit.DONE;
        }
    }

    @Command(
            name = "passwd",
            description = "Change the master password. With two --password-file flags, the second is the new one.")
    private static final class Passwd extends RegistryCommand {
        Passwd(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            if (!registry().status().encrypted()) {
                throw new Failure(
                        Kind.USAGE,
                        "There is no encrypted registry.",
                        "Use sello secrets init, or sello secrets convert encrypted.");
            }
            Registry asking = passwordFiles.all().size() == 1 ? parts(List.of()).registry() : registry();
            registry().rekey(() -> Optional.of(asking.newPassword()));
            terminal.println("Changed the password. Earlier backups keep the old one.");
            return Exit.DONE;
        }
    }

    @Command(name = "convert", description = "Encrypt the registry, or store it as plain text.")
    private static final class Convert extends RegistryCommand {
        enum To {
            ENCRYPTED,
            PLAINTEXT
        }

        @Parameters(paramLabel = "encrypted|plaintext", description = "What to convert to.")
        private To to = To.ENCRYPTED;

        Convert(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            Registry.Status status = registry().status();
            if (!status.exists() || status.encrypted() != (to == To.ENCRYPTED)) {
                registry()
                        .rekey(() -> to == To.ENCRYPTED && status.exists()
                                ? Optional.of(registry().newPassword())
                                : Optional.empty());
            }
            terminal.println(
                    to == To.ENCRYPTED
                            ? "The registry is encrypted. Earlier backups are as they were."
                            : "The registry is plain text.");
            return Exit.DONE;
        }
    }

    @Command(name = "backup", description = "Copy the registry to a new file, as encrypted as it is.")
    private static final class Backup extends RegistryCommand {
        @Parameters(paramLabel = "FILE", description = "Where to write it.")
        private Path file = Path.of("");

        Backup(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            registry().backUp(file);
            terminal.println("Wrote " + file + ".");
            return Exit.DONE;
        }
    }

    @Command(name = "restore", description = "Replace the registry with a backup, and keep the present one beside it.")
    private static final class Restore extends RegistryCommand {
        @Parameters(paramLabel = "FILE", description = "The backup.")
        private Path file = Path.of("");

        Restore(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            String kept = registry().restore(file);
            terminal.println("Restored " + file + "."
                    + (kept.isEmpty()
                            ? ""
                            : " The previous registry is in " + kept + "; delete it once you no longer need it."));
            return Exit.DONE;
        }
    }

    @Command(name = "serve", description = "Run the manager without a window, until it is stopped.")
    private static final class Serve extends RegistryCommand {
        Serve(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            registry().search("", 0); // refuses a missing, damaged or newer registry
            Registry.Status before = registry().status();
            // Unlocked first, so that no client meets a manager that is about to be.
            if (before.locked()
                    && !before.manager()
                    && (terminal.typing() || !passwordFiles.all().isEmpty())) {
                registry().unlock();
            }
            Manager manager = registry()
                    .startManager(Duration.ofMinutes(settings().get(Setting.REGISTRY_IDLE)))
                    .orElseThrow(() -> new Failure(
                            Kind.USAGE, "A secrets manager is running already.", "See sello secrets status."));
            Runtime.getRuntime().addShutdownHook(new Thread(manager::close));
            Registry.Status status = registry().status();
            if (!status.encrypted()) {
                terminal.warn(PLAIN_TEXT);
            }
            terminal.println("Serving on " + registry().files().socket()
                    + (status.locked() ? ", locked until sello secrets unlock." : "."));
            return new CompletableFuture<Integer>().join();
        }
    }

    @Command(name = "lock", description = "Make the manager forget the key.")
    private static final class Lock extends RegistryCommand {
        Lock(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            registry().lock();
            terminal.println(registry().status().locked() ? "Locked." : "There is no encrypted registry to lock.");
            return Exit.DONE;
        }
    }

    @Command(name = "unlock", description = "Give the running manager the password.")
    private static final class Unlock extends RegistryCommand {
        Unlock(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            Registry.Status status = registry().status();
            if (!status.manager()) {
                throw new Failure(Kind.USAGE, "No secrets manager is running.", "Start one with sello secrets serve.");
            }
            if (status.encrypted() && (status.locked() || !passwordFiles.all().isEmpty())) {
                registry().unlock();
            }
            terminal.println("Unlocked.");
            return Exit.DONE;
        }
    }

    @Command(name = "status", description = "Show the registry's state, and where its socket is.")
    private static final class Status extends RegistryCommand {
        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        Status(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() throws IOException {
            Registry.Status status = registry().status();
            RegistryFiles files = registry().files();
            if (json) {
                JsonOutput.print(
                        terminal.out(),
                        Json.object(
                                "exists",
                                status.exists(),
                                "encrypted",
                                status.encrypted(),
                                "locked",
                                status.locked(),
                                "manager",
                                status.manager(),
                                "secrets",
                                status.secrets(),
                                "file",
                                files.database().toString(),
                                "socket",
                                files.socket().toString()));
            } else {
                terminal.table(List.of(
                        List.of(
                                "Registry",
                                status.exists()
                                        ? files.database() + ", " + Units.count(status.secrets(), "secret")
                                        : "none; create one with sello secrets init"),
                        List.of(
                                "State",
                                !status.exists()
                                        ? "-"
                                        : !status.encrypted()
                                                ? "plain text"
                                                : status.locked() ? "encrypted, locked" : "encrypted, unlocked"),
                        List.of("Manager", status.manager() ? "running" : "not running"),
                        List.of("Socket", files.socket().toString())));
            }
            return Exit.DONE;
        }
    }
}
