package dev.sello.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.process.Threads;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that bend the rules get a true result, or a message that names the cause. */
class OddServersTest extends Sandbox {
    private Result sendAndGet(String answer, String... flags) {
        server.answer((arrived, socket) -> RawServer.send(socket, answer.replace("|", "\r\n")));
        request("r", "DELETE", "/");
        return send(flags);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Transfer-Encoding: chunked|Content-Length: 5; both Transfer-Encoding and Content-Length",
                "Content-Length: 5|Content-Length: 15; Content-Length headers that differ",
                "Transfer-Encoding: gzip, chunked; other than chunked"
            })
    void aBodyWithTwoLengthsIsNeverPassedOffAsWhole(String headers, String cause) throws IOException {
        Result result = sendAndGet("HTTP/1.1 200 OK|" + headers + "||5|hello|0||", "--json")
                .exits(3);
        assertThat(result.err()).contains(cause);
        assertThat(result.json().get("complete").asBoolean()).isFalse();
        assertThat(result.json().get("body").asText()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 2||{}", "Transfer-Encoding: chunked||0||"})
    void a204WithABodyIsStillA204(String rest) throws IOException {
        Result result = sendAndGet("HTTP/1.1 204 No Content|" + rest, "--json").succeeded();
        assertThat(result.json().get("status").asInt()).isEqualTo(204);
        assertThat(result.json().get("warnings").get(0).asText()).contains("dropped its headers");
        assertThat(server.all()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "X Powered By: a; name of its header \"X Powered By\"",
                "X-A : 1; name of its header \"X-A \"",
                "X-B: hunter2\u0001x; value of its header \"X-B\""
            })
    void aHeaderThatJavaRefusesIsNamed(String header, String cause) {
        assertThat(sendAndGet("HTTP/1.1 200 OK|" + header + "|Content-Length: 0||")
                        .exits(3)
                        .err())
                .contains(cause)
                .doesNotContain("hunter2", "port");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anUploadThatIsRefusedEarlySaysHowFarItGot(boolean closes) throws Exception {
        write("big.bin", new byte[30_000_000]);
        CountDownLatch over = new CountDownLatch(1);
        try (ServerSocket picky = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            FutureTask<Boolean> refusal = new FutureTask<>(() -> {
                try (Socket socket = picky.accept()) {
                    socket.getInputStream().readNBytes(1000);
                    RawServer.send(socket, "HTTP/1.1 413 Too Large\r\nContent-Length: 0\r\n\r\n");
                    return closes || over.await(100, TimeUnit.SECONDS);
                }
            });
            Threads.start("picky", refusal);
            request("r", "PUT", "127.0.0.1:" + picky.getLocalPort(), "body = { type = 'file', path = 'big.bin' }");

            Result result = send("-i", "--timeout", closes ? "60" : "4");
            over.countDown();

            assertThat(result.exit() + " " + result.all())
                    .matches("(?s)0 HTTP/1.1 413.*|3 .*stopped reading after at most \\d+ of 30000000 bytes.*");
        }
    }

    @Test
    void zstdIsDecodedAndABrokenOneIsNot() {
        byte[] frame = HexFormat.of().parseHex("28b52ffd04586500003068656c6c6f200100a94b11874e200a");
        request("r", "GET", "/");
        server.answer(RawServer.reply(200, frame, "Content-Encoding: zstd"));
        assertThat(send().succeeded().out()).isEqualTo("hello hello hello hello hello");

        server.answer(RawServer.reply(200, Arrays.copyOf(frame, frame.length - 6), "Content-Encoding: zstd"));
        assertThat(send().exits(3).err()).contains("not valid zstd");
        frame[12] ^= 1;
        server.answer(RawServer.reply(200, frame, "Content-Encoding: zstd"));
        assertThat(send().exits(3).err()).contains("not valid zstd");
    }

    @Test
    void whatDidNotGoAsWrittenGetsAWarning() {
        server.answer(RawServer.reply(200, "x", "Content-Encoding: lzma", "Set-Cookie: user=Zoë"));
        request("r", "POST", "/", "body = 'é'", "headers = { Content-Type = 'text/plain; charset=ISO-8859-15' }");

        assertThat(List.of(
                        send().succeeded().err(), sello("run", ".").succeeded().err()))
                .allSatisfy(err -> assertThat(err)
                        .contains(
                                "Content-Encoding lzma",
                                "cookie user is never sent back",
                                "as UTF-8, but its Content-Type says ISO-8859-15")
                        .doesNotContain("Zoë"));

        server.answer(RawServer.reply(200, "x"));
        request("r", "POST", "/", "body = 'e'", "headers = { Content-Type = 'text/plain; charset=ISO-8859-15' }");
        assertThat(send().succeeded().err()).isEmpty();
    }

    @Test
    void cookiesFollowATypedHostAndTheLastReadableAttribute() {
        server.on(
                "/set",
                RawServer.reply(
                        200, "", "Set-Cookie: kept=1; Domain=app.test", "Set-Cookie: gone=1; Max-Age=0; Max-Age=x"));
        request("1", "GET", "/set", "headers = { Host = 'app.test' }");
        request("2", "GET", "/", "headers = { Host = 'www.app.test:81' }");
        request("3", "GET", "/", "headers = { Host = 'app.test' }");
        request("4", "GET", "/");

        sello("run", ".").succeeded();

        assertThat(server.all()).map(arrived -> arrived.header("Cookie")).containsExactly("", "kept=1", "kept=1", "");
    }

    @Test
    void anAbsoluteLocationLosesItsDotSegments() {
        server.on("/old", RawServer.reply(302, "", "Location: " + server.url("/a/../b/./c?x=/../")));
        request("r", "GET", "/old");
        send("-L").succeeded();
        assertThat(server.last().target()).isEqualTo("/b/c?x=/../");
    }
}
