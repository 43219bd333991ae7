package dev.sello.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The real window on a virtual screen. */
final class WindowBenchmarks {
    private static final String TYPICAL =
            "[headers]\nAccept = 'application/json'\n[body]\ntype = 'raw'\nformat = 'json'\nbody = '{\"name\": \"{{$uuid}}\"}'\n";

    private WindowBenchmarks() {}

    static ProcessBuilder warmWindow(Bench bench) throws Exception {
        VirtualScreen screen = bench.screen();
        bench.freshHome();
        ProcessBuilder sello = bench.command(
                Bench.SELLO, bench.request("typical", "/small?page=1", TYPICAL).toString());
        bench.warmUp("window", () -> screen.secondsToFirstFrame(sello, 9000));
        bench.freshHome();
        return sello;
    }

    static void launch(Bench bench) throws Exception {
        ProcessBuilder sello = warmWindow(bench);
        String toolkit = Path.of("target/javafx").toAbsolutePath() + "/*";
        ProcessBuilder label = bench.command(
                Bench.JAVA,
                "-cp",
                Path.of("target/test-classes").toAbsolutePath() + ":" + toolkit,
                OneLabel.class.getName());
        double[] times = Bench.medians(
                9,
                List.of(
                        () -> bench.screen().secondsToFirstFrame(sello, 0),
                        () -> bench.screen().secondsToFirstFrame(label, 0)));
        Bench.report(
                "Launch to first frame with a request open, against one label",
                "%.2fx (%.2f s, %.2f s)",
                times[0] / times[1],
                times[0],
                times[1]);
    }

    static void largeResponses(Bench bench) throws Exception {
        for (int megabytes : new int[] {50, 500}) {
            warmWindow(bench);
            Map<String, Double> figures = bench.probe("large", bench.largeRequest(megabytes));
            Bench.report(
                    megabytes + " MB of JSON: last byte to first formatted screen",
                    "%.2f s",
                    (figures.get("formattedAt") - bench.lastByteNanos) / 1e9);
            Bench.report(
                    megabytes + " MB: longest FX-thread stall receiving; scrolling; searching",
                    "%.0f ms; %.0f ms; %.0f ms",
                    figures.get("receiving"),
                    figures.get("scrolling"),
                    figures.get("searching"));
            Bench.report(megabytes + " MB: resident memory", "%.0f MB", figures.get("resident"));
        }
    }

    static void tabs(Bench bench) throws Exception {
        warmWindow(bench);
        Path[] files = new Path[10];
        for (int i = 0; i < files.length; i++) {
            files[i] = bench.request("tab-" + i, "/small?page=" + i, TYPICAL);
        }
        Map<String, Double> figures = bench.probe("tabs", files);
        Bench.report("Resident memory with ten tabs, each shown and sent", "%.0f MB", figures.get("resident"));
        Bench.report(
                "Editors left after 200 tabs were opened and closed",
                "%.0f of %.0f",
                figures.get("left"),
                figures.get("editors"));
    }
}
