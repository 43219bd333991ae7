package dev.sello.script.sandbox;

import dev.sello.http.Cancellation;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the script processes. The first starts with the first script, and another only while all are busy. */
public final class ScriptEngine implements AutoCloseable {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final Duration IDLE_TIME = Duration.ofMinutes(5);
    private final Path cache;
    private final Duration timeLimit;
    private final Deque<ScriptProcess> idle = new ConcurrentLinkedDeque<>();

    public ScriptEngine(Path cache) {
        this(cache, TIME_LIMIT);
    }

    ScriptEngine(Path cache, Duration timeLimit) {
        this.cache = cache;
        this.timeLimit = timeLimit;
    }
    /** Lets a process start while Sello does other work. */
    public void warmUp() {
        try {
            if (idle.isEmpty()) {
                rest(take());
            }
        } catch (IOException ignored) {
            // The script that needs the process meets this again, and reports it.
        }
    }
    /** Blocks, and returns the script's last message. Scripts of one realm see each other's globals. */
    public Tree run(
            String realm, String source, Map<String, @Nullable Object> job, ScriptHost host, Cancellation cancellation)
            throws IOException {
        ScriptProcess process = take();
        AtomicBoolean running = new AtomicBoolean(true);
        cancellation.onStop(() -> {
            if (running.getAndSet(false)) {
                process.kill();
            }
        });
        try {
            Tree result = process.run(realm, source, job, host, timeLimit);
            if (running.getAndSet(false)) {
                rest(process);
            }
            return result;
        } catch (Failure failure) {
            throw cancellation.reason().map(Failure::new).orElse(failure);
        } finally {
            if (running.getAndSet(false)) {
                process.kill();
            }
        }
    }
    /** Runs nothing. Returns the syntax error as a script's last message has it, which is absent if there is none. */
    public Tree syntaxError(String source) throws IOException {
        return run(V8Main.SYNTAX_ONLY, source, Map.of(), message -> message, new Cancellation())
                .get("error");
    }
    /** Ends the processes that are not running a script. */
    @Override
    public void close() {
        Stream.generate(idle::poll).takeWhile(Objects::nonNull).forEach(ScriptProcess::kill);
    }

    private void rest(ScriptProcess process) {
        process.whenIdleFor(IDLE_TIME, () -> {
            if (idle.remove(process)) {
                process.kill();
            }
        });
        idle.push(process);
    }

    private ScriptProcess take() throws IOException {
        for (ScriptProcess process = idle.poll(); process != null; process = idle.poll()) {
            if (process.isAlive()) {
                return process;
            }
            process.kill();
        }
        return new ScriptProcess(cache);
    }
}
