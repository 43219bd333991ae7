package dev.sello.cli;

import dev.sello.files.DataFolders;
import dev.sello.run.Engine;
import dev.sello.settings.Settings;
import dev.sello.settings.SettingsFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What every command has: the terminal, the data folders, the settings and {@code --help}. */
public abstract class Subcommand implements Callable<Integer> {
    final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    final DataFolders folders() {
        return DataFolders.from(terminal.environment());
    }

    final Settings settings() {
        SettingsFile.Loaded loaded = new SettingsFile(folders()).load();
        loaded.problems().forEach(terminal::warn);
        return loaded.settings();
    }

    final Engine engine(List<Path> passwordFiles) {
        return new Engine(folders(), terminal.environment(), new TerminalPasswords(terminal, passwordFiles));
    }
}
