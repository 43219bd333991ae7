package dev.sello.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;

/** A sandbox for requests with scripts. All of its tests share one cache, so that V8 is unpacked once. */
public abstract class ScriptSandbox extends Sandbox {
    private static final Path UNPACKED = Path.of("target/unpacked").toAbsolutePath();

    @BeforeEach
    final void shareTheCache() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectories(folders().cache()).resolve("unpacked"), Files.createDirectories(UNPACKED));
    }

    /** The lines of a {@code [scripts]} table. */
    protected static String scripts(String api, String before, String after) {
        return "[scripts]\napi = '" + api + "'\nbefore = '''\n" + before + "\n'''\nafter = '''\n" + after + "\n'''";
    }
}
