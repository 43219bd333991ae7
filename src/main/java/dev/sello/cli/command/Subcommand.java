package dev.sello.cli.command;

import dev.sello.app.Parts;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.cli.terminal.TerminalPasswords;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.send.context.RequestContext;
import dev.sello.store.settings.Settings;
import dev.sello.store.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What every command has: the terminal, the data folders, the settings and {@code --help}. */
public abstract class Subcommand implements Callable<Integer> {
    public final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    protected Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    public final DataFolders folders() {
        return DataFolders.from(terminal.environment());
    }

    protected final Settings settings() {
        SettingsFile.Loaded loaded = new SettingsFile(folders()).load();
        loaded.problems().forEach(terminal::warn);
        return loaded.settings();
    }

    protected final Parts parts(List<Path> passwordFiles) {
        Parts parts = Parts.build(folders(), terminal.environment(), new TerminalPasswords(terminal, passwordFiles));
        parts.tokens().onSignIn(prompt -> terminal.note(prompt.instruction()));
        return parts;
    }

    /** Prints the warnings of the {@code .env} files in use. */
    protected final void review(RequestContext context, Keyring keyring) {
        context.warnings().forEach(terminal::warn);
        context.files().forEach(file -> offerToLock(file.path(), crypt(keyring)));
    }

    protected final void offerToLock(Path file, EnvCrypt crypt) {
        if (Unlocked.wasLeftOpen(file, folders())) {
            terminal.warn(Unlocked.leftOpen(file));
            if (terminal.confirms("Lock it now?")) {
                lock(Unlocked.resume(file, folders(), crypt), file);
            }
        }
    }

    /** Returns the exit code. */
    protected final int lock(Unlocked unlocked, Path file) {
        Unlocked.Closed closed = unlocked.close();
        closed.warnings().forEach(terminal::warn);
        terminal.note(closed.whole() ? "Encrypted " + file + " again." : "Not all of " + file + " is encrypted again.");
        return closed.whole() ? Exit.DONE : Exit.CHECK_FAILED;
    }

    protected final EnvCrypt crypt(Keyring keyring) {
        return new EnvCrypt(keyring, terminal.environment(), (done, total) -> terminal.progress("Values", done, total));
    }

    /** A value from a hidden prompt or, if input is piped, all of that but a last line end. */
    protected final String readValue(String name) throws IOException {
        return withoutLineEnd(readInput(name));
    }

    protected static String withoutLineEnd(String input) {
        return input.replaceFirst("\r?\n\\z", "");
    }

    protected final String readInput(String name) throws IOException {
        if (terminal.typing()) {
            return terminal.prompt()
                    .value("Value of " + name + ": ")
                    .orElseThrow(() -> new Failure(Kind.USAGE, "No value was entered.", "Nothing was changed."));
        }
        Place place = new Place("standard input", 0, 0);
        TextFile input = TextFile.read(terminal.in(), place, EnvDocument.MAX_MEBIBYTES);
        input.encodingWarning(place).ifPresent(terminal::warn);
        return input.text();
    }
}
