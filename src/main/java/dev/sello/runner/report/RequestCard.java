package dev.sello.runner.report;

import static java.util.stream.Collectors.joining;

import dev.sello.checks.CheckResult;
import dev.sello.content.Units;
import dev.sello.graphql.GraphQlErrors;
import dev.sello.http.StatusNames;
import dev.sello.send.SentFirst;
import dev.sello.store.history.Entry;
import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** One request on the page: a line that opens to its checks and its exchange. A failure starts open. */
record RequestCard(RunLog log, Page page, RunRow row) {
    static final int LONGEST_TEXT = 8000;

    /** Cut after masking, so that no secret is left half there. */
    static Entry.Detail excerpt(Entry.Detail exchange) {
        return new Entry.Detail(
                "", cut(exchange.sent()), cut(exchange.head()), exchange.contentType(), cut(exchange.body()));
    }

    /** Cutting twice changes nothing. */
    private static String cut(String text) {
        if (text.length() <= LONGEST_TEXT) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(LONGEST_TEXT - 1)) ? LONGEST_TEXT - 1 : LONGEST_TEXT;
        return text.substring(0, end) + "\n\n(cut after " + Page.number(LONGEST_TEXT) + " characters)";
    }

    void write(Optional<Entry.Detail> exchange) throws IOException {
        String outcome = row.failed() ? "fail" : row.skipped() ? "skip" : "pass";
        page.put(row.failed() ? "<details open>" : "<details>");
        page.put(
                "<summary><span class=\"badge {}\">{}</span><span class=\"name\"><b>{}</b> <small>{}</small></span><span class=\"muted\">{}</span><span class=\"number\">{}</span></summary>\n<div class=\"inside\">\n",
                outcome,
                outcome,
                log.names().of(row.file()),
                notes(),
                row.status() == 0 ? "" : StatusNames.text(row.status()),
                row.status() == 0 ? "" : Units.time(row.time()));
        Optional<Entry.Detail> shown = exchange.filter(detail -> !detail.sent().isEmpty());
        if (shown.isEmpty() && !row.url().isEmpty()) {
            page.put("<p><code><b>{}</b> {}</code></p>\n", row.method(), cut(row.url()));
        } else if (row.skipped()) {
            page.put("<p class=\"muted\">It was not sent.</p>\n");
        }
        for (SentFirst first : row.sentFirst()) {
            page.put("<p class=\"muted\">{}</p>\n", first.describe());
        }
        if (row.error() != null) {
            page.put("<p class=\"error\">{}</p>\n", cut(row.error()));
        }
        checks();
        if (shown.isPresent()) {
            exchange(excerpt(shown.get()));
        }
        page.put("</div>\n</details>\n");
    }

    private String notes() {
        return Stream.of(
                        log.iterations() > 1 ? "iteration " + (row.iteration() + 1) : "",
                        row.tries() > 1 ? row.tries() + " tries" : "",
                        row.graphQlErrors() > 0 ? GraphQlErrors.describe(row.graphQlErrors()) : "",
                        row.checks().isEmpty() ? "" : Units.count(row.checks().size(), "check"))
                .filter(note -> !note.isEmpty())
                .collect(joining(" · "));
    }

    private void checks() throws IOException {
        if (row.checks().isEmpty()) {
            return;
        }
        page.put("<table class=\"checks\">\n<tr><th>Check</th><th>Expected</th><th>Got</th></tr>\n");
        for (CheckResult check : row.checks().stream()
                .sorted(Comparator.comparing(CheckResult::passed))
                .toList()) {
            page.put(
                    "<tr class=\"{}\"><td><span class=\"mark\" role=\"img\" aria-label=\"{}\">{}</span>{}</td><td><code>{}</code></td><td><code>{}</code></td></tr>\n",
                    check.passed() ? "held" : "broken",
                    check.passed() ? "passed" : "failed",
                    check.passed() ? "✓" : "✕",
                    cut(check.subject()),
                    cut(check.expected()),
                    cut(check.actual()) + (check.difference().isEmpty() ? "" : "\n" + cut(check.difference())));
        }
        page.put("</table>\n");
    }

    private void exchange(Entry.Detail exchange) throws IOException {
        page.put(
                "<div class=\"exchange\">\n<section><h3>Sent</h3><pre>{}</pre></section>\n<section><h3>Received</h3><pre><span class=\"muted\">{}</span>\n\n{}</pre></section>\n</div>\n",
                exchange.sent().stripTrailing(),
                exchange.head().stripTrailing(),
                exchange.body());
    }
}
