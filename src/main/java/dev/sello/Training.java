package dev.sello;

import dev.sello.app.Desktop;
import dev.sello.cli.Cli;
import dev.sello.cli.terminal.Terminal;
import dev.sello.ui.window.FxDesktop;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * What packaging runs so that Java can record an ahead-of-time cache: the usual commands, against {@link TrainingServer}.
 * Java loads every class of a cache at each start, so each cache gets only what its commands need.
 */
public final class Training {
    static final String PLAIN = "plain.cartero";
    static final String RICH = "rich.cartero";
    static final String SECURE = "secure.cartero";
    static final String CHECKED = "checked.cartero";

    private static final Duration WINDOW_WORK = Duration.ofSeconds(3);

    private Training() {}

    /** Takes the command that the launcher was given. Each training ends in {@link Main}, to have that in the cache too. */
    public static void main(String[] args) {

        run("send", List.of(args).contains(PLAIN) ? RICH : SECURE);
        if (List.of(args).contains("run")) {
            run("send", PLAIN, "-i");
            run("run", PLAIN, CHECKED, "--repeat", "2", "--junit", "training.xml");
        } else if (Desktop.hasDisplay(System.getenv())) {
            run(SECURE);
        }
        Main.main(new String[] {"send", PLAIN});
    }

    private static void run(String... command) {
        Desktop desktop = (purpose, paths) -> new FxDesktop(System.getenv(), Training::leaveSoon).open(purpose, paths);
        int exitCode = new Cli(Terminal.system(), desktop).run(command);
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    private static void leaveSoon() {
        LockSupport.parkNanos(WINDOW_WORK.toNanos());
        Main.main(new String[] {"send", PLAIN});
    }
}
