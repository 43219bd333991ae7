package dev.sello.script.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sello.platform.files.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** The JavaScript that ships with Sello, by the names that its modules use for each other. */
final class ScriptFiles {
    private static final Map<String, String> LIBRARIES = Map.of(
            "library/crypto-js", "crypto-js/4.1.1/crypto-js.js",
            "library/lodash", "lodash/4.18.1/lodash.min.js",
            "library/moment", "moment/2.30.1/min/moment.min.js");
    private static final String LIBRARY_SCOPE =
            "const { global, window, require, define } = load('common/library-scope');";

    private ScriptFiles() {}

    static String read(String name) {
        if (!name.matches("[a-z0-9-]+(/[a-z0-9-]+)*")) {
            throw new IllegalArgumentException("not a module's name");
        }
        String library = LIBRARIES.get(name);
        return library == null ? Resources.text("script/" + name + ".js") : LIBRARY_SCOPE + webjar(library);
    }

    private static String webjar(String path) {
        try (InputStream in =
                requireNonNull(ScriptFiles.class.getResourceAsStream("/META-INF/resources/webjars/" + path), path)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
