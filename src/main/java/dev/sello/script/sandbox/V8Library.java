package dev.sello.script.sandbox;

import com.caoccao.javet.enums.JSRuntimeType;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.loader.JavetLibLoader;
import dev.sello.platform.files.Unpacked;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Objects;

/** V8's native library. The script process finds it, so that Sello's own loads nothing of the engine. */
final class V8Library {
    private V8Library() {}

    static Path folder(Path cache) throws IOException {
        try {
            URL library = JavetLibLoader.class.getResource(new JavetLibLoader(JSRuntimeType.V8).getResourceFileName());
            if (library == null) {
                throw unsupported();
            }
            return Objects.requireNonNull(Unpacked.largeFile(cache, library).getParent());
        } catch (JavetException e) {
            throw unsupported();
        }
    }

    private static Failure unsupported() {
        return new Failure(
                        Kind.SCRIPT,
                        "This build has no script engine for this system.",
                        "Build Sello here, or send with --no-scripts.")
                .inWindow("Build Sello here, or send the request without its scripts.");
    }
}
