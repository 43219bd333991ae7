package dev.sello.script.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.caoccao.javet.enums.JSRuntimeType;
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
import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The script process. A job is three lines on standard input: its realm, its source as a JSON string, and its data. While
 * it runs, each line on standard output is a message, and one that starts with {@code ?} waits for a line in reply.
 */
public final class V8Main {
    private static final int MOST_REALMS = 4;
    private static final int HEAP_MEBIBYTES = 256;

    private final BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    private final Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    /** Scripts that share cookies and captures share their globals too, and no others do. The last used is last. */
    private final Map<String, V8ValueObject> realms = new LinkedHashMap<>(MOST_REALMS, 1, true);

    private V8Main() {}

    /** Takes the folder of V8's library. It ends when its input does, which is when Sello has. */
    public static void main(String[] args) throws IOException, JavetException, InterruptedException {
        JavetLibLoader.setLibLoadingListener(new IJavetLibLoadingListener() {
            @Override
            public File getLibPath(JSRuntimeType type) {
                return new File(args[0]);
            }

            @Override
            public boolean isDeploy(JSRuntimeType type) {
                return false;
            }
        });
        V8RuntimeOptions.V8_FLAGS.setUseStrict(false).setMaxHeapSize(HEAP_MEBIBYTES);
        new V8Main().serve();
        Runtime.getRuntime().halt(0);
    }

    private void serve() throws IOException, JavetException, InterruptedException {
        for (String realm = in.readLine(); realm != null; realm = in.readLine()) {
            run(realm(realm), in.readLine(), in.readLine());
        }
    }

    private void run(V8ValueObject core, String source, String job) throws JavetException, InterruptedException {
        try (V8Value script = core.getV8Runtime()
                .getExecutor(core.invokeString("wrap", source))
                .setResourceName("script")
                .execute()) {
            core.invokeVoid("start", script, job);
        } catch (JavetCompilationException invalid) {
            JavetScriptingError error = invalid.getScriptingError();
            core.invokeVoid("refuse", error.getDetailedMessage(), error.getLineNumber(), error.getStartColumn() + 1);
            return;
        }
        // Promises are settled between the calls.

        for (int pause = core.invokeInteger("step"); pause >= 0; pause = core.invokeInteger("step")) {
            if (pause > 0) {
                Thread.sleep(pause);
            }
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
            core = createRealm();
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
            return build.call(null, reader, sender);
        }
    }

    private static V8ValueFunction function(V8Runtime runtime, IJavetDirectCallable.NoThisAndResult<IOException> body)
            throws JavetException {
        return runtime.createV8ValueFunction(
                new JavetCallbackContext("host", JavetCallbackType.DirectCallNoThisAndResult, body));
    }

    private String send(String line) throws IOException {
        out.write(line + "\n");
        out.flush();
        return line.startsWith("?") ? requireNonNullElse(in.readLine(), "") : "";
    }
}
