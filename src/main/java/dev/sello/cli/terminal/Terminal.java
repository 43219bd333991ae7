package dev.sello.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.content.page.Printable;
import dev.sello.problem.Problem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The process's surroundings, which tests replace.
 *
 * @param interactive whether standard output is a terminal
 * @param typing whether standard input is one
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Map<String, String> environment,
        Path workingFolder,
        boolean interactive,
        boolean typing,
        Prompt prompt) {
    /** Asks the person at the terminal. Answers are empty if there is none. */
    public interface Prompt {
        Optional<String> line(String question);

        Optional<String> hidden(String question);

        /** A hidden answer of any length, which may be pasted with its line ends. */
        default Optional<String> value(String question) {
            return hidden(question);
        }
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
                told == null ? System.console() != null : told.contains("out"),
                told == null ? System.console() != null : told.contains("in"),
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
        print(Printable.of(line) + "\n");
    }

    /** Prints rows with their columns lined up. */
    public void table(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        rows.forEach(row -> println(IntStream.range(0, widths.length)
                .filter(column -> widths[column] > 0)
                .mapToObj(column -> row.get(column)
                        + " ".repeat(widths[column] - row.get(column).length()))
                .collect(joining("  "))
                .stripTrailing()));
    }

    /** Says something to the person, apart from the output that a script reads. */
    public void note(String line) {
        err.println(Printable.of(line));
    }

    /** Shows how far slow work is, on a terminal only. */
    public void progress(String what, int done, int total) {
        if ((interactive || typing) && total > 4) {
            err.print(done < total ? "\r" + what + ": " + done + " of " + total : "\r\u001b[K");
        }
    }

    /** False without asking if nobody is there. */
    public boolean confirms(String question) {
        return typing && prompt.line(question + " [y/N] ").orElse("").strip().matches("(?i)y|yes");
    }

    public void warn(Problem problem) {
        err.println(Printable.of((problem.place() == null ? "" : problem.place() + ": ") + "warning: "
                + (problem.message() + " " + problem.hint()).strip()));
    }

    /** Prints a problem as two lines, and returns the exit code for it. */
    public int fail(Problem problem) {
        err.println(Printable.of(problem.place() == null ? "sello: " + problem.message() : problem.located()));
        if (!problem.hint().isEmpty()) {
            err.println("  " + Printable.of(problem.hint()));
        }
        return Exit.of(problem);
    }

    @Override
    public String toString() {
        return "Terminal";
    }
}
