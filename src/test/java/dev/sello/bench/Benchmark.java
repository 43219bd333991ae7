package dev.sello.bench;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks against the packaged application. Every ratio compares two things from this one run. */
public final class Benchmark {
    private Benchmark() {}

    /** One group of measurements. */
    interface Group {
        void run(Bench bench) throws Exception;
    }

    public static void main(String[] names) throws Exception {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("launch", WindowBenchmarks::launch);
        groups.put("send", TerminalBenchmarks::send);
        groups.put("download", TerminalBenchmarks::download);
        groups.put("large", WindowBenchmarks::largeResponses);
        groups.put("tabs", WindowBenchmarks::tabs);
        groups.put("encryption", TerminalBenchmarks::encryption);
        groups.put("registry", StoreBenchmarks::registry);
        groups.put("run", CollectionBenchmarks::run);
        groups.put("tree", CollectionBenchmarks::tree);
        groups.put("import", CollectionBenchmarks::importing);
        try (Bench bench = new Bench()) {
            for (String name : names.length == 0 ? groups.keySet() : List.of(names)) {
                requireNonNull(groups.get(name), "The groups are " + groups.keySet())
                        .run(bench);
            }
        }
    }
}
