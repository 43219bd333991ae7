package dev.sello.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.sello.checks.CheckResult;
import dev.sello.content.Units;
import dev.sello.openapi.Operation;
import dev.sello.platform.files.Resources;
import dev.sello.runner.Coverage;
import dev.sello.send.CheckedResponse;
import dev.sello.send.SendOutcome;
import dev.sello.send.recording.Recorder;
import dev.sello.store.history.Entry;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run as one page that loads nothing and runs no script. */
public final class HtmlReport {
    static final int MOST_FAILURES = 500;
    static final int MOST_OTHERS = 500;

    private final RunLog log;
    private final Page page;

    private HtmlReport(RunLog log, Page page) {
        this.log = log;
        this.page = page;
    }

    /** As much of an attempt as the page shows, or null if the log already has all that the page will list. */
    public static Entry.@Nullable Detail exchange(RunLog log, SendOutcome attempt) {
        CheckedResponse sent = attempt.sent();
        boolean passed = sent != null
                && sent.checks().stream().allMatch(CheckResult::passed)
                && sent.response().cutShort() == null;
        boolean listed = passed ? log.size() - log.failed() < MOST_OTHERS : log.failed() < MOST_FAILURES;
        return listed ? RequestCard.excerpt(Recorder.of(attempt).detail()) : null;
    }

    static void write(RunLog log, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        new HtmlReport(log, new Page(text)).document();
        text.flush();
    }

    private void document() throws IOException {
        head();
        summary();
        if (log.failed() > 0) {
            requests("Failures", true, log.failed(), MOST_FAILURES);
        }
        new TimesSection(log, page).write();
        for (Coverage coverage : log.coverage()) {
            coverage(coverage);
        }
        if (log.size() > log.failed()) {
            requests(
                    log.size() == log.failed() + log.passed() ? "Passed" : "Passed and skipped",
                    false,
                    log.size() - log.failed(),
                    MOST_OTHERS);
        }
        unreached();
        page.put(
                "<footer>Written by Sello {}. Known secrets are masked, and each text is cut after {} characters.</footer>\n</main>\n</body>\n</html>\n",
                Resources.version(),
                Page.number(RequestCard.LONGEST_TEXT));
    }

    private void head() throws IOException {
        // A browser hashes the style after it has turned every line end into a line feed.
        String style = Resources.text("runner/report/report.css").replace("\r\n", "\n");
        page.put(
                """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{}'; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{}: {}</title>
            """,
                Base64.getEncoder()
                        .encodeToString(
                                Hashing.sha256().hashString(style, UTF_8).asBytes()),
                log.names().title(),
                verdict());
        page.put("<style>" + style + "</style>\n</head>\n<body>\n<main>\n");
    }

    private String verdict() {
        String all = Units.count(log.total(), "request");
        if (log.failed() > 0) {
            return Page.number(log.failed()) + " of " + all + " failed";
        }
        return (log.skipped() == 0 ? "" : Page.number(log.passed()) + " of ") + all + " passed";
    }

    private void summary() throws IOException {
        page.put(
                "<header>\n<p class=\"muted\"><b>{}</b> · {}</p>\n<h1>{}</h1>\n",
                log.names().title(),
                DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
                        .format(log.started().atOffset(ZoneOffset.UTC)),
                verdict());
        double total = Math.max(1, log.total());
        // One failure among thousands must still show.
        double failed = log.failed() == 0 ? 0 : Math.max(0.005, log.failed() / total);
        page.put(
                "<svg class=\"share\" aria-hidden=\"true\"><rect class=\"pass\" height=\"8\" width=\"{}\"/><rect class=\"fail\" height=\"8\" width=\"{}\"/></svg>\n<dl>\n",
                Page.percent((log.passed() + log.failed()) / total),
                Page.percent(failed));
        figure("Failed", Page.number(log.failed()), log.failed() > 0 ? "fail" : "muted");
        figure("Passed", Page.number(log.passed()), log.passed() > 0 ? "pass" : "muted");
        figure("Skipped", Page.number(log.skipped()), "muted");
        if (log.iterations() > 1) {
            figure("Iterations", Page.number(log.iterations()), "");
        }
        figure("Time", Units.time(log.time()), "");
        page.put("</dl>\n</header>\n");
    }

    private void figure(String name, String value, String style) throws IOException {
        page.put("<div><dt>{}</dt><dd class=\"{}\">{}</dd></div>\n", name, style, value);
    }

    private void requests(String title, boolean failed, int count, int most) throws IOException {
        page.put("<h2>{} <small>{}</small></h2>\n", title, Page.number(count));
        if (count > most) {
            page.put(
                    "<p class=\"muted\">The first {} are listed, and the other {} are counted after them.</p>\n",
                    Page.number(most),
                    Page.number(count - most));
        }
        page.put("<div class=\"list\">\n");
        Map<Path, Integer> rest = new LinkedHashMap<>();
        int listed = 0;
        for (int index = 0; index < log.size(); index++) {
            RunRow row = log.row(index);
            if (row.failed() == failed && listed < most) {
                listed++;
                new RequestCard(log, page, row).write(log.exchange(index));
            } else if (row.failed() == failed) {
                rest.merge(row.file(), 1, Integer::sum);
            }
        }
        page.put("</div>\n");
        counts(rest, "more time");
    }

    private void unreached() throws IOException {
        Map<Path, Integer> missed = new LinkedHashMap<>();
        log.unreached().forEach(request -> missed.merge(request.file(), 1, Integer::sum));
        if (!missed.isEmpty()) {
            page.put("<h2>Not reached <small>{}</small></h2>\n", Page.number(log.total() - log.size()));
            counts(missed, "time");
        }
    }

    private void counts(Map<Path, Integer> counts, String noun) throws IOException {
        if (!counts.isEmpty()) {
            page.put("<table>\n");
            for (Map.Entry<Path, Integer> count : counts.entrySet()) {
                page.put(
                        "<tr><td>{}</td><td class=\"number\">{}</td></tr>\n",
                        log.names().of(count.getKey()),
                        Units.count(count.getValue(), noun));
            }
            page.put("</table>\n");
        }
    }

    private void coverage(Coverage coverage) throws IOException {
        page.put("<h2>Coverage <small>{}</small></h2>\n<ul class=\"operations\">\n", coverage.describe());
        for (Operation operation : coverage.notCalled()) {
            page.put("<li><span class=\"muted\">Not called</span> <code>{}</code></li>\n", operation.label());
        }
        for (Operation operation : coverage.called()) {
            page.put("<li><span class=\"pass\">Called</span> <code>{}</code></li>\n", operation.label());
        }
        page.put("</ul>\n");
    }
}
