package dev.sello.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.process.OperatingSystem;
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
    private final String tty;
    private final String stty;

    private enum Mode {
        SHOWN,
        HIDDEN,
        VALUE
    }

    TtyPrompt() {
        this("/dev/tty", "stty");
    }

    TtyPrompt(String tty, String stty) {
        this.tty = tty;
        this.stty = stty;
    }

    @Override
    public Optional<String> line(String question) {
        return OperatingSystem.current() == OperatingSystem.WINDOWS
                ? Optional.ofNullable(System.console()).map(console -> console.readLine("%s", question))
                : ask(question, Mode.SHOWN);
    }

    @Override
    public Optional<String> hidden(String question) {
        return OperatingSystem.current() == OperatingSystem.WINDOWS
                ? Optional.ofNullable(System.console())
                        .map(console -> console.readPassword("%s", question))
                        .map(String::new)
                : ask(question, Mode.HIDDEN);
    }

    @Override
    public Optional<String> value(String question) {
        return OperatingSystem.current() == OperatingSystem.WINDOWS ? hidden(question) : ask(question, Mode.VALUE);
    }

    private Optional<String> ask(String question, Mode mode) {
        boolean hidden = mode != Mode.SHOWN;
        try (InputStream in = new FileInputStream(tty);
                OutputStream out = new FileOutputStream(tty)) {
            Thread restore = new Thread(() -> leave(mode));
            if (hidden) {
                Runtime.getRuntime().addShutdownHook(restore);
                if (!stty(mode == Mode.VALUE ? "-echo -icanon min 1 time 0" : "-echo")) {
                    Runtime.getRuntime().removeShutdownHook(restore);
                    leave(mode);
                    throw new Failure(Kind.PASSWORD, "The terminal cannot hide what is typed.", "Use --password-file.");
                }
                markPastes(mode, true);
            }
            try {
                out.write(question.getBytes(UTF_8));
                return mode == Mode.VALUE ? TypedValue.read(in) : readLine(in);
            } finally {
                if (hidden) {
                    leave(mode);
                    Runtime.getRuntime().removeShutdownHook(restore);
                    out.write('\n');
                }
            }
        } catch (IOException noTerminal) {
            return Optional.empty();
        }
    }

    private void leave(Mode mode) {
        markPastes(mode, false);
        stty(mode == Mode.VALUE ? "echo icanon" : "echo");
    }

    /** Asks the terminal to put marks round pasted text, or to stop. */
    private void markPastes(Mode mode, boolean on) {
        if (mode == Mode.VALUE && !System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
            try (OutputStream out = new FileOutputStream(tty)) {
                out.write(("\u001b[?2004" + (on ? 'h' : 'l')).getBytes(UTF_8));
            } catch (IOException hungUp) {
                // Reading fails next, and that is reported.
            }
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

    private boolean stty(String settings) {
        try {
            return new ProcessBuilder((stty + " " + settings).split(" ", -1))
                            .redirectInput(new File(tty))
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
