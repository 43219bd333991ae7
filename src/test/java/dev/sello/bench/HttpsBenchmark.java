package dev.sello.bench;

import dev.sello.testing.Certificates;
import dev.sello.testing.RawServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run against a distant HTTPS server, where opening a connection costs more than using it. */
final class HttpsBenchmark {
    private static final int REQUESTS = 200;

    private HttpsBenchmark() {}

    static void run(Bench bench) throws Exception {
        TerminalBenchmarks.warmSend(bench);
        Path tools = Path.of("target/newman").toAbsolutePath();
        Path installed = tools.resolve("node_modules/.bin/newman");
        if (!Files.exists(installed)) {
            Bench.seconds(new ProcessBuilder("npm", "install", "--silent", "--prefix", tools.toString(), "newman"));
        }
        Path folder = Files.createDirectories(bench.folder.resolve("https"));
        try (RawServer server = new RawServer("127.0.0.1", Certificates.create(bench.folder))
                        .keepingAlive()
                        .answer(RawServer.json("{\"ok\":true}"));
                SlowRelay relay = new SlowRelay(server.port(), Duration.ofMillis(20))) {
            List<String> urls = IntStream.range(0, REQUESTS)
                    .mapToObj(i -> "https://127.0.0.1:" + relay.port() + "/small?n=" + i)
                    .toList();
            for (int i = 0; i < REQUESTS; i++) {
                Files.writeString(
                        folder.resolve(i + ".cartero"), "version = 1\nmethod = 'GET'\nurl = '" + urls.get(i) + "'\n");
            }
            Files.writeString(
                    bench.folder.resolve("https.json"),
                    urls.stream()
                            .map(url -> "{\"request\": \"" + url + "\"}")
                            .collect(Collectors.joining(",", "{\"info\": {\"name\": \"bench\"}, \"item\": [", "]}")));
            Function<ProcessBuilder, Callable<Double>> timed = command -> () -> {
                server.all().clear();
                double seconds = Bench.seconds(command);
                if (server.all().size() != REQUESTS) {
                    throw new IllegalStateException(
                            command.command().get(0) + " sent " + server.all().size() + " requests");
                }
                return seconds;
            };
            double[] times = Bench.medians(
                    3,
                    List.of(
                            timed.apply(bench.command(Bench.SELLO, "run", "https", "--cacert", "ca.pem")),
                            timed.apply(bench.command(
                                    installed.toString(), "run", "https.json", "--ssl-extra-ca-certs", "ca.pem")),
                            timed.apply(bench.command(
                                    Stream.concat(Stream.of("curl", "-sf", "--cacert", "ca.pem"), urls.stream())
                                            .toArray(String[]::new)))));
            Bench.report(
                    "200 HTTPS requests with 20 ms of round trip, against Newman; against curl",
                    "%.2fx; %.2fx (%.1f s, %.1f s, %.1f s)",
                    times[0] / times[1],
                    times[0] / times[2],
                    times[0],
                    times[1],
                    times[2]);
        }
    }
}
