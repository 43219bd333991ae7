package dev.sello.cli.terminal;

import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.password.Passwords;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes passwords from files, or else from a hidden prompt. */
public final class TerminalPasswords implements Passwords {
    private static final int TRIES = 4;

    private final Terminal terminal;
    private final List<Path> files;
    private @Nullable List<String> fromFiles;

    public TerminalPasswords(Terminal terminal, List<Path> files) {
        this.terminal = terminal;
        this.files = files;
    }

    /** Read once, since a file may be a pipe. */
    private synchronized List<String> fromFiles() {
        if (fromFiles == null) {
            fromFiles = files.stream()
                    .map(file ->
                            TextFile.read(file, 1).text().lines().findFirst().orElse(""))
                    .toList();
        }
        return fromFiles;
    }

    @Override
    public <T> T unlock(String what, Function<String, Optional<T>> attempt) {
        if (!files.isEmpty()) {
            return fromFiles().stream()
                    .map(attempt)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElseThrow(() -> new Failure(
                            Kind.PASSWORD,
                            "Wrong password for " + what + ".",
                            "Check the first line of the --password-file."));
        }
        for (int tries = 1; tries <= TRIES; tries++) {
            Optional<T> opened = attempt.apply(
                    ask((tries == 1 ? "Password for " + what : "Wrong password. Try again") + ": ", what));
            if (opened.isPresent()) {
                return opened.get();
            }
        }
        throw new Failure(
                Kind.PASSWORD, "Wrong password for " + what + ", " + TRIES + " times.", "Nothing was changed.");
    }

    @Override
    public String create(String what) {
        String password = files.isEmpty()
                ? ask("New password for " + what + ": ", what)
                : fromFiles().get(fromFiles().size() - 1);
        if (password.isEmpty()) {
            throw new Failure(Kind.PASSWORD, "The password is empty.", "Nothing was changed.");
        }
        if (files.isEmpty() && !password.equals(ask("The same again: ", what))) {
            throw new Failure(Kind.PASSWORD, "The two passwords differ.", "Nothing was changed.");
        }
        return password;
    }

    private String ask(String question, String what) {
        return terminal.prompt()
                .hidden(question)
                .orElseThrow(() -> new Failure(
                        Kind.PASSWORD,
                        "A password is needed for " + what + ".",
                        "Run this on a terminal, or pass --password-file FILE."));
    }
}
