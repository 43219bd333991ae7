package dev.sello.ui.window;

import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * A signal makes JavaFX dispose of its renderer while the window is still drawing, and JavaFX prints what then fails
 * straight to the error stream. So once the process is ending, only Sello's own last words are printed.
 */
final class Shutdown {
    private final PrintStream errors;

    private Shutdown(PrintStream errors) {
        this.errors = errors;
    }

    /** Call it before JavaFX starts. */
    static Shutdown quiet() {
        PrintStream errors = System.err;
        System.setErr(new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int value) {
                        write(new byte[] {(byte) value}, 0, 1);
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) {
                        if (!hasBegun()) {
                            errors.write(bytes, offset, length);
                        }
                    }
                },
                true,
                Charset.defaultCharset()));
        return new Shutdown(errors);
    }

    /** Hooks run in no order, so a flag set by one of Sello's could come too late. */
    private static boolean hasBegun() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException inProgress) {
            return true;
        }
    }

    /** Never returns once the process is ending: what failed then is no fault to report, nor a reason for another exit code. */
    static void yieldIfBegun() {
        while (hasBegun()) {
            LockSupport.park();
        }
    }

    /** Does the work when the process ends, and prints its problems. */
    void finishWith(Supplier<List<Problem>> work) {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> lastWords(work).forEach(problem -> errors.println(problem.describe()))));
    }

    private static List<Problem> lastWords(Supplier<List<Problem>> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            return List.of(Failure.problemOf(e));
        }
    }
}
