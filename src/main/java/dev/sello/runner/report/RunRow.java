package dev.sello.runner.report;

import dev.sello.checks.CheckResult;
import dev.sello.runner.RunResult;
import dev.sello.send.SentFirst;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One result as reports show it: texts without secrets, and nothing that holds on to a request or a document.
 *
 * @param status 0 if there was no response
 * @param error why there was no whole response
 * @param iteration counted from 0
 */
public record RunRow(
        Path file,
        String method,
        String url,
        int status,
        Duration time,
        boolean skipped,
        @Nullable String error,
        List<CheckResult> checks,
        List<SentFirst> sentFirst,
        int iteration,
        int tries,
        int graphQlErrors) {
    static RunRow of(RunResult result) {
        return new RunRow(
                result.file(),
                result.method(),
                result.url(),
                result.status(),
                result.time(),
                result.skipped(),
                result.problem() == null ? null : result.problem().describe(),
                result.checks(),
                result.sentFirst(),
                result.iteration(),
                result.tries(),
                result.graphQlErrors());
    }

    public boolean failed() {
        return error != null || !checks.stream().allMatch(CheckResult::passed);
    }

    public boolean passed() {
        return !skipped && !failed();
    }

    /** Why it failed, a line each. */
    public List<String> failures() {
        return Stream.concat(
                        Stream.ofNullable(error),
                        checks.stream().filter(check -> !check.passed()).map(CheckResult::describe))
                .toList();
    }
}
