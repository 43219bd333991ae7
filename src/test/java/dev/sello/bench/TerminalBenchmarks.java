package dev.sello.bench;

import static java.util.stream.Collectors.joining;

import dev.sello.testing.Certificates;
import dev.sello.testing.RawServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The command line against other clients. */
final class TerminalBenchmarks {
    private TerminalBenchmarks() {}

    static ProcessBuilder warmSend(Bench bench) throws Exception {
        ProcessBuilder send = bench.command(
                Bench.SELLO, "send", bench.request("small", "/small", "").toString());
        bench.warmUp("terminal", () -> Bench.seconds(send));
        return send;
    }

    static void send(Bench bench) throws Exception {
        // HTTPie would otherwise look for updates on the internet.
        Files.writeString(bench.folder.resolve("config.json"), "{\"disable_update_warnings\": true}");
        bench.environment.put("HTTPIE_CONFIG_DIR", bench.folder.toString());
        compare(
                "`sello send` of a small request",
                warmSend(bench),
                bench.command("http", "--ignore-stdin", bench.server.url("/small")));
        try (RawServer secure =
                new RawServer("127.0.0.1", Certificates.create(bench.folder)).answer(RawServer.json("{\"ok\":true}"))) {
            Files.writeString(
                    bench.folder.resolve("secure.cartero"),
                    "version = 1\nmethod = 'GET'\nurl = '" + secure.url("/small") + "'\n");
            compare(
                    "The same over HTTPS with `--cacert`",
                    bench.command(Bench.SELLO, "send", "secure.cartero", "--cacert", "ca.pem"),
                    bench.command("http", "--ignore-stdin", "--verify", "ca.pem", secure.url("/small")));
        }
    }

    private static void compare(String what, ProcessBuilder sello, ProcessBuilder httpie) throws Exception {
        double[] times = Bench.medians(15, List.of(() -> Bench.seconds(sello), () -> Bench.seconds(httpie)));
        Bench.report(what + ", against HTTPie", "%.2fx (%.2f s, %.2f s)", times[0] / times[1], times[0], times[1]);
    }

    static void download(Bench bench) throws Exception {
        warmSend(bench);
        Path large = bench.largeRequest(500);
        Path out = bench.folder.resolve("download");
        Function<ProcessBuilder, Callable<Double>> timed = command -> () -> {
            Files.deleteIfExists(out);
            command.environment().merge("SELLO_OPTS", " -Xmx64m", String::concat);
            return Bench.seconds(command);
        };
        double[] times = Bench.medians(
                5,
                List.of(
                        timed.apply(bench.command(Bench.SELLO, "send", large.toString(), "-o", out.toString())),
                        timed.apply(bench.command(Bench.SELLO, "send", "small.cartero", "-o", out.toString())),
                        timed.apply(bench.command("curl", "-sf", bench.server.url("/500"), "-o", out.toString())),
                        timed.apply(bench.command("curl", "-sf", bench.server.url("/small"), "-o", out.toString()))));
        double sello = times[0] - times[1];
        double curl = times[2] - times[3];
        Bench.report(
                "500 MB to a file in a 64 MB heap, against curl", "%.2fx (%.2f s, %.2f s)", sello / curl, sello, curl);
    }

    static void encryption(Bench bench) throws Exception {
        warmSend(bench);
        Files.writeString(bench.folder.resolve("pw"), "password");
        for (int count : new int[] {1, 100}) {
            Path request = bench.request("enc-" + count + "/r", "/{{V1}}", "");
            Files.writeString(
                    request.resolveSibling(".env"),
                    IntStream.range(0, count)
                            .mapToObj(i -> "V" + (count - i) + "=value\n")
                            .collect(joining()));
            Bench.seconds(bench.command(
                    Bench.SELLO, "env", "encrypt", "enc-" + count + "/.env", "--in-place", "--password-file", "pw"));
        }
        Function<String, Callable<Double>> send = folder -> () -> Bench.seconds(
                bench.command(Bench.SELLO, "send", folder + "/r.cartero", "--dotenv", "--password-file", "pw"));
        double[] sends = Bench.medians(7, List.of(send.apply("enc-100"), send.apply("enc-1")));
        Bench.report(
                "A send that uses one of 100 `ENC(...)` values, against the only one",
                "%.2fx (%.2f s, %.2f s)",
                sends[0] / sends[1],
                sends[0],
                sends[1]);
        double[] whole = Bench.medians(
                3,
                List.of(
                        () -> Bench.seconds(
                                bench.command(Bench.SELLO, "env", "decrypt", "enc-100/.env", "--password-file", "pw")),
                        () -> Bench.seconds(bench.command(
                                "taskset",
                                "-c",
                                "0",
                                Bench.SELLO,
                                "env",
                                "decrypt",
                                "enc-100/.env",
                                "--password-file",
                                "pw"))));
        Bench.report(
                "Decrypting all 100 on every core, against one core",
                "%.2fx (%.2f s, %.2f s)",
                whole[0] / whole[1],
                whole[0],
                whole[1]);
    }
}
