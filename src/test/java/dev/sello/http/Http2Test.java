package dev.sello.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.process.Threads;
import dev.sello.testing.Certificates;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLSocket;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server that speaks just enough HTTP/2 to turn a request away, and answers over HTTP/1.1. */
class Http2Test extends Sandbox {
    private static final String REFUSE_STREAM = "00000403000000000100000007";
    private static final String REQUIRE_HTTP_1_1 = "0000040300000000010000000d";
    private static final String INTERNAL_ERROR = "00000403000000000100000002";
    private static final String GO_AWAY_AFTER_THIS_ONE = "0000080700000000000000000100000000";
    private static final String STATUS_200 = "00000101050000000188";

    private final List<String> protocols = new CopyOnWriteArrayList<>();

    private Result sendAgainst(String frames, String... lines) throws Exception {
        try (ServerSocket listening = Certificates.create(project)
                .getServerSocketFactory()
                .createServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
            Threads.start("http2", () -> {
                while (!listening.isClosed()) {
                    try (SSLSocket socket = (SSLSocket) listening.accept()) {
                        serve(socket, frames);
                    } catch (IOException over) {
                        // The test judges by what the client saw.
                    }
                }
            });
            request("r", "POST", "https://127.0.0.1:" + listening.getLocalPort(), lines);
            return send("-k", "-i");
        }
    }

    private void serve(SSLSocket socket, String frames) throws IOException {
        socket.setHandshakeApplicationProtocolSelector((unused, offered) -> offered.contains("h2") ? "h2" : "");
        socket.startHandshake();
        protocols.add(socket.getApplicationProtocol());
        DataInputStream in = new DataInputStream(socket.getInputStream());
        in.readNBytes(24);
        if (socket.getApplicationProtocol().equals("h2")) {
            socket.getOutputStream().write(HexFormat.of().parseHex("000000040000000000" + "000000040100000000"));
            for (int type = 0; type != 1; ) {
                int lengthAndType = in.readInt();
                type = lengthAndType & 0xff;
                in.readNBytes(5 + (lengthAndType >> 8));
            }
            socket.getOutputStream().write(HexFormat.of().parseHex(frames));
        } else {
            RawServer.send(socket, "HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n");
        }
        in.readAllBytes();
    }

    @ParameterizedTest
    @ValueSource(strings = {REQUIRE_HTTP_1_1, REFUSE_STREAM})
    void aRequestThatWasTurnedAwayGoesAgainOverHttp1(String frames) throws Exception {
        assertThat(sendAgainst(frames).succeeded().out()).startsWith("HTTP/1.1 200");
        assertThat(protocols).containsExactly("h2", "");
    }

    @Test
    void oneThatMayHaveBeenCarriedOutDoesNot() throws Exception {
        assertThat(sendAgainst(INTERNAL_ERROR).exits(3).err())
                .contains("ended the HTTP/2 request")
                .doesNotContain("certificate");
        assertThat(protocols).containsExactly("h2");
    }

    @Test
    void aGracefulGoAwayGivesTheAnswerOrIsNamed() throws Exception {
        Result result = sendAgainst(GO_AWAY_AFTER_THIS_ONE + STATUS_200);
        assertThat(result.exit() + " " + result.all())
                .matches(
                        Runtime.version().feature() >= 25
                                ? "(?s)0 HTTP/2 200.*"
                                : "(?s)0 HTTP/2 200.*|3 .*\\(GOAWAY\\).*was not repeated.*");
        assertThat(protocols).containsExactly("h2");
    }

    @Test
    void anOptionKeepsHttp2FromBeingOffered() throws Exception {
        assertThat(sendAgainst(INTERNAL_ERROR, "[options]", "http = '1.1'")
                        .succeeded()
                        .out())
                .startsWith("HTTP/1.1 200");
        assertThat(protocols).containsExactly("");
    }
}
