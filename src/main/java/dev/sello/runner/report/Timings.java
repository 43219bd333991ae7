package dev.sello.runner.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;

/** How long one request took over a run, counting each time that it was answered. */
public record Timings(Path file, int count, Duration min, Duration p50, Duration p95, Duration p99, Duration max) {
    /** From how often each number of milliseconds came up, which stays small however long the run is. */
    static Timings of(Path file, SortedMap<Long, Integer> histogram) {
        int count = histogram.values().stream().mapToInt(Integer::intValue).sum();
        return new Timings(
                file,
                count,
                Duration.ofMillis(histogram.firstKey()),
                nearestRank(histogram, count, 50),
                nearestRank(histogram, count, 95),
                nearestRank(histogram, count, 99),
                Duration.ofMillis(histogram.lastKey()));
    }

    private static Duration nearestRank(SortedMap<Long, Integer> histogram, long count, int percent) {
        long left = (count * percent + 99) / 100;
        for (Map.Entry<Long, Integer> time : histogram.entrySet()) {
            left -= time.getValue();
            if (left <= 0) {
                return Duration.ofMillis(time.getKey());
            }
        }
        return Duration.ofMillis(histogram.lastKey());
    }
}
