package dev.sello.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.text.Json;
import dev.sello.problem.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** The time that a new process reports for its first send. What exceeds curl's is Sello's own, blamed on the server. */
final class FirstSendBenchmark {
    private FirstSendBenchmark() {}

    static void run(Bench bench) throws Exception {
        TerminalBenchmarks.warmSend(bench);
        WindowBenchmarks.warmWindow(bench);
        Path request = bench.request("first", "/small", "");
        Callable<Double> curl = () -> 1000
                * Double.parseDouble(output(bench.command(
                        "env",
                        "LC_ALL=C",
                        "curl",
                        "-sf",
                        "-o",
                        "/dev/null",
                        "-w",
                        "%{time_total}",
                        bench.server.url("/small"))));
        Callable<Double> terminal = () -> Double.parseDouble(
                Json.parse(output(bench.command(Bench.SELLO, "send", request.toString(), "--json")), Place.of(request))
                        .text("timeMs"));
        Callable<Double> window = () -> {
            bench.freshHome();
            return bench.probe("first-send", request).get("reported");
        };
        report("terminal", Bench.medians(15, List.of(terminal, curl)));
        report("window", Bench.medians(5, List.of(window, curl)));
    }

    private static void report(String front, double[] millis) {
        Bench.report(
                "Time reported for a process's first send in the " + front + ", against curl's",
                "%.1fx (%.0f ms, %.1f ms)",
                millis[0] / millis[1],
                millis[0],
                millis[1]);
    }

    private static String output(ProcessBuilder command) throws Exception {
        Process process = command.redirectOutput(ProcessBuilder.Redirect.PIPE).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command.command() + " failed");
        }
        return printed;
    }
}
