package dev.sello.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.files.OperatingSystem;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** Asks on the controlling terminal, so that it works while input or output is piped. */
final class TtyPrompt implements Terminal.Prompt {
    private static final String TTY = "/dev/tty";

    @Override
    public Optional<String> line(String question) {
        return OperatingSystem.current() == OperatingSystem.WINDOWS
                ? Optional.ofNullable(System.console()).map(console -> console.readLine("%s", question))
                : ask(question, false);
    }

    @Override
    public Optional<String> hidden(String question) {
        return OperatingSystem.current() == OperatingSystem.WINDOWS
                ? Optional.ofNullable(System.console())
                        .map(console -> console.readPassword("%s", question))
                        .map(String::new)
                : ask(question, true);
    }

    private static Optional<String> ask(String question, boolean hidden) {
        try (InputStream in = new FileInputStream(TTY);
                OutputStream out = new FileOutputStream(TTY)) {
            Thread restore = new Thread(() -> stty("echo"));
            if (hidden) {
                Runtime.getRuntime().addShutdownHook(restore);
                stty("-echo");
            }
            try {
                out.write(question.getBytes(UTF_8));
                return readLine(in);
            } finally {
                if (hidden) {
                    stty("echo");
                    Runtime.getRuntime().removeShutdownHook(restore);
                    out.write('\n');
                }
            }
        } catch (IOException noTerminal) {
            return Optional.empty();
        }
    }

    /** Unbuffered, so that lines typed ahead are left for the next question. */
    private static Optional<String> readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int b = in.read(); b != '\n'; b = in.read()) {
            if (b < 0) {
                return Optional.empty();
            }
            line.write(b);
        }
        return Optional.of(line.toString(UTF_8));
    }

    private static void stty(String mode) {
        try {
            new ProcessBuilder("stty", mode)
                    .redirectInput(new File(TTY))
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new Failure(Kind.PASSWORD, "The terminal cannot hide what is typed.", "Use --password-file.");
        }
    }
}
