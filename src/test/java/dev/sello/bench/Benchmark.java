package dev.sello.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks against the packaged application. Every ratio compares two things from this one run. */
public final class Benchmark {
    private static final int USER = 0;
    private static final int SYSTEM = 2;
    private static final int STOLEN = 7;

    private Benchmark() {}

    /** One group of measurements. */
    interface Group {
        void run(Bench bench) throws Exception;
    }

    public static void main(String[] names) throws Exception {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("launch", WindowBenchmarks::launch);
        groups.put("send", TerminalBenchmarks::send);
        groups.put("first-send", FirstSendBenchmark::run);
        groups.put("https", HttpsBenchmark::run);
        groups.put("download", TerminalBenchmarks::download);
        groups.put("large", WindowBenchmarks::largeResponses);
        groups.put("socket", SocketBenchmark::run);
        groups.put("schema", SchemaBenchmark::run);
        groups.put("tabs", WindowBenchmarks::tabs);
        groups.put("encryption", TerminalBenchmarks::encryption);
        groups.put("registry", StoreBenchmarks::registry);
        groups.put("run", CollectionBenchmarks::run);
        groups.put("scripts", ScriptBenchmarks::run);
        groups.put("tree", CollectionBenchmarks::tree);
        groups.put("folders", CollectionBenchmarks::folders);
        groups.put("import", CollectionBenchmarks::importing);
        try (Bench bench = new Bench()) {
            for (String name : names.length == 0 ? groups.keySet() : List.of(names)) {
                long[] before = cpuTicks();
                requireNonNull(groups.get(name), "The groups are " + groups.keySet())
                        .run(bench);
                long[] after = cpuTicks();
                long stolen = after[STOLEN] - before[STOLEN];
                System.err.printf(
                        "%s: the machine's host took %d%% of the time that its cores were asked for%n",
                        name,
                        100
                                * stolen
                                / Math.max(1, stolen + after[USER] - before[USER] + after[SYSTEM] - before[SYSTEM]));
            }
        }
    }

    /** On a shared host, absolute times mean little without this. */
    private static long[] cpuTicks() throws IOException {
        return Arrays.stream(Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +"))
                .skip(1)
                .mapToLong(Long::parseLong)
                .toArray();
    }
}
