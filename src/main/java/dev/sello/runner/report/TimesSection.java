package dev.sello.runner.report;

import dev.sello.cartero.RequestDocument;
import dev.sello.content.Units;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The page's chart of times in run order, and each request's percentiles if there were repeats or rows. */
record TimesSection(RunLog log, Page page) {
    private static final int MOST_COLUMNS = 120;
    /** With this few there is room for a name under each bar. */
    private static final int MOST_NAMED = 8;

    private static final int LONGEST_LABEL = 15;
    private static final double WIDEST_BAR = 0.05;

    /** Requests that follow each other, by the slowest of them. */
    private record Column(RunRow slowest, boolean failed) {
        static Column of(RunRow row) {
            return new Column(row, row.failed());
        }

        Column and(Column other) {
            return new Column(
                    other.slowest.time().compareTo(slowest.time()) > 0 ? other.slowest : slowest,
                    failed || other.failed);
        }
    }

    void write() throws IOException {
        int each = (log.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        Map<Integer, Column> columns = new TreeMap<>();
        for (int index = 0; index < log.size(); index++) {
            columns.merge(index / each, Column.of(log.row(index)), Column::and);
        }
        Optional<RunRow> slowest = columns.values().stream()
                .map(Column::slowest)
                .filter(row -> row.status() != 0)
                .max(Comparator.comparing(RunRow::time));
        if (slowest.isEmpty()) {
            return;
        }
        page.put("<h2>Times <small>slowest: {}</small></h2>\n<figure>\n", describe(slowest.get()));
        chart(List.copyOf(columns.values()), top(slowest.get().time().toMillis() + 1));
        page.put(
                "<figcaption>{}</figcaption>\n</figure>\n",
                (each == 1
                                ? "One bar for each request, in run order."
                                : "Each bar is the slowest of " + Page.number(each) + " requests, in run order.")
                        + (log.failed() == 0 ? "" : " Red marks a failure."));
        percentiles(log.timings());
    }

    /** The next round number whose half is round too. */
    private static long top(long millis) {
        for (long scale = 1; ; scale *= 10) {
            for (int step = 2; step <= 10; step += 2) {
                if (step * scale >= millis) {
                    return step * scale;
                }
            }
        }
    }

    private String describe(RunRow row) {
        return log.names().of(row.file()) + ", " + (row.status() == 0 ? "no response" : Units.time(row.time()));
    }

    /** Places are percentages, so that the chart fits any width while its labels keep their size. */
    private void chart(List<Column> columns, long top) throws IOException {
        page.put("<svg class=\"chart\" role=\"img\" aria-label=\"Response times in run order\">\n");
        for (int half = 0; half <= 2; half++) {
            String y = Page.percent(1 - half / 2.0);
            page.put(
                    "<line x2=\"100%\" y1=\"{}\" y2=\"{}\"/><text x=\"-10\" y=\"{}\" dy=\"4\">{}</text>\n",
                    y, y, y, Units.time(Duration.ofMillis(top * half / 2)));
        }
        double slot = 1.0 / columns.size();
        double width = Math.min(WIDEST_BAR, 0.7 * slot);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double height = Math.max(0.015, column.slowest().time().toNanos() / 1e6 / top);
            page.put(
                    "<rect class=\"{}\" x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"1.5\"><title>{}</title></rect>\n",
                    column.failed() ? "fail" : column.slowest().skipped() ? "skip" : "bar",
                    Page.percent((i + 0.5) * slot - width / 2),
                    Page.percent(1 - height),
                    Page.percent(width),
                    Page.percent(height),
                    describe(column.slowest()));
            if (columns.size() <= MOST_NAMED) {
                page.put(
                        "<text class=\"label\" x=\"{}\" y=\"100%\" dy=\"16\">{}</text>\n",
                        Page.percent((i + 0.5) * slot), label(column.slowest()));
            }
        }
        page.put("</svg>\n");
    }

    private static String label(RunRow row) {
        String name = RequestDocument.nameOf(row.file());
        return name.codePointCount(0, name.length()) <= LONGEST_LABEL
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    private void percentiles(List<Timings> all) throws IOException {
        if (all.isEmpty()) {
            return;
        }
        page.put("<table>\n<tr><th>Request</th>");
        for (String title : List.of("Responses", "Min", "p50", "p95", "p99", "Max")) {
            page.put("<th class=\"number\">{}</th>", title);
        }
        page.put("</tr>\n");
        for (Timings timings : all) {
            page.put(
                    "<tr><td>{}</td><td class=\"number\">{}</td>",
                    log.names().of(timings.file()),
                    Page.number(timings.count()));
            for (Duration time : List.of(timings.min(), timings.p50(), timings.p95(), timings.p99(), timings.max())) {
                page.put("<td class=\"number\">{}</td>", Units.time(time));
            }
            page.put("</tr>\n");
        }
        page.put("</table>\n");
    }
}
