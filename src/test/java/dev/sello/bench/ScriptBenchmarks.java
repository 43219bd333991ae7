package dev.sello.bench;

import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;

/** What scripts add to a send and to a run. */
final class ScriptBenchmarks {
    private static final int REQUESTS = 1000;
    private static final String SCRIPT =
            "[scripts]\nafter = 'pm.test(\"ok\", () => pm.expect(pm.response.json().ok).to.equal(true))'\n";

    private ScriptBenchmarks() {}

    static void run(Bench bench) throws Exception {
        TerminalBenchmarks.warmSend(bench);
        for (int i = 0; i <= REQUESTS; i++) {
            bench.request("plain/" + i, "/small", "");
            bench.request("scripted/" + i, "/small", SCRIPT);
        }
        Function<String, Callable<Double>> timed = path -> () -> Bench.seconds(bench.command(Bench.SELLO, "run", path));
        double[] times = Bench.medians(
                5,
                Stream.of("scripted/0.cartero", "plain/0.cartero", "scripted", "plain")
                        .map(timed)
                        .toList());
        double first = times[0] - times[1];
        Bench.report("A request with a script, against one without", "%.2fx (%.2f s more)", times[0] / times[1], first);
        Bench.report(
                "A run of 1,000 more with a script each, against none",
                "%.2fx (%.2f ms more each)",
                times[2] / times[3],
                (times[2] - times[3] - first) * 1000 / REQUESTS);
    }
}
