package dev.sello.cli.terminal;

import dev.sello.platform.process.OperatingSystem;
import dev.sello.platform.process.Programs;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the user's command with more environment variables. Those that exist already win. */
public final class ChildProcess {
    private static final String CALLER_LOCALE = "SELLO_CALLER_LC_ALL";

    private ChildProcess() {}

    public static int run(Terminal terminal, List<String> command, Map<String, String> variables) {
        Path folder = terminal.workingFolder().toAbsolutePath();
        List<String> words = new ArrayList<>(command);
        words.set(0, Programs.locate(command.get(0), OperatingSystem.current(), terminal.environment(), folder));
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).inheritIO();
        Map<String, String> environment = builder.environment();
        variables.forEach((name, value) -> {
            if (value.indexOf(0) >= 0) {
                throw new Failure(
                        Kind.VARIABLE,
                        name + " holds a NUL character, which an environment variable cannot.",
                        "Change the value.");
            }
            environment.putIfAbsent(name, terminal.environment().getOrDefault(name, value));
        });
        // The launcher may have changed the locale for Java's sake.
        String locale = environment.remove(CALLER_LOCALE);
        if (locale != null) {
            environment.compute("LC_ALL", (name, ours) -> locale.isEmpty() ? variables.get(name) : locale);
        }
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new Failure(
                    Kind.USAGE, "Cannot run " + command.get(0) + ".", "Check that it exists and is executable.");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            process.destroy();
            process.onExit().join();
        }));
        return process.onExit().join().exitValue();
    }
}
