package dev.sello.script.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.process.Threads;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One script process, which runs one script at a time. Killing it is what stops a script, whatever that is doing. */
final class ScriptProcess {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final Place PIPE = new Place("the script process", 0, 0);
    private static final ScheduledThreadPoolExecutor DEADLINES =
            new ScheduledThreadPoolExecutor(1, Threads.named("script-deadline"));

    static {
        DEADLINES.setRemoveOnCancelPolicy(true);
    }

    private final Process process;
    private final BufferedReader in;
    private final Writer out;
    private volatile boolean outOfTime;

    ScriptProcess(Path libraryFolder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-cp",
                System.getProperty("java.class.path"),
                V8Main.class.getName(),
                libraryFolder.toString());
        process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        in = process.inputReader(UTF_8);
        out = process.outputWriter(UTF_8);
    }

    /** Returns the script's last message. The time that Sello takes to reply does not count against the script. */
    Tree run(String realm, String source, Map<String, @Nullable Object> job, ScriptHost host) throws IOException {
        write(realm + "\n" + Json.write(source) + "\n" + Json.write(job));
        long left = TIME_LIMIT.toNanos();
        while (true) {
            long start = System.nanoTime();
            String line = read(left);
            left -= System.nanoTime() - start;
            Tree message = Json.parse(line.substring(1), PIPE);
            switch (line.charAt(0)) {
                case '?' -> write(Json.write(reply(host, message)));
                case '!' -> host.receive(message);
                default -> {
                    return message;
                }
            }
        }
    }

    private static Map<String, @Nullable Object> reply(ScriptHost host, Tree message) throws IOException {
        try {
            return Json.object("value", host.receive(message).value());
        } catch (Failure failure) {
            return Json.object("error", failure.problem().message());
        }
    }

    private String read(long patienceNanos) {
        Future<?> deadline = DEADLINES.schedule(
                () -> {
                    outOfTime = true;
                    kill();
                },
                patienceNanos,
                TimeUnit.NANOSECONDS);
        try {
            String line = in.readLine();
            if (line == null || outOfTime) {
                throw ended();
            }
            return line;
        } catch (IOException e) {
            throw ended();
        } finally {
            deadline.cancel(false);
        }
    }

    private void write(String text) {
        try {
            out.write(text + "\n");
            out.flush();
        } catch (IOException e) {
            throw ended();
        }
    }

    private Failure ended() {
        return outOfTime
                ? new Failure(
                        Kind.SCRIPT,
                        "The script ran past the time limit of " + TIME_LIMIT.toSeconds() + " s.",
                        "Look for a loop that does not end.")
                : new Failure(Kind.SCRIPT, "The script process ended unexpectedly.", "Send again to start a new one.");
    }

    boolean isAlive() {
        return process.isAlive() && !outOfTime;
    }

    void kill() {
        process.destroyForcibly();
    }
}
