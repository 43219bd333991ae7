package dev.sello;

import dev.sello.app.Desktop;
import dev.sello.cli.Cli;
import dev.sello.cli.terminal.Terminal;
import dev.sello.http.ClientWarmUp;
import dev.sello.platform.process.Threads;
import dev.sello.ui.window.FxDesktop;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ClassArchive archive = new ClassArchive();
        if (args.length > 0 && (args[0].equals("send") || args[0].equals("run"))) {
            Threads.start("warm-up", ClientWarmUp::run);
        }
        Desktop desktop = (purpose, paths) -> new FxDesktop(System.getenv(), archive::buildSoon).open(purpose, paths);
        int exitCode = new Cli(Terminal.system(), desktop).run(args);
        archive.finish(exitCode == 0);
        System.exit(exitCode);
    }
}
