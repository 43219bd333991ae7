package dev.sello.script.sandbox;

import static java.util.Objects.requireNonNull;

import com.caoccao.javet.enums.JSRuntimeType;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.loader.JavetLibLoader;
import dev.sello.http.Cancellation;
import dev.sello.platform.files.Unpacked;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Keeps the script processes. The first starts with the first script, and another only while all are busy. */
public final class ScriptEngine {
    private final Path cache;
    private final Deque<ScriptProcess> idle = new ConcurrentLinkedDeque<>();

    public ScriptEngine(Path cache) {
        this.cache = cache;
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
            Tree result = process.run(realm, source, job, host);
            if (running.getAndSet(false)) {
                idle.push(process);
            }
            return result;
        } finally {
            if (running.getAndSet(false)) {
                process.kill();
            }
        }
    }

    private ScriptProcess take() throws IOException {
        for (ScriptProcess process = idle.poll(); process != null; process = idle.poll()) {
            if (process.isAlive()) {
                return process;
            }
        }
        try {
            URL library = JavetLibLoader.class.getResource(new JavetLibLoader(JSRuntimeType.V8).getResourceFileName());
            if (library == null) {
                throw unsupported();
            }
            return new ScriptProcess(
                    requireNonNull(Unpacked.file(cache, library).getParent()));
        } catch (JavetException e) {
            throw unsupported();
        }
    }

    private static Failure unsupported() {
        return new Failure(
                Kind.SCRIPT,
                "This build has no script engine for this system.",
                "Build Sello here, or send with --no-scripts.");
    }
}
