package dev.sello.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sello.cli.Cli;
import dev.sello.cli.terminal.Terminal;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.process.Threads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A temporary project folder and home, a loopback server, and the command line run in this process. */
public abstract class Sandbox {
    /** The packaged launcher, for integration tests. */
    protected static final String SELLO =
            Path.of("target/sello/bin/sello").toAbsolutePath().toString();

    @TempDir
    protected Path root;

    protected Path project;
    protected final RawServer server = new RawServer();
    protected final Map<String, String> environment = new HashMap<>();
    protected final Deque<String> typed = new ArrayDeque<>();
    protected final List<String> questions = new ArrayList<>();
    protected boolean interactive;
    protected String stdin = "";

    /** What a command did. */
    public record Result(int exit, byte[] bytes, String err) {
        public String out() {
            return new String(bytes, UTF_8);
        }

        public String all() {
            return out() + err;
        }

        public JsonNode json() throws IOException {
            return new ObjectMapper().readTree(bytes);
        }

        public Result succeeded() {
            return exits(0);
        }

        public Result exits(int expected) {
            assertThat(exit).as(all()).isEqualTo(expected);
            return this;
        }
    }

    @BeforeEach
    final void createFolders() throws IOException {
        root = root.toRealPath();
        project = Files.createDirectory(root.resolve("project"));
        environment.put("SELLO_HOME", root.resolve("sello").toString());
        environment.put("HOME", Files.createDirectory(root.resolve("home")).toString());
    }

    @AfterEach
    final void stopServer() throws IOException {
        server.close();
    }

    protected DataFolders folders() {
        return DataFolders.from(environment);
    }

    protected Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    protected Path write(String name, byte[] bytes) {
        try {
            Path file = project.resolve(name).normalize();
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected String read(String name) {
        try {
            return Files.readString(project.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a request; a URL that starts with a slash goes to the test's server. */
    protected Path request(String name, String method, String url, String... moreLines) {
        return write(
                name + ".cartero",
                "version = 1\nurl = '" + (url.startsWith("/") ? server.url(url) : url) + "'\nmethod = \"" + method
                        + "\"\n" + String.join("\n", moreLines) + "\n");
    }

    /** Every byte of every file that Sello keeps, for searching. */
    protected String storedBytes() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(root.resolve("sello"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                all.append(Files.readString(file, ISO_8859_1));
            }
        }
        return all.toString();
    }

    /** Sends the request named "r". */
    protected Result send(String... flags) {
        return sello(
                Stream.concat(Stream.of("send", "r.cartero"), Stream.of(flags)).toArray(String[]::new));
    }

    protected Result sello(String... args) {
        return sello(new ByteArrayOutputStream(), args);
    }

    protected Result sello(ByteArrayOutputStream out, String... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal.Prompt prompt = new Terminal.Prompt() {
            @Override
            public Optional<String> line(String question) {
                questions.add(question);
                return Optional.ofNullable(typed.poll());
            }

            @Override
            public Optional<String> hidden(String question) {
                return line(question);
            }
        };
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(stdin.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                environment,
                project,
                interactive,
                !typed.isEmpty(),
                prompt);
        int exit = new Cli(terminal, (purpose, paths) -> {
                    throw new AssertionError("no window is expected");
                })
                .run(args);
        return new Result(exit, out.toByteArray(), err.toString(UTF_8));
    }

    /** Runs another program in the project's folder. */
    protected Result program(String input, String... command) throws Exception {
        Process process = start(command);
        process.getOutputStream().write(input.getBytes(UTF_8));
        process.getOutputStream().close();
        return finish(process);
    }

    protected Process start(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy|DISPLAY|GIT_.*|JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    protected static Result finish(Process process) throws Exception {
        FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
        Threads.start("test-stderr", err);
        byte[] out = process.getInputStream().readAllBytes();
        return new Result(process.waitFor(), out, new String(err.get(), UTF_8));
    }

    /** Waits for something that happens on another thread. The bound only keeps a failure from hanging. */
    public static void eventually(Executable assertion) {
        long deadline = System.nanoTime()
                + Duration.ofSeconds(Long.getLong("test.patience", 120)).toNanos();
        while (true) {
            try {
                assertion.execute();
                return;
            } catch (Throwable notYet) {
                if (System.nanoTime() > deadline) {
                    throw new AssertionError(notYet);
                }
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
        }
    }
}
