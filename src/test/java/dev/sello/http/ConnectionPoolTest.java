package dev.sello.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.http.message.Prepared;
import dev.sello.http.proxy.Proxies;
import dev.sello.http.tls.TlsContexts;
import dev.sello.http.tls.Trust;
import dev.sello.platform.files.AtomicFile;
import dev.sello.problem.Failure;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.testing.Certificates;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.RawServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionPoolTest {
    @TempDir
    static Path folder;

    private static SSLContext serverTls;
    private final TlsContexts tls = new TlsContexts(new FixedPassword("pw"), Map.of());
    private final ConnectionPool pool = new ConnectionPool();
    private RawServer server;
    private long maxSize = Long.MAX_VALUE;
    private Cancellation cancellation;

    @BeforeAll
    static void createCertificates() throws Exception {
        serverTls = Certificates.create(folder);
    }

    @AfterEach
    void stop() throws IOException {
        pool.close();
        server.close();
    }

    private RawServer serve(boolean secure) {
        server = new RawServer("127.0.0.1", secure ? serverTls : null);
        return server;
    }

    private Response send(String method, String path, Receiver receiver) throws IOException {
        Request request = Request.of(method, server.url(path));
        Network network = new Network(
                Duration.ofSeconds(20), true, 5, maxSize, Proxies.NONE, new Trust(false, null, List.of()), true);
        cancellation = new Cancellation();
        return new Exchange(network, tls, cancellation, null, pool)
                .send(Prepared.of(new Resolved(request, request, Redactor.NONE), null), receiver);
    }

    private String send(String method, String path) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        send(method, path, (head, body) -> body.copyTo(out));
        return out.toString(UTF_8);
    }

    private long arrivals(String path) {
        return server.all().stream()
                .filter(arrived -> arrived.target().equals(path))
                .count();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void requestsAndRedirectsShareOneConnection(boolean secure) throws Exception {
        serve(secure).keepingAlive().on("/moved", RawServer.reply(302, "", "Location: /"));
        for (String method : List.of("GET", "PUT", "POST", "PATCH", "GET")) {
            assertThat(send(method, "/moved")).isEqualTo("ok");
        }
        assertThat(server.all()).hasSize(10);
        assertThat(server.connections()).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aServerThatClosesSilentlyGetsEachRequestOnce(boolean secure) throws Exception {
        serve(secure);
        for (int i = 0; i < 30; i++) {
            assertThat(send(i % 3 == 2 ? "POST" : "GET", "/" + i)).isEqualTo("ok");
        }
        assertThat(server.all()).hasSize(30);
    }

    @ParameterizedTest
    @CsvSource({"false,GET,2", "true,DELETE,2", "false,POST,1", "true,PATCH,1"})
    void onlyAnIdempotentRequestGoesAgainAndOnlyOnce(boolean secure, String method, int times) throws Exception {
        serve(secure).keepingAlive().on("/drop", (request, socket) -> socket.close());
        send("GET", "/");
        send("GET", "/");
        assertThatThrownBy(() -> send(method, "/drop"))
                .hasMessageContaining(times == 1 ? "closed a reused connection" : "closed the connection");
        assertThat(arrivals("/drop")).isEqualTo(times);
        assertThat(send("POST", "/")).isEqualTo("ok");
    }

    @Test
    void aConnectionThatJavaOpenedInPlaceOfAClosedOneIsNotReused() throws Exception {
        serve(false)
                .answer(RawServer.reply(200, "ok", "Connection: close"))
                .on("/drop", (request, socket) -> socket.close());
        send("GET", "/");
        assertThatThrownBy(() -> send("GET", "/drop")).isInstanceOf(Failure.class);
        assertThat(arrivals("/drop")).isOne();
    }

    @Test
    void aRequestWhoseAnswerHadBegunDoesNotGoAgain() throws Exception {
        serve(false).keepingAlive().on("/begun", (request, socket) -> {
            RawServer.send(socket, "HTTP/1.1 2");
            socket.close();
        });
        send("GET", "/");
        assertThatThrownBy(() -> send("GET", "/begun")).isInstanceOf(Failure.class);
        assertThat(arrivals("/begun")).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHalfReadOrCancelledExchangeLeavesNothingBehind(boolean secure) throws Exception {
        serve(secure)
                .keepingAlive()
                .on(
                        "/half",
                        (request, socket) -> RawServer.send(socket, "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf"))
                .on("/cancel", (request, socket) -> cancellation.cancel());
        send("GET", "/half", (head, body) -> body.readNBytes(2));
        assertThat(send("GET", "/")).isEqualTo("ok");
        assertThatThrownBy(() -> send("GET", "/cancel")).hasMessageContaining("cancelled");
        assertThat(send("GET", "/")).isEqualTo("ok");
        assertThat(server.connections()).isEqualTo(3);
    }

    @Test
    void threadsGetTheirOwnAnswers() throws Exception {
        serve(false)
                .keepingAlive()
                .answer((request, socket) ->
                        RawServer.reply(200, request.target()).answer(request, socket));
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<String>> answers = IntStream.range(0, 40)
                .mapToObj(i -> threads.submit(() -> send("GET", "/" + i)))
                .toList();
        threads.shutdown();
        for (int i = 0; i < 40; i++) {
            assertThat(answers.get(i).get()).isEqualTo("/" + i);
        }
        assertThat(server.connections()).isBetween(1, 4);
    }

    @ParameterizedTest
    @CsvSource({"700000,700000,false", "700000,300001,true", "900000,900000,true"})
    void aFileGetsExactlyWhatArrivedWithinTheLimit(int announced, int limit, boolean cutShort) throws Exception {
        byte[] bytes = new byte[700_000];
        new Random(1).nextBytes(bytes);
        serve(false).answer((request, socket) -> {
            RawServer.send(socket, "HTTP/1.1 200 OK\r\nContent-Length: " + announced + "\r\n\r\n");
            socket.getOutputStream().write(bytes);
        });
        maxSize = limit;
        Path file = folder.resolve("download");
        Response response = send("GET", "/", (head, body) -> AtomicFile.download(file, body::copyTo, () -> file));
        assertThat(file).hasBinaryContent(Arrays.copyOf(bytes, Math.min(limit, bytes.length)));
        assertThat(response.size()).isEqualTo(Files.size(file));
        assertThat(response.cutShort() != null).isEqualTo(cutShort);
    }
}
