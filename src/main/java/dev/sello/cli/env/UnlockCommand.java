package dev.sello.cli.env;

import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.secrets.envcrypt.ProjectList;
import dev.sello.secrets.envcrypt.Unlocked;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello env unlock}. */
@Command(
        name = "unlock",
        description = "Decrypt a file in place for a while, for other programs, and then encrypt it again.")
final class UnlockCommand extends DecryptingCommand {
    private static final Pattern AMOUNT = Pattern.compile("([0-9]{1,6})(ms|s|m|h)");

    @Parameters(
            paramLabel = "FILE|PROJECT",
            arity = "0..1",
            description = "A .env file, or a name from the project list.")
    private @Nullable String named;

    @Option(names = "--for", paramLabel = "DURATION", description = "How long, as in 30s, 1m, 2m or 5m.")
    private @Nullable String duration;

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "The project list, instead of the nearest .envcrypt or ~/.envcrypt.")
    private @Nullable Path listFile;

    private @Nullable Integer exit;

    UnlockCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Optional<Duration> given = Optional.ofNullable(duration).map(UnlockCommand::parse);
        ProjectList list = UnlockListCommand.list(listFile, this);
        UnlockMenu menu = new UnlockMenu(terminal, list);
        Path file = envFileAt(target(list, menu));
        Unlocked.requireNotOpen(file, folders());
        EnvDocument document = open(file);
        if (Form.of(document) == Form.PLAIN) {
            if (Unlocked.wasLeftOpen(file, folders())
                    || !terminal.confirms(file + " has no encrypted values. Encrypt it with a password?")) {
                throw new Failure(
                        Kind.USAGE,
                        Place.of(file),
                        "The file has no encrypted values.",
                        "Encrypt it with sello env encrypt --in-place.");
            }
            document.edit(now -> crypt().encrypt(now, Form.PASSWORD, key -> true))
                    .ifPresent(terminal::warn);
            terminal.note("Encrypted " + file + ".");
            return Exit.DONE;
        }
        Duration length = given.orElseGet(() -> terminal.typing() ? menu.duration() : Duration.ofMinutes(1));
        return hold(Unlocked.prepare(file, folders(), crypt()), file, length);
    }

    private static Path envFileAt(Path fileOrFolder) {
        return Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(EnvFiles.BASE) : fileOrFolder;
    }

    private Path target(ProjectList list, UnlockMenu menu) {
        if (named != null) {
            Path path = terminal.workingFolder().resolve(folders().expand(named));
            return Files.isRegularFile(path)
                    ? path
                    : list.find(named).map(ProjectList.Project::path).orElse(path);
        }
        return terminal.typing()
                ? menu.choose()
                : list.preferred()
                        .map(ProjectList.Project::path)
                        .orElseThrow(() -> new Failure(
                                Kind.USAGE,
                                "No file is named, and there is no default project.",
                                "Name a file, or add a project with sello env projects add."));
    }

    /** Both the end of the time and a signal come here, perhaps at once. */
    private synchronized int lockOnce(Unlocked unlocked, Path file) {
        if (exit == null) {
            terminal.err().print(terminal.interactive() ? "\r\u001b[K" : "");
            try {
                exit = lock(unlocked, file);
            } catch (Failure failure) {
                exit = terminal.fail(failure.problem());
            }
        }
        return exit;
    }

    private int hold(Unlocked unlocked, Path file, Duration length) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> lockOnce(unlocked, file)));
        unlocked.open().ifPresent(terminal::warn);
        long end = System.nanoTime() + length.toNanos();
        terminal.note("Decrypted " + file + " for "
                + length.toString().substring(2).toLowerCase(Locale.ROOT) + ". Ctrl+C locks it sooner.");
        for (long left = length.toNanos(); left > 0; left = end - System.nanoTime()) {
            long seconds = (long) Math.ceil(left / 1e9);
            if (terminal.interactive()) {
                terminal.err().printf("\rLocking in %d:%02d ", seconds / 60, seconds % 60);
            } else if (seconds % 30 == 0) {
                terminal.note("Locking in " + seconds + " s.");
            }
            LockSupport.parkNanos(left - (seconds - 1) * 1_000_000_000);
        }
        return lockOnce(unlocked, file);
    }

    private static Duration parse(String text) {
        Duration total = AMOUNT.matcher(text)
                .results()
                .map(amount -> Duration.of(
                        Long.parseLong(amount.group(1)),
                        switch (amount.group(2)) {
                            case "ms" -> ChronoUnit.MILLIS;
                            case "s" -> ChronoUnit.SECONDS;
                            case "m" -> ChronoUnit.MINUTES;
                            default -> ChronoUnit.HOURS;
                        }))
                .reduce(Duration.ZERO, Duration::plus);
        if (total.isZero() || !AMOUNT.matcher(text).replaceAll("").isEmpty()) {
            throw new Failure(Kind.USAGE, "--for needs a duration with its unit.", "Write it like 30s, 1m or 1h30m.");
        }
        return total;
    }

    @Command(name = "lock", description = "Encrypt a file again that a killed unlock left open.")
    static final class Lock extends DecryptingCommand {
        @Parameters(paramLabel = "FILE", description = "The .env file, or its folder.")
        private Path named = Path.of("");

        Lock(Terminal terminal) {
            super(terminal);
        }

        @Override
        public Integer call() {
            Path file = envFileAt(named);
            tidyBeside(file);
            Unlocked.requireNotOpen(file, folders());
            if (!Unlocked.wasLeftOpen(file, folders())) {
                throw new Failure(
                        Kind.USAGE,
                        Place.of(file),
                        "No unlock has left this file open.",
                        "To encrypt it, use sello env encrypt --in-place.");
            }
            return lock(Unlocked.resume(file, folders(), crypt()), file);
        }
    }
}
