package dev.sello.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.checks.CheckResult;
import dev.sello.platform.bytes.Spools;
import dev.sello.runner.RunResult;
import dev.sello.store.history.Entry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunLogTest {
    @TempDir
    Path folder;

    private RunLog log;

    @BeforeEach
    void open() {
        log = new RunLog(new Spools(folder), new RunNames(List.of(folder), folder));
    }

    @AfterEach
    void close() {
        log.close();
    }

    private RunResult result(String name, int status, int millis, int iteration, int iterations) {
        List<CheckResult> checks =
                status == 0 ? List.of() : List.of(new CheckResult("status", status == 200, "200", "" + status, ""));
        return new RunResult(
                folder.resolve(name + ".cartero"),
                "GET",
                "http://localhost/é",
                status,
                Duration.ofMillis(millis),
                checks,
                null,
                List.of(),
                status == 0,
                null,
                iteration,
                iterations,
                1,
                0);
    }

    private String report(ReportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(log, out);
        return out.toString(UTF_8);
    }

    @Test
    void everyReportHasTheNearestRanksOfTheAnsweredRequests() throws IOException {
        for (int i = 0; i < 30; i++) {
            log.add(result("a", 200, 30 - i, i, 31), null);
        }
        log.add(result("a", 0, 0, 30, 31), null);

        assertThat(report(ReportFormat.JSON))
                .contains("\"count\":30,\"minMs\":1,\"p50Ms\":15,\"p95Ms\":29,\"p99Ms\":30,\"maxMs\":30");
        assertThat(report(ReportFormat.JUNIT))
                .contains(
                        "\"a.p50Ms\" value=\"15\"",
                        "\"a.p95Ms\" value=\"29\"",
                        "\"a.p99Ms\" value=\"30\"",
                        "name=\"a [1]\"",
                        "name=\"a [31]\"");
        assertThat(report(ReportFormat.HTML).replaceAll("<[^>]+>", "|")).contains("|a||30||1 ms||15 ms||29 ms||30 ms|");
    }

    @Test
    void oneIterationHasPlainNamesAndNoPercentiles() throws IOException {
        log.add(result("a", 500, 5, 0, 1), null);
        log.addUnreached(result("b", 0, 0, 0, 1));

        assertThat(report(ReportFormat.JUNIT))
                .contains("name=\"a\"", "name=\"b\"", "tests=\"2\" failures=\"1\" errors=\"0\" skipped=\"1\"")
                .doesNotContain("properties");
        assertThat(report(ReportFormat.HTML))
                .contains("1 of 2 requests failed", "Not reached")
                .doesNotContain(">p50<");
    }

    @Test
    void aLongRunComesBackFromDiskAndItsPageCountsWhatItLeavesOut() throws IOException {
        Entry.Detail exchange = new Entry.Detail("request", "sent", "head", "text/plain", "bödy");
        for (int i = 0; i < 4000; i++) {
            log.add(result("a", i < 3300 ? 200 : 500, i, i, 4000), i == 3998 ? exchange : null);
        }

        assertThat(log.row(3998)).isEqualTo(RunRow.of(result("a", 500, 3998, 3998, 4000)));
        assertThat(log.exchange(3998)).contains(exchange);
        assertThat(log.exchange(3999)).isEmpty();
        String page = report(ReportFormat.HTML);
        assertThat(page.split("<details open>", -1)).hasSize(HtmlReport.MOST_FAILURES + 1);
        assertThat(page.split("<details>", -1)).hasSize(HtmlReport.MOST_OTHERS + 1);
        assertThat(page).contains("200 more times", "2,800 more times", "the slowest of 34 requests");
    }
}
