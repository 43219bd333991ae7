package dev.sello.transfer.importer;

import dev.sello.testing.Sandbox;
import dev.sello.testing.Wire;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Imports into the folder {@code out}, and runs that against the loopback server. */
public abstract class ImportTest extends Sandbox {
    protected static final Path SAMPLES = Path.of("src/test/resources/imports").toAbsolutePath();

    protected String importSample(String format, String sample) {
        return sello("import", format, SAMPLES.resolve(sample).toString(), "-o", "out")
                .succeeded()
                .all();
    }

    protected String importText(String format, String text) {
        write("source", text);
        return sello("import", format, "source", "-o", "out").succeeded().err();
    }

    protected List<String> run(String... flags) {
        sello(Stream.concat(Stream.of("run", "out", "--var", "host=" + server.url("")), Stream.of(flags))
                        .toArray(String[]::new))
                .succeeded();
        return server.all().stream()
                .map(Wire::of)
                .map(wire -> wire.line().replace(" HTTP/1.1", "") + " "
                        + wire.headers().entrySet().stream()
                                .filter(header -> !header.getKey().equals("accept"))
                                .toList()
                        + " " + wire.body().replace("\r\n", "|"))
                .toList();
    }
}
