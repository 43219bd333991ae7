package dev.sello.cli.request;

import dev.sello.runner.RunPlan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which requests a run sends, how often, and how many at once. */
final class RunFlags {
    @Option(names = "--data", paramLabel = "FILE", description = "Run once for each row of a CSV or JSON file.")
    private @Nullable Path data;

    @Option(names = "--repeat", paramLabel = "N", description = "Do the whole run this many times.")
    private int repeat = 1;

    @Option(names = "--delay", paramLabel = "MS", description = "Wait this long between requests.")
    private int delay;

    @Option(names = "--tag", paramLabel = "TAG", split = ",", description = "Run only requests with one of these tags.")
    private List<String> tags = new ArrayList<>();

    @Option(
            names = "--skip-tag",
            paramLabel = "TAG",
            split = ",",
            description = "Leave out requests with one of these tags.")
    private List<String> skipTags = new ArrayList<>();

    @Option(
            names = "--parallel",
            paramLabel = "N",
            description = "Run this many rows or repeats side by side, or else this many of the paths.")
    private int parallel = 1;

    @Option(names = "--fail-fast", description = "Stop at the first request that fails.")
    private boolean failFast;

    RunPlan plan(List<Path> paths, List<Path> files) {
        return new RunPlan(paths, files, data, repeat, Duration.ofMillis(delay), tags, skipTags, parallel, failFast);
    }
}
