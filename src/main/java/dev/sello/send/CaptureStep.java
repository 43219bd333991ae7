package dev.sello.send;

import dev.sello.checks.Captures;
import dev.sello.checks.Evidence;
import dev.sello.checks.Verdict;
import dev.sello.request.Resolved;
import dev.sello.send.context.CookiesAndCaptures;
import java.util.List;

/** Keeps values of the response as variables for later requests. */
final class CaptureStep {
    private CaptureStep() {}

    static List<Verdict> run(Call call, Resolved request, Evidence evidence) {
        CookiesAndCaptures memory = call.context().memory();
        List<Verdict> verdicts = Captures.take(
                request.wire().checks().captures(), request.shown().checks().captures(), evidence, memory.captures());
        memory.changes().addAndGet(verdicts.size());
        return verdicts;
    }
}
