package dev.sello.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.problem.Problem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The process's surroundings, which tests replace.
 *
 * @param interactive whether standard output is a terminal
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Map<String, String> environment,
        Path workingFolder,
        boolean interactive,
        Prompt prompt) {
    /** Asks the person at the terminal. Answers are empty if there is none. */
    public interface Prompt {
        Optional<String> line(String question);

        Optional<String> hidden(String question);
    }

    @SuppressWarnings("SystemConsoleNull") // only the fallback on Windows
    public static Terminal system() {
        // The launcher knows; Java cannot tell a redirected output from a redirected input.
        String told = System.getProperty("sello.terminal");
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                System.getenv(),
                Path.of(""),
                told == null ? System.console() != null : Boolean.parseBoolean(told),
                new TtyPrompt());
    }

    public boolean colours() {
        return interactive
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    public void print(String text) {
        try {
            out.write(text.getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Prints one line, with any control character in it made harmless. */
    public void println(String line) {
        print(Ansi.harmless(line) + "\n");
    }

    public void warn(Problem problem) {
        err.println(Ansi.harmless((problem.place() == null ? "" : problem.place() + ": ") + "warning: "
                + (problem.message() + " " + problem.hint()).strip()));
    }

    /** Prints a problem as two lines, and returns the exit code for it. */
    public int fail(Problem problem) {
        err.println(Ansi.harmless(problem.place() == null ? "sello: " + problem.message() : problem.located()));
        if (!problem.hint().isEmpty()) {
            err.println("  " + Ansi.harmless(problem.hint()));
        }
        return Exit.of(problem);
    }

    @Override
    public String toString() {
        return "Terminal";
    }
}
