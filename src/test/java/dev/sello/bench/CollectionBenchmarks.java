package dev.sello.bench;

import static java.util.stream.Collectors.joining;

import dev.sello.platform.files.DataFolders;
import dev.sello.store.history.Entry;
import dev.sello.store.history.History;
import dev.sello.store.history.Recording;
import dev.sello.testing.RawServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Folders of requests at size. */
final class CollectionBenchmarks {
    private CollectionBenchmarks() {}

    private static Path folder(Bench bench, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            bench.request("folder-" + count + "/request-" + i, "/small?n=" + i, "[expect]\nstatus = 200\n");
        }
        return bench.folder.resolve("folder-" + count);
    }

    static void run(Bench bench) throws Exception {
        TerminalBenchmarks.warmSend(bench);
        // Bruno would reuse a connection that this server has closed.
        bench.server.answer(RawServer.json("{\"ok\":true}", "Connection: close"));
        Path tools = Path.of("target/bruno").toAbsolutePath();
        if (!Files.exists(tools.resolve("node_modules/.bin/bru"))) {
            Bench.seconds(
                    new ProcessBuilder("npm", "install", "--silent", "--prefix", tools.toString(), "@usebruno/cli"));
        }
        Path theirs = Files.createDirectories(bench.folder.resolve("bruno"));
        Files.writeString(
                theirs.resolve("bruno.json"), "{\"version\": \"1\", \"name\": \"bench\", \"type\": \"collection\"}");
        for (int i = 0; i < 1000; i++) {
            Files.writeString(
                    theirs.resolve(i + ".bru"),
                    "meta {\n  name: r%d\n  type: http\n  seq: %d\n}\n\nget {\n  url: %s\n}\n\nassert {\n  res.status: eq 200\n}\n"
                            .formatted(i, i + 1, bench.server.url("/small?n=" + i)));
        }
        ProcessBuilder small =
                bench.command(Bench.SELLO, "run", folder(bench, 1000).toString());
        ProcessBuilder large =
                bench.command(Bench.SELLO, "run", folder(bench, 10_000).toString());
        ProcessBuilder bruno = bench.command(
                        tools.resolve("node_modules/.bin/bru").toString(), "run", "--bail")
                .directory(theirs.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        double[] times = Bench.medians(
                3, List.of(() -> Bench.seconds(small), () -> secondsOfBruno(bruno), () -> Bench.seconds(large)));
        Bench.report(
                "`sello run` of 1,000 requests, against Bruno",
                "%.2fx (%.1f s, %.1f s)",
                times[0] / times[1],
                times[0],
                times[1]);
        Bench.report("10,000 requests, against 1,000", "%.1fx (%.1f s)", times[2] / times[0], times[2]);
        scripted(bench);
    }

    private static void scripted(Bench bench) throws Exception {
        Path tools = Path.of("target/newman").toAbsolutePath();
        Path newman = tools.resolve("node_modules/.bin/newman");
        if (!Files.exists(newman)) {
            Bench.seconds(new ProcessBuilder("npm", "install", "--silent", "--prefix", tools.toString(), "newman"));
        }
        String script =
                "pm.test('ok', () => { pm.response.to.have.status(200); pm.expect(pm.response.json().ok).to.eql(true); });";
        List<String> items = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            bench.request(
                    "tested/request-" + i, "/small?n=" + i, "[scripts]\napi = 'postman'\nafter = \"" + script + "\"\n");
            items.add(
                    "{\"name\": \"r%d\", \"request\": \"%s\", \"event\": [{\"listen\": \"test\", \"script\": {\"exec\": [\"%s\"]}}]}"
                            .formatted(i, bench.server.url("/small?n=" + i), script));
        }
        Files.writeString(
                bench.folder.resolve("newman.json"),
                "{\"info\": {\"name\": \"bench\"}, \"item\": [" + String.join(",", items) + "]}");
        ProcessBuilder ours = bench.command(Bench.SELLO, "run", "tested");
        ProcessBuilder theirs = bench.command(newman.toString(), "run", "newman.json");
        double[] times = Bench.medians(3, List.of(() -> Bench.seconds(ours), () -> Bench.seconds(theirs)));
        Bench.report(
                "1,000 requests with a test script each, against Newman",
                "%.2fx (%.1f s, %.1f s)",
                times[0] / times[1],
                times[0],
                times[1]);
    }

    /** bru 4.3 now and then checks its first response before its script engine has loaded, and fails. */
    private static double secondsOfBruno(ProcessBuilder bruno) throws Exception {
        for (int triesLeft = 9; ; triesLeft--) {
            try {
                return Bench.seconds(bruno);
            } catch (IllegalStateException failed) {
                if (triesLeft == 0) {
                    throw failed;
                }
            }
        }
    }

    static void importing(Bench bench) throws Exception {
        TerminalBenchmarks.warmSend(bench);
        Files.writeString(
                bench.folder.resolve("api.yaml"),
                "openapi: 3.0.3\nservers: [{url: 'http://localhost'}]\n"
                        + "components: {schemas: {Thing: {properties: {name: {type: string}, size: {type: integer}, parts: {items: {$ref: '#/components/schemas/Thing'}}}}}}\npaths:\n"
                        + IntStream.range(0, 1000)
                                .mapToObj(
                                        i -> "  /things" + i + "/{id}:\n    put:\n      tags: [group" + i % 20 + "]\n"
                                                + "      parameters: [{name: id, in: path, schema: {type: integer}}]\n"
                                                + "      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Thing'}}}}\n")
                                .collect(joining()));
        double[] times = Bench.medians(
                3,
                List.of(() -> Bench.seconds(bench.command(
                        Bench.SELLO, "import", "openapi", "api.yaml", "-o", "imported-" + System.nanoTime()))));
        Bench.report("Importing 1,000 OpenAPI operations from YAML", "%.1f s", times[0]);
        Path document = bench.folder.resolve("api.yaml");
        Bench.seconds(bench.command(Bench.SELLO, "import", "openapi", "api.yaml", "-o", "synced"));
        double[] syncs = Bench.medians(
                3, List.of(() -> Bench.seconds(bench.command(Bench.SELLO, "sync", "api.yaml", "-o", "synced")), () -> {
                    Files.writeString(
                            document,
                            Files.readString(document)
                                    .replace(
                                            "parameters: [",
                                            "parameters: [{name: p" + System.nanoTime() + ", in: query}, "));
                    return Bench.seconds(bench.command(Bench.SELLO, "sync", "api.yaml", "-o", "synced"));
                }));
        Bench.report("Syncing them, unchanged", "%.1f s", syncs[0]);
        Bench.report("Syncing them when each has a new parameter", "%.1f s", syncs[1]);
    }

    static void tree(Bench bench) throws Exception {
        WindowBenchmarks.warmWindow(bench);
        Path folder = folder(bench, 10_000);
        try (History history = new History(DataFolders.from(bench.environment))) {
            history.add(
                    IntStream.range(0, 100_000)
                            .mapToObj(i -> new Recording(
                                    new Entry(
                                            0,
                                            Instant.now(),
                                            folder.resolve("request-" + i % 10_000 + ".cartero")
                                                    .toString(),
                                            "GET",
                                            "https://api.example.test/v1/users/" + i,
                                            200,
                                            Duration.ZERO,
                                            11),
                                    new Entry.Detail(
                                            "version = 1",
                                            "GET /",
                                            "HTTP/1.1 200 OK",
                                            "application/json",
                                            "{\"ok\":true}")))
                            .toList(),
                    Long.MAX_VALUE);
        }
        bench.environment.put("BENCH_FOLDER", folder.toString());
        Map<String, Double> figures = bench.probe("tree", bench.folder.resolve("typical.cartero"));
        Bench.report(
                "A folder of 10,000 files: tree on screen; quick open's answer",
                "%.0f ms; %.0f ms",
                figures.get("tree"),
                figures.get("quickOpen"));
        Bench.report("A search that reads all of 100,000 history entries", "%.0f ms", figures.get("history"));
        Bench.report(
                "Longest FX-thread stall opening that folder; in quick open; in the history; running the folder",
                "%.0f ms; %.0f ms; %.0f ms; %.0f ms",
                figures.get("treeStall"),
                figures.get("quickOpenStall"),
                figures.get("historyStall"),
                figures.get("runStall"));
    }

    static void folders(Bench bench) throws Exception {
        WindowBenchmarks.warmWindow(bench);
        double[] times = Bench.medians(
                3, List.of(openGroups(bench, "with-settings", true), openGroups(bench, "without-settings", false)));
        Bench.report(
                "10,000 files in 500 folders with settings, against none: tree on screen",
                "%.2fx (%.0f ms, %.0f ms)",
                times[0] / times[1],
                times[0],
                times[1]);
    }

    private static Callable<Double> openGroups(Bench bench, String name, boolean settings) throws Exception {
        for (int i = 0; i < 10_000; i++) {
            String group = name + "/group-" + i / 20;
            bench.request(group + "/request-" + i, "/small?n=" + i, "");
            if (settings && i % 20 == 0) {
                Files.writeString(
                        bench.folder.resolve(group).resolve("sello.toml"),
                        "version = 1\n[variables]\nGROUP = '" + i + "'\n[headers]\nX-Group = '{{GROUP}}'\n");
            }
        }
        return () -> {
            bench.freshHome();
            bench.environment.put("BENCH_FOLDER", bench.folder.resolve(name).toString());
            return bench.probe("folders", bench.folder.resolve("typical.cartero"))
                    .get("tree");
        };
    }
}
