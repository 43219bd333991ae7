package dev.sello.runner;

import dev.sello.collection.RequestFiles;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a run sends, and how.
 *
 * @param paths request files, or folders to search
 * @param files exactly the requests to send; if empty, all under the paths
 * @param data a CSV or JSON file, for one iteration with each row
 * @param delay the pause between one request and the next
 * @param tags if any are given, only requests with one of them take part
 * @param skipTags requests with one of these take no part
 */
public record RunPlan(
        List<Path> paths,
        List<Path> files,
        @Nullable Path data,
        int repeat,
        Duration delay,
        List<String> tags,
        List<String> skipTags,
        int parallel,
        boolean failFast) {
    public static final int MOST_PARALLEL = 256;

    public RunPlan {
        paths = List.copyOf(paths);
        files = List.copyOf(files);
        tags = List.copyOf(tags);
        skipTags = List.copyOf(skipTags);
    }

    public static RunPlan of(List<Path> paths) {
        return new RunPlan(paths, List.of(), null, 1, Duration.ZERO, List.of(), List.of(), 1, false);
    }

    void requireValid() {
        if (repeat < 1) {
            throw new Failure(Kind.USAGE, "The number of repeats must be at least 1.", "");
        }
        if (parallel < 1 || parallel > MOST_PARALLEL) {
            throw new Failure(Kind.USAGE, "The number of parallel runs must be from 1 to " + MOST_PARALLEL + ".", "");
        }
        if (delay.isNegative()) {
            throw new Failure(Kind.USAGE, "The delay cannot be negative.", "");
        }
    }

    boolean admits(List<String> requestTags) {
        Predicate<String> has = tag -> requestTags.stream().anyMatch(tag.strip()::equalsIgnoreCase);
        return (tags.isEmpty() || tags.stream().anyMatch(has))
                && skipTags.stream().noneMatch(has);
    }

    /** Before any tag is looked at. It blocks. */
    public List<Path> requestFiles() {
        return files.isEmpty() ? RequestFiles.under(paths) : files;
    }

    public RunPlan withFiles(List<Path> newFiles) {
        return new RunPlan(paths, newFiles, data, repeat, delay, tags, skipTags, parallel, failFast);
    }

    public RunPlan withData(@Nullable Path newData) {
        return new RunPlan(paths, files, newData, repeat, delay, tags, skipTags, parallel, failFast);
    }

    public RunPlan withRepeat(int newRepeat) {
        return new RunPlan(paths, files, data, newRepeat, delay, tags, skipTags, parallel, failFast);
    }

    public RunPlan withDelay(Duration newDelay) {
        return new RunPlan(paths, files, data, repeat, newDelay, tags, skipTags, parallel, failFast);
    }

    public RunPlan withTags(List<String> newTags) {
        return new RunPlan(paths, files, data, repeat, delay, newTags, skipTags, parallel, failFast);
    }

    public RunPlan withSkipTags(List<String> newSkipTags) {
        return new RunPlan(paths, files, data, repeat, delay, tags, newSkipTags, parallel, failFast);
    }

    public RunPlan withParallel(int newParallel) {
        return new RunPlan(paths, files, data, repeat, delay, tags, skipTags, newParallel, failFast);
    }

    public RunPlan withFailFast(boolean newFailFast) {
        return new RunPlan(paths, files, data, repeat, delay, tags, skipTags, parallel, newFailFast);
    }
}
