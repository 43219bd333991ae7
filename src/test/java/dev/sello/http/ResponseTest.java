package dev.sello.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseTest extends Sandbox {
    @BeforeEach
    void writeRequest() {
        request("r", "GET", "/");
    }

    private static byte[] compress(String encoding, byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream packer = encoding.equals("gzip")
                ? new GZIPOutputStream(out)
                : new DeflaterOutputStream(out, new Deflater(6, encoding.equals("raw")))) {
            packer.write(bytes);
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"gzip, gzip", "zlib, deflate", "raw, deflate", "br, br"})
    void compressedBodiesAreDecoded(String form, String encoding) throws IOException {
        String text = "stamp ".repeat(50);
        byte[] wire = form.equals("br")
                ? Base64.getDecoder().decode("HysB+I1Utb9sm6NLkDC4mC0OAO4M")
                : compress(form, text.getBytes(UTF_8));
        server.answer(
                RawServer.reply(200, wire, "Content-Encoding: " + encoding, "Set-Cookie: a=1", "Set-Cookie: b=2"));
        JsonNode json = send("--json").succeeded().json();
        assertThat(json.get("body").asText()).isEqualTo(text);
        assertThat(List.of(json.get("size").asInt(), json.get("wireSize").asInt()))
                .containsExactly(300, wire.length);
        assertThat(json.get("headers").findValuesAsText("value")).contains(encoding, "a=1", "b=2");
    }

    @Test
    void aDecompressionBombStopsAtTheLimit() throws IOException {
        server.answer(RawServer.reply(
                200, compress("gzip", compress("gzip", new byte[50_000_000])), "Content-Encoding: gzip, gzip"));
        Result result = send("--max-size", "100000").exits(3);
        assertThat(result.bytes()).hasSize(100_000);
        assertThat(result.err()).contains("limit of 100000 bytes");
        server.answer(RawServer.reply(200, "12345"));
        send("--max-size", "5").succeeded();
        send("--max-size", "4").exits(3);
    }

    @Test
    void damagedCompressionIsNamed() {
        server.answer(RawServer.reply(200, "not gzip", "Content-Encoding: gzip"));
        assertThat(send().exits(3).err()).contains("not valid gzip data");
        request("r", "HEAD", "/");
        send().succeeded();
    }

    @Test
    void bytesGoOutUnchangedAndTheCharsetIsHonouredForPeople() throws IOException {
        byte[] greek = {(byte) 0xe1, (byte) 0xe2, (byte) 0xe3};
        server.answer(RawServer.reply(500, greek, "Content-Type: text/plain; charset=windows-1253"));
        assertThat(send().succeeded().bytes()).isEqualTo(greek);
        send("-o", "out.txt").succeeded();
        assertThat(project.resolve("out.txt")).hasBinaryContent(greek);
        assertThat(send("--json").json().get("body").asText()).isEqualTo("αβγ");
        interactive = true;
        assertThat(send().out()).isEqualTo("αβγ\n");
    }

    @Test
    void aTerminalGetsIndentedJsonAndNoEscapeSequences() {
        interactive = true;
        environment.put("NO_COLOR", "1");
        server.answer(RawServer.json("{\"p\":2.50,\"p\":[\"\u001b[2J\"]}"));
        assertThat(send("-i").out())
                .startsWith("HTTP/1.1 200 OK\n")
                .endsWith("\n\n{\n  \"p\": 2.50,\n  \"p\": [\n    \"␛[2J\"\n  ]\n}\n");
    }

    @Test
    void aBodyThatIsCutShortIsShownAndMarked() throws IOException {
        server.answer(
                (arrived, socket) -> RawServer.send(socket, "HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\npartial"));
        for (int i = 0; i < 200; i++) {
            Result result = send().exits(3);
            assertThat(result.out()).as(result.err()).isEqualTo("partial");
            assertThat(result.err()).contains("The body is incomplete.");
        }
        assertThat(send("--json").json().get("complete").asBoolean()).isFalse();
        write("old.txt", "old");
        send("-o", "old.txt").exits(3);
        assertThat(List.of(read("old.txt"), read("old.txt.part"))).containsExactly("old", "partial");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\nslow"})
    void theTimeoutCoversHeadersAndBodyAndClosesTheSocket(String start) {
        AtomicInteger afterwards = new AtomicInteger();
        server.answer((arrived, socket) -> {
            RawServer.send(socket, start);
            afterwards.set(socket.getInputStream().read());
        });
        assertThat(send("--timeout", "0.9").exits(3).err()).contains("timeout of 0.9 s");
        eventually(() -> assertThat(afterwards).hasValue(-1));
    }

    @Test
    void anEventStreamIsPrintedAsItArrivesAndOutlivesTheTimeout() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        server.answer((arrived, socket) -> {
            RawServer.send(
                    socket,
                    "HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\nTransfer-Encoding: chunked\r\n\r\n4\r\none\n\r\n");
            eventually(() -> assertThat(out.toString(UTF_8)).isEqualTo("one\n"));
            Thread.sleep(2200);
            RawServer.send(socket, "4\r\ntwo\n\r\n0\r\n\r\n");
        });
        assertThat(sello(out, "send", "r.cartero", "--timeout", "2").succeeded().out())
                .isEqualTo("one\ntwo\n");
    }
}
