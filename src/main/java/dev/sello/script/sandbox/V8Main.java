package dev.sello.script.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.caoccao.javet.enums.JSRuntimeType;
import com.caoccao.javet.enums.JavetPromiseRejectEvent;
import com.caoccao.javet.exceptions.JavetCompilationException;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.exceptions.JavetScriptingError;
import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.interop.callback.IJavetDirectCallable;
import com.caoccao.javet.interop.callback.JavetCallbackContext;
import com.caoccao.javet.interop.callback.JavetCallbackType;
import com.caoccao.javet.interop.loader.IJavetLibLoadingListener;
import com.caoccao.javet.interop.loader.JavetLibLoader;
import com.caoccao.javet.interop.options.V8RuntimeOptions;
import com.caoccao.javet.values.V8Value;
import com.caoccao.javet.values.reference.V8ValueFunction;
import com.caoccao.javet.values.reference.V8ValueObject;
import com.caoccao.javet.values.reference.V8ValuePromise;
import dev.sello.problem.Failure;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The script process. A job is two lines on standard input: its realm, and its source and data as JSON. While
 * it runs, each line on standard output is a message, and one that starts with {@code ?} waits for a line in reply.
 */
public final class V8Main {
    /** In place of a realm, it asks only whether the source compiles. */
    static final String SYNTAX_ONLY = "syntax";

    /** The first line of output. Any other says why the process cannot start. */
    static final String READY = "ready";

    private static final int MOST_REALMS = 4;

    private final BufferedReader in =
            new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), UTF_8));
    private final Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    /** Scripts that share cookies and captures share their globals too, and no others do. The last used is last. */
    private final Map<String, V8ValueObject> realms = new LinkedHashMap<>(MOST_REALMS, 1, true);

    /** Made before the first job comes. */
    private @Nullable V8ValueObject spare;

    private V8Main() {}

    /** Takes the cache folder. It ends when its input does, which is when Sello has. */
    public static void main(String[] args) throws IOException, JavetException, InterruptedException {
        Path library;
        try {
            library = V8Library.folder(Path.of(args[0]));
        } catch (Failure failure) {
            System.out.write((failure.problem().describe() + "\n").getBytes(UTF_8));
            System.out.flush();
            return;
        }
        JavetLibLoader.setLibLoadingListener(new IJavetLibLoadingListener() {
            @Override
            public File getLibPath(JSRuntimeType type) {
                return library.toFile();
            }

            @Override
            public boolean isDeploy(JSRuntimeType type) {
                return false;
            }
        });
        V8RuntimeOptions.V8_FLAGS.setUseStrict(false).setMaxHeapSize(Watchdog.MEBIBYTES);
        try {
            new V8Main().serve();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void serve() throws IOException, JavetException, InterruptedException {
        spare = createRealm();
        Watchdog watchdog = new Watchdog(out);
        watchdog.start();
        send(READY);
        while (true) {
            String realm = readLine();
            watchdog.scriptStartedOrEnded();
            run(realm, readLine());
            watchdog.scriptStartedOrEnded();
        }
    }

    private String readLine() throws IOException {
        String line = in.readLine();
        if (line == null) {
            Runtime.getRuntime().halt(0);
        }
        return requireNonNull(line);
    }

    private static void noteRejection(
            V8ValueObject core, JavetPromiseRejectEvent event, V8ValuePromise promise, V8Value value) {
        try {
            if (event == JavetPromiseRejectEvent.PromiseRejectWithNoHandler) {
                core.invokeVoid("rejected", promise, value);
            } else if (event == JavetPromiseRejectEvent.PromiseHandlerAddedAfterReject) {
                core.invokeVoid("handled", promise);
            }
        } catch (JavetException e) {
            throw new IllegalStateException(e);
        }
    }

    private void run(String realm, String job) throws IOException, JavetException, InterruptedException {
        V8ValueObject core = realm(realm);
        String unstarted = core.invokeString("begin", job);
        if (!unstarted.isEmpty() && !compiles(core, unstarted)) {
            return;
        }
        if (realm.equals(SYNTAX_ONLY)) {
            send(".{}");
            return;
        }
        // Promises are settled between the calls.
        for (int pause = core.invokeInteger("step"); pause >= 0; pause = core.invokeInteger("step")) {
            if (pause > 0) {
                Thread.sleep(pause);
            }
        }
    }

    /** If it does not, the job has ended with the error. */
    private static boolean compiles(V8ValueObject core, String code) throws JavetException {
        try {
            core.getV8Runtime()
                    .getExecutor(code)
                    .setResourceName("script")
                    .compileV8Script()
                    .close();
            return true;
        } catch (JavetCompilationException invalid) {
            JavetScriptingError error = invalid.getScriptingError();
            core.invokeVoid("refuse", error.getDetailedMessage(), error.getLineNumber(), error.getStartColumn() + 1);
            return false;
        }
    }

    private V8ValueObject realm(String name) throws JavetException {
        V8ValueObject core = realms.get(name);
        if (core == null) {
            if (realms.size() == MOST_REALMS) {
                V8ValueObject oldest =
                        requireNonNull(realms.remove(realms.keySet().iterator().next()));
                V8Runtime runtime = oldest.getV8Runtime();
                oldest.close();
                runtime.close();
            }
            core = spare == null ? createRealm() : spare;
            spare = null;
            realms.put(name, core);
        }
        return core;
    }

    /** The two functions pass nothing but text, so no Java object ever reaches a script. */
    private V8ValueObject createRealm() throws JavetException {
        V8Runtime runtime = V8Host.getV8Instance().createV8Runtime();

        IJavetDirectCallable.NoThisAndResult<IOException> read =
                arguments -> runtime.createV8ValueString(ScriptFiles.read(arguments[0].toString()));
        IJavetDirectCallable.NoThisAndResult<IOException> send =
                arguments -> runtime.createV8ValueString(send(arguments[0].toString()));
        try (V8ValueFunction build = runtime.getExecutor(ScriptFiles.read("core"))
                        .setResourceName("core")
                        .execute();
                V8ValueFunction reader = function(runtime, read);
                V8ValueFunction sender = function(runtime, send)) {
            V8ValueObject core = build.call(null, reader, sender);
            runtime.setPromiseRejectCallback((event, promise, value) -> noteRejection(core, event, promise, value));
            return core;
        }
    }

    private static V8ValueFunction function(V8Runtime runtime, IJavetDirectCallable.NoThisAndResult<IOException> body)
            throws JavetException {
        return runtime.createV8ValueFunction(
                new JavetCallbackContext("host", JavetCallbackType.DirectCallNoThisAndResult, body));
    }

    /** A message that needs no reply waits for the next that does, or for the watchdog, so that Sello wakes once. */
    private String send(String line) throws IOException {
        out.write(line + "\n");
        if (!line.startsWith("!")) {
            out.flush();
        }
        return line.startsWith("?") ? readLine() : "";
    }
}
