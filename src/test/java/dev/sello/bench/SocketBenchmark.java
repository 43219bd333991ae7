package dev.sello.bench;

import dev.sello.testing.RawServer;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A server floods the window: with many small messages, or with one large one. */
final class SocketBenchmark {
    private static final String HAY = "{\"name\":\"hay stack\"}";
    private static final String NEEDLE = "{\"name\":\"needle\"}";

    private SocketBenchmark() {}

    static void run(Bench bench) throws Exception {
        measure(bench, "100,000 messages", Collections.nCopies(99_999, HAY), NEEDLE);
        measure(
                bench,
                "A message of 50 MB",
                List.of(),
                "[" + (HAY + ",").repeat(50_000_000 / (HAY.length() + 1)) + NEEDLE + "]");
    }

    private static void measure(Bench bench, String what, List<String> first, String searched) throws Exception {
        WindowBenchmarks.warmWindow(bench);
        // Framed beforehand, so that the flood comes at full speed and the server leaves the cores to the window.
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        for (String message :
                Stream.concat(first.stream(), Stream.of(searched, "the end")).toList()) {
            RawServer.frame(message, new DataOutputStream(frames));
        }
        bench.server.on("/flood", (request, socket) -> {
            RawServer.upgrade(request, socket);
            frames.writeTo(socket.getOutputStream());
            socket.getInputStream().read();
        });
        Path file = Files.writeString(
                bench.folder.resolve("socket.cartero"),
                "version = 1\nmethod = 'GET'\nurl = '"
                        + bench.server.url("/flood").replace("http", "ws") + "'\n");
        Map<String, Double> figures = bench.probe("socket", file);
        Bench.report(
                what + ": longest FX-thread stall receiving; filtering; showing",
                "%.0f ms; %.0f ms; %.0f ms",
                figures.get("receiving"),
                figures.get("filtering"),
                figures.get("showing"));
        Bench.report(what + ": resident memory", "%.0f MB", figures.get("resident"));
    }
}
