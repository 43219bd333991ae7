package dev.sello.bench;

import dev.sello.platform.files.DataFolders;
import dev.sello.secrets.registry.Profiles;
import dev.sello.secrets.registry.Registry;
import dev.sello.testing.FixedPassword;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The registry and the history at size. */
final class StoreBenchmarks {
    private StoreBenchmarks() {}

    static void registry(Bench bench) throws Exception {
        bench.freshHome();
        DataFolders folders = DataFolders.from(bench.environment);
        Registry setUp = new Registry(folders, new FixedPassword("master"));
        setUp.create(true);
        for (int project = 0; project < 100; project++) {
            String prefix = "SERVICE_" + project + "_KEY_";
            setUp.importValues(
                    bench.folder.resolve("project-" + project),
                    "",
                    bench.folder.resolve(".env"),
                    IntStream.range(0, 100)
                            .boxed()
                            .collect(Collectors.toMap(
                                    i -> prefix + i, i -> UUID.randomUUID().toString())),
                    Profiles.load(folders));
        }
        Files.writeString(bench.folder.resolve("master"), "master");
        Process manager = bench.command(Bench.SELLO, "secrets", "serve", "--password-file", "master")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try {
            manager.inputReader().readLine();
            Registry client = new Registry(folders, null);
            double[] times = Bench.medians(
                    101,
                    List.of(
                            () -> Bench.millis(() -> client.search("key_7", 1000)),
                            () -> Bench.millis(() -> client.value("SERVICE_50_KEY_50"))));
            Bench.report("10,000 secrets, over the socket: search; look-up", "%.1f ms; %.1f ms", times[0], times[1]);
        } finally {
            manager.destroy();
        }
    }
}
