package dev.sello.bench;

import dev.sello.testing.RawServer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scratch folder, a loopback server, a virtual screen, and ways to time programs against each other. */
final class Bench implements AutoCloseable {
    static final Path APP =
            Path.of(System.getenv().getOrDefault("SELLO_APP", "target/sello")).toAbsolutePath();
    private static final boolean PACKAGED = Files.exists(APP.resolve("lib/runtime"));
    static final String JAVA = PACKAGED ? APP.resolve("lib/runtime/bin/java").toString() : "java";
    static final String SELLO = APP.resolve("bin/sello").toString();
    static final String CLASS_PATH = APP.resolve(PACKAGED ? "lib/app/sello.jar" : "lib/sello.jar") + ":"
            + Path.of("target/test-classes").toAbsolutePath();

    final Path folder = Files.createTempDirectory("sello-bench");
    final RawServer server = new RawServer().answer(RawServer.json("{\"ok\":true}"));
    final Map<String, String> environment = new HashMap<>();
    volatile long lastByteNanos;
    private VirtualScreen screen;

    Bench() throws IOException {
        freshHome();
    }

    void freshHome() throws IOException {
        Path home = Files.createTempDirectory(folder, "home");
        // A packaged Sello keeps its class-data archive in the cache, so that outlives each home.
        Files.createSymbolicLink(home.resolve("cache"), Files.createDirectories(folder.resolve("cache")));
        environment.put("SELLO_HOME", home.toString());
    }

    VirtualScreen screen() throws Exception {
        if (screen == null) {
            screen = new VirtualScreen(folder);
            environment.put("DISPLAY", screen.display());
        }
        return screen;
    }

    Path request(String name, String path, String more) throws IOException {
        Path file = folder.resolve(name + ".cartero");
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "version = 1\nmethod = 'GET'\nurl = '" + server.url(path) + "'\n" + more);
    }

    /** A request for that many megabytes of minified JSON, whose last record is named "needle". */
    Path largeRequest(int megabytes) throws IOException {
        Path json = folder.resolve(megabytes + ".json");
        if (!Files.exists(json)) {
            try (Writer out = Files.newBufferedWriter(json)) {
                out.write('[');
                for (long id = 0, size = 0; size < megabytes * 1_000_000L; id++) {
                    String record = "{\"id\":" + id + ",\"name\":\"User " + id + "\",\"email\":\"u" + id
                            + "@example.test\",\"active\":true,\"tags\":[\"a\",\"b\"],\"score\":2.50},";
                    out.write(record);
                    size += record.length();
                }
                out.write("{\"name\":\"needle\"}]");
            }
            server.on("/" + megabytes, (arrived, socket) -> {
                RawServer.send(
                        socket,
                        "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: " + Files.size(json)
                                + "\r\n\r\n");
                byte[] buffer = new byte[1 << 18];
                try (InputStream in = Files.newInputStream(json)) {
                    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                        socket.getOutputStream().write(buffer, 0, count);
                    }
                }
                lastByteNanos = System.nanoTime();
            });
        }
        return request("large-" + megabytes, "/" + megabytes, "");
    }

    ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        builder.environment().putAll(environment);
        return builder;
    }

    /** Runs a scenario of {@link Probe} inside the real launcher's JVM, and returns the figures that it prints. */
    Map<String, Double> probe(String scenario, Path... paths) throws Exception {
        screen();
        ProcessBuilder builder = command(
                        Stream.concat(Stream.of(SELLO), Stream.of(paths).map(Path::toString))
                                .toArray(String[]::new))
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        // The launcher splits SELLO_OPTS at spaces, so the class path goes in a file in the working folder.
        Files.writeString(
                folder.resolve("probe.args"),
                "-cp \"" + CLASS_PATH.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n");
        builder.environment()
                .merge(
                        "SELLO_OPTS",
                        " @probe.args -Dscenario=" + scenario + " " + Probe.class.getName(),
                        String::concat);
        Process process = builder.start();
        Map<String, Double> figures = process.inputReader()
                .lines()
                .map(line -> line.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the scenario " + scenario + " failed");
        }
        return figures;
    }

    static double seconds(ProcessBuilder command) throws Exception {
        long start = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IllegalStateException(command.command() + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    static double millis(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Takes turns, so that a busy moment hits all alike, and returns each one's median. */
    static double[] medians(int rounds, List<Callable<Double>> contenders) throws Exception {
        double[][] times = new double[contenders.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < times.length; i++) {
                times[i][round] = contenders.get(i).call();
            }
        }
        return Arrays.stream(times)
                .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[rounds / 2])
                .toArray();
    }

    /** Repeats a first run until the launcher has its class-data archive, as any user's second day would. */
    void warmUp(String profile, Callable<?> firstRun) throws Exception {
        for (int tries = 0; tries < 3 && !hasArchive(profile); tries++) {
            firstRun.call();
            for (int i = 0; i < 150 && !hasArchive(profile); i++) {
                Thread.sleep(100);
            }
        }
    }

    private boolean hasArchive(String profile) throws IOException {
        if (Files.exists(APP.resolve("lib/trained/" + profile + ".aot"))) {
            return true;
        }
        try (Stream<Path> files = Files.walk(PACKAGED ? folder.resolve("cache") : APP.resolve("lib"))) {
            return files.anyMatch(file -> file.getFileName().toString().matches(profile + ".*\\.jsa"));
        }
    }

    static void report(String measure, String format, Object... values) {
        System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |");
    }

    @Override
    public void close() throws IOException {
        server.close();
        if (screen != null) {
            screen.close();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
