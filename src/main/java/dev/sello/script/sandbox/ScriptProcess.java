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
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One script process, which runs one script at a time. Killing it is what stops a script, whatever that is doing. */
final class ScriptProcess {
    private static final Duration START_LIMIT = Duration.ofMinutes(1);
    /** Besides the watch's own code, the signals with which V8 ends a process whose heap is full: ILL, TRAP and ABRT. */
    private static final Set<Integer> OUT_OF_MEMORY = Set.of(Watchdog.OUT_OF_MEMORY, 132, 133, 134);
    /** What may wait for a server or a password. */
    private static final Set<String> UNTIMED = Set.of("send", "run", "get", "expand");

    /** One slow beat costs less than a timer for each message, which would wake its thread every time. */
    private static final long WATCH_MILLIS = 250;

    private static final Place PIPE = new Place("the script process", 0, 0);
    private static final ScheduledThreadPoolExecutor DEADLINES =
            new ScheduledThreadPoolExecutor(1, Threads.named("script-deadline"));

    static {
        DEADLINES.setRemoveOnCancelPolicy(true);
    }

    private final Process process;
    private final BufferedReader in;
    private final OutputStream out;
    private final Future<?> watch;
    /** By {@link System#nanoTime}, while Sello waits for a line. */
    private volatile @Nullable Long due;

    private volatile boolean outOfTime;
    private boolean started;
    private Duration limit = START_LIMIT;
    private @Nullable Future<?> idleEnd;

    ScriptProcess(Path cache) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:CompileThresholdScaling=0.1",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-Xms8m",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-cp",
                System.getProperty("java.class.path"),
                V8Main.class.getName(),
                cache.toString());
        builder.command().addAll(1, classArchive());
        builder.environment().keySet().removeIf(name -> !name.matches("(?i)TZ|LANG|LC_ALL|LC_CTYPE|SystemRoot"));
        process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        in = process.inputReader(UTF_8);
        out = process.getOutputStream();
        watch = DEADLINES.scheduleWithFixedDelay(this::checkTime, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Returns the script's last message. The time that Sello waits for others does not count against the script. */
    Tree run(String realm, String source, Map<String, @Nullable Object> job, ScriptHost host, Duration timeLimit)
            throws IOException {
        if (idleEnd != null) {
            idleEnd.cancel(false);
        }
        if (!started) {
            String greeting = read(START_LIMIT.toNanos());
            if (!greeting.equals(V8Main.READY)) {
                throw new Failure(Kind.SCRIPT, greeting, "");
            }
            started = true;
        }
        limit = timeLimit;
        write(realm + "\n" + Json.write(Json.object("source", source, "job", job)));
        long left = limit.toNanos();
        while (true) {
            long start = System.nanoTime();
            String line = read(left);
            Tree message = Json.parse(line.substring(1), PIPE);
            switch (line.charAt(0)) {
                case '?' -> {
                    long asked = System.nanoTime();
                    write(Json.write(reply(host, message)));
                    left += UNTIMED.contains(message.text("op")) ? System.nanoTime() - asked : 0;
                }
                case '!' -> host.receive(message);
                default -> {
                    return message;
                }
            }
            left -= System.nanoTime() - start;
        }
    }

    private static Map<String, @Nullable Object> reply(ScriptHost host, Tree message) throws IOException {
        try {
            return Json.object("value", host.receive(message).value());
        } catch (Failure failure) {
            return Json.object(
                    "error",
                    failure.problem().message(),
                    "fatal",
                    failure.problem().kind() == Kind.SCRIPT);
        }
    }

    private String read(long patienceNanos) {
        due = System.nanoTime() + patienceNanos;
        checkTime();
        try {
            String line = in.readLine();
            if (line == null || outOfTime) {
                throw ended();
            }
            return line;
        } catch (IOException e) {
            throw ended();
        } finally {
            due = null;
        }
    }

    private void write(String text) {
        try {
            out.write((text + "\n").getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw ended();
        }
    }

    private Failure ended() {
        if (outOfTime) {
            return new Failure(
                    Kind.SCRIPT,
                    "The script ran past the time limit of " + limit.toSeconds() + " s.",
                    "Look for a loop that does not end.");
        }
        Process ended =
                process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
        return !ended.isAlive() && OUT_OF_MEMORY.contains(ended.exitValue())
                ? new Failure(
                        Kind.SCRIPT,
                        "The script went past the memory limit of " + Watchdog.MEBIBYTES + " MB.",
                        "Look for something that grows without end.")
                : new Failure(Kind.SCRIPT, "The script process ended unexpectedly.", "Send again to start a new one.");
    }

    void whenIdleFor(Duration time, Runnable action) {
        if (idleEnd != null) {
            idleEnd.cancel(false);
        }
        idleEnd = DEADLINES.schedule(action, time.toMillis(), TimeUnit.MILLISECONDS);
    }

    boolean isAlive() {
        return process.isAlive() && !outOfTime;
    }

    void kill() {
        watch.cancel(false);
        process.destroyForcibly();
    }

    /** The package's cache for scripts, or else the archive that Sello started from: the class path is the same. */
    private static List<String> classArchive() {
        if (System.getProperty("sello.classList") != null
                || !System.getProperty("java.vm.info", "").contains("sharing")) {
            return List.of();
        }
        List<String> options = new ArrayList<>();
        if (Boolean.getBoolean("sello.compact")) {
            options.add("-XX:+UseCompactObjectHeaders");
        }
        String trained = System.getProperty("sello.trained");
        String archive = System.getProperty("sello.archive");
        if (trained != null) {
            // Java takes a cache only with the options that it was trained with.
            options.add("--enable-native-access=ALL-UNNAMED");
            options.add("-XX:AOTCache=" + Path.of(trained).resolveSibling("script.aot"));
        } else if (archive != null) {
            options.add("-XX:SharedArchiveFile=" + archive);
        }
        return options;
    }

    private void checkTime() {
        Long end = due;
        if (end != null && System.nanoTime() - end > 0) {
            outOfTime = true;
            kill();
        }
    }
}
