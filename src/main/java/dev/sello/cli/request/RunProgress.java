package dev.sello.cli.request;

import dev.sello.cli.terminal.Terminal;
import dev.sello.runner.RunResult;
import java.time.Duration;

/** A line below a long run's results that counts them, on a terminal only. */
final class RunProgress {
    private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private int total;
    private int done;
    private int failed;
    private boolean shown;

    RunProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    synchronized void planned(int count) {
        total = count;
    }

    synchronized void count(RunResult result) {
        done++;
        failed += result.passed() ? 0 : 1;
        if (terminal.interactive() && System.nanoTime() - start > QUIET_NANOS) {
            // The cursor goes back to the line's start, so that a script's output replaces the line.
            terminal.err()
                    .print("\u001b[K" + done + " of " + Math.max(done, total)
                            + (failed == 0 ? "" : ", " + failed + " failed") + "\r");
            shown = true;
        }
    }

    /** Before anything else is printed. */
    synchronized void clear() {
        if (shown) {
            terminal.err().print("\u001b[K");
            shown = false;
        }
    }
}
