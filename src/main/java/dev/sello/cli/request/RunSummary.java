package dev.sello.cli.request;

import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Units;
import dev.sello.openapi.Operation;
import dev.sello.runner.Coverage;
import dev.sello.runner.report.RunLog;
import dev.sello.runner.report.Timings;
import java.util.List;
import java.util.Locale;

/** The last lines of a run in the terminal. */
record RunSummary(RunLog log, Terminal terminal) {
    private static final int MOST_LISTED = 10;

    void print() {
        printTimings(log.timings());
        terminal.println("\n" + Units.count(log.total(), "request") + " in " + Units.time(log.time()) + ": "
                + log.passed() + " passed, " + log.failed() + " failed"
                + (log.skipped() == 0 ? "." : ", " + log.skipped() + " skipped."));
        log.coverage().forEach(this::printCoverage);
    }

    private void printTimings(List<Timings> all) {
        if (!all.isEmpty()) {
            terminal.println("\n" + columns("p50", "p95", "p99", "request"));
            all.forEach(timings -> terminal.println(columns(
                    Units.time(timings.p50()),
                    Units.time(timings.p95()),
                    Units.time(timings.p99()),
                    log.names().of(timings.file()))));
        }
    }

    private static String columns(String p50, String p95, String p99, String name) {
        return String.format(Locale.ROOT, "%8s %8s %8s  %s", p50, p95, p99, name);
    }

    private void printCoverage(Coverage coverage) {
        List<Operation> missed = coverage.notCalled();
        terminal.println(coverage.describe() + (missed.isEmpty() ? "." : ". Not called:"));
        missed.stream().limit(MOST_LISTED).forEach(operation -> terminal.println("      " + operation.label()));
        if (missed.size() > MOST_LISTED) {
            terminal.println("      and " + (missed.size() - MOST_LISTED) + " more, which --json lists");
        }
    }
}
