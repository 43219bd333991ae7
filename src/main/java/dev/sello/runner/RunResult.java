package dev.sello.runner;

import dev.sello.checks.CheckResult;
import dev.sello.openapi.ContractCall;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.send.SentFirst;
import dev.sello.send.context.Iteration;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one request came out. It has a response, a problem, or both if the body was cut short.
 *
 * @param iteration the pass through the requests that it belongs to, from 0
 * @param tries how often it was sent, which is more than once only with the option {@code retry}
 */
public record RunResult(
        Path file,
        String method,
        String url,
        int status,
        Duration time,
        List<CheckResult> checks,
        @Nullable Problem problem,
        List<SentFirst> sentFirst,
        boolean skipped,
        @Nullable ContractCall called,
        int iteration,
        int iterations,
        int tries,
        int graphQlErrors) {
    static RunResult unsent(Path file, String method, Problem why) {
        boolean skipped = why.kind() == Kind.SKIPPED;
        return new RunResult(
                file,
                method,
                "",
                0,
                Duration.ZERO,
                List.of(),
                skipped ? null : why,
                List.of(),
                skipped,
                null,
                0,
                1,
                0,
                0);
    }

    static RunResult leftOut(Path file, String method) {
        return new RunResult(file, method, "", 0, Duration.ZERO, List.of(), null, List.of(), true, null, 0, 1, 0, 0);
    }

    RunResult in(Iteration pass) {
        return new RunResult(
                file,
                method,
                url,
                status,
                time,
                checks,
                problem,
                sentFirst,
                skipped,
                called,
                pass.index(),
                pass.count(),
                tries,
                graphQlErrors);
    }

    RunResult tried(int times) {
        return new RunResult(
                file,
                method,
                url,
                status,
                time,
                checks,
                problem,
                sentFirst,
                skipped,
                called,
                iteration,
                iterations,
                times,
                graphQlErrors);
    }

    RunResult failing(Problem why) {
        return new RunResult(
                file,
                method,
                url,
                status,
                time,
                checks,
                problem == null ? why : problem,
                sentFirst,
                false,
                called,
                iteration,
                iterations,
                tries,
                graphQlErrors);
    }

    /** A skipped request has not failed. */
    public boolean passed() {
        return problem == null && checks.stream().allMatch(CheckResult::passed);
    }

    /** Why it did not pass, a line each. */
    public List<String> failures() {
        return Stream.concat(
                        Stream.ofNullable(problem).map(Problem::describe),
                        checks.stream().filter(check -> !check.passed()).map(CheckResult::describe))
                .toList();
    }
}
