package dev.sello.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.app.Parts;
import dev.sello.http.Cancellation;
import dev.sello.http.Head;
import dev.sello.http.Receiver;
import dev.sello.http.body.ResponseBody;
import dev.sello.http.stream.LiveSocket;
import dev.sello.http.stream.MessageLog;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.process.Threads;
import dev.sello.request.SavedMessage;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.send.recording.Recorder;
import dev.sello.store.settings.Settings;
import dev.sello.testing.Certificates;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import dev.sello.testing.SocketServer;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.java_websocket.enums.Opcode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebSocketTest extends Sandbox {
    private static final String SECRET = "m4rker-s3cret-value";
    private final SocketServer peer = new SocketServer();

    @AfterEach
    void stopPeer() throws InterruptedException {
        peer.close();
    }

    private Path socket(int receive, String... lines) {
        return request(
                "r",
                "GET",
                peer.url("/live"),
                "[websocket]",
                receive == 0 ? "" : "receive = " + receive,
                String.join("\n", lines));
    }

    private static String message(String text) {
        return "[[websocket.messages]]\ntext = '''" + text + "'''";
    }

    @Test
    void theHandshakeTakesWhatAnyRequestTakesAndChecksSeeOneArray() throws IOException {
        server.answer(RawServer.reply(200, "", "Set-Cookie: sid=7"));
        request("login", "GET", "http://localhost:" + server.port());
        write(
                "sello.toml",
                "[headers]\nX-Team = 'blue'\n[variables]\nROOM = 'a\"b'\nP = 'chat'\n[authorization]\ntype = 'bearer'\ntoken = 'abc'");
        socket(
                2,
                "protocols = ['other', '{{P}}']",
                message("{\"room\": \"{{ROOM}}\"}"),
                message("two\nlines"),
                "[options]\nneeds = 'login.cartero'",
                "[expect]\nstatus = 101\njson = { '$[0].room' = 'a\"b', '$[1]' = \"two\\nlines\" }");
        Result sent = send("-i").succeeded();
        assertThat(sent.out())
                .isEqualTo(
                        "HTTP/1.1 101 Switching Protocols\nsec-websocket-protocol: chat\n\n{\"room\": \"a\\\"b\"}\ntwo lines\n");
        assertThat(sent.err()).contains("Closed with 1000.");
        assertThat(Stream.of("X-Team", "Authorization", "Cookie").map(peer.handshakes.get(0)::getFieldValue))
                .containsExactly("blue", "Bearer abc", "sid=7");
        assertThat(send("--json").json().get("body").asText()).isEqualTo("[{\"room\": \"a\\\"b\"},\"two\\nlines\"]");
        sello("run", "r.cartero").succeeded();
    }

    @Test
    void scriptsAndCapturesWorkAroundTheTalk() {
        socket(
                1,
                message("{\"id\": \"{{MADE}}\"}"),
                "[capture]\nID = { json = '$[0].id' }",
                "[scripts]\nbefore = 'pm.variables.set(\"MADE\", 6 * 7); pm.request.headers.add({key: \"X-By\", value: \"script\"})'",
                "after = 'pm.test(\"echoed\", () => pm.expect(pm.response.json()).to.eql([{id: \"42\"}]))'");
        request("s", "GET", "/after/{{ID}}");
        assertThat(sello("run", ".", "--json").succeeded().out()).contains("echoed");
        assertThat(peer.handshakes.get(0).getFieldValue("X-By")).isEqualTo("script");
        assertThat(server.last().target()).isEqualTo("/after/42");
    }

    @Test
    void aDigestChallengeToTheHandshakeIsAnswered() {
        server.answer((request, client) -> RawServer.reply(
                        request.headers("Authorization").isEmpty() ? 401 : 403,
                        "",
                        "WWW-Authenticate: Digest realm=\"r\", nonce=\"n\"")
                .answer(request, client));
        request(
                "r",
                "GET",
                server.url("/live").replace("http", "ws"),
                "[auth]\ntype = 'digest'\nusername = 'ada'\npassword = 'pw'",
                "[expect]\nstatus = 403");
        send().succeeded();
        assertThat(server.last().header("Upgrade")).isEqualToIgnoringCase("websocket");
        assertThat(server.last().header("Authorization"))
                .contains("uri=\"/live\"", "response=\"46a57b2af9e3cb642bbb918436c8ee41\"");
    }

    @Test
    void fragmentsAreJoinedBinaryIsBase64AndPingsAreAnswered() {
        peer.greeting = client -> {
            client.sendFragmentedFrame(Opcode.TEXT, ByteBuffer.wrap("fr".getBytes(UTF_8)), false);
            client.sendFragmentedFrame(Opcode.TEXT, ByteBuffer.wrap("äg".getBytes(UTF_8)), true);
        };
        peer.answer = (client, text) -> client.sendPing();
        write("frame.bin", new byte[] {0, 1, (byte) 255});
        socket(3, "[[websocket.messages]]\nfile = 'frame.bin'", message("ping me"));
        assertThat(send().succeeded().out()).isEqualTo("fräg\nAAH/\npong came\n");
    }

    @Test
    void aFaultInAMessageStopsTheSendBeforeItConnects() {
        write("../private.bin", "x");
        socket(1, "[[websocket.messages]]\nfile = '../private.bin'");
        assertThat(send().exits(2).err()).contains("r.cartero:7:", "is outside the request's folder");
        assertThat(sello("check", "r.cartero").all()).contains("is outside");
        socket(1, message("{{NOWHERE}}"));
        assertThat(send().exits(2).err()).contains("r.cartero:7:", "Undefined variable NOWHERE");
        socket(1, "protocols = ['two words']");
        assertThat(send().exits(2).err()).contains("not one word");
        socket(1, "[headers]\nSec-WebSocket-Extensions = 'permessage-deflate'");
        assertThat(send().exits(2).err()).contains("cannot send the header Sec-WebSocket-Extensions");
        assertThat(peer.handshakes).isEmpty();
    }

    @Test
    void aRefusedHandshakeIsAResponseAndARedirectIsFollowed() {
        server.answer(RawServer.reply(403, "not you", "X-Why: role"));
        request("r", "GET", server.url("/").replace("http", "ws"), "[expect]\nstatus = 403");
        Result refused = send("-i").succeeded();
        assertThat(refused.out())
                .startsWith("HTTP/1.1 403 Forbidden")
                .contains("x-why: role")
                .endsWith("not you");
        assertThat(refused.err()).contains("refused the WebSocket handshake with 403");
        server.answer(RawServer.reply(302, "", "Location: " + peer.url("/moved")));
        request(
                "r",
                "GET",
                server.url("/").replace("http", "ws"),
                "[options]\nfollow-redirects = true\n[websocket]\nreceive = 1",
                message("there"));
        assertThat(send().succeeded().out()).isEqualTo("there\n");
    }

    @Test
    void anEndIsAFailureOnlyIfMessagesAreMissingOrItWasDropped() {
        socket(0, message("one"));
        assertThat(send("--timeout", "2").succeeded().out()).isEqualTo("one\n");
        socket(2, message("one"));
        assertThat(send("--timeout", "2").exits(3).err()).contains("The timeout passed after 1 of 2 messages.");
        peer.answer = (client, text) -> {
            client.send(text);
            client.close(4001, "bye");
        };
        assertThat(send().exits(3).err()).contains("The server closed with 4001: bye.", "after 1 of 2 messages");
        socket(0, message("one"));
        send().succeeded();
        peer.answer = (client, text) -> client.closeConnection(1006, "");
        assertThat(send().exits(3).err()).contains("no close code (1006)", "dropped the connection");
    }

    @Test
    void manyMessagesAndALargeOneArriveWholeUpToTheLimit() {
        String large = "é😀x".repeat(400_000);
        peer.greeting = client -> {
            IntStream.range(0, 5000).forEach(i -> client.send("" + i));
            client.send(large);
        };
        socket(5001, "[expect.json]\n'$[4999]' = 4999");
        assertThat(send().succeeded()
                        .out()
                        .equals(IntStream.range(0, 5000).mapToObj(i -> i + "\n").collect(Collectors.joining()) + large
                                + "\n"))
                .isTrue();
        assertThat(send("--max-size", "100000").exits(3).err()).contains("larger than the limit of 100000 bytes");
    }

    @Test
    void tlsAndTheProxyApplyAndTheServerNeverSeesTheProxyPassword() throws Exception {
        peer.url("/");
        try (ServerSocket front = tlsFront()) {
            request("r", "GET", "wss://localhost:" + front.getLocalPort(), "[websocket]\nreceive = 1", message("hi"));
            assertThat(send().exits(3).err()).contains("not signed by a trusted authority");
            tunnel(front.getLocalPort());
            assertThat(send("--cacert", "ca.pem", "--proxy", "ada:hunter2@127.0.0.1:" + server.port())
                            .succeeded()
                            .out())
                    .isEqualTo("hi\n");
        }
        assertThat(server.last().header("Proxy-Authorization")).isEqualTo("Basic YWRhOmh1bnRlcjI=");
        assertThat(peer.handshakes.get(0).hasFieldValue("Proxy-Authorization")).isFalse();
    }

    @Test
    void aPlainSocketIsTunnelledToo() {
        socket(1, message("hi"));
        tunnel(peer.getPort());
        assertThat(send("--proxy", "ada:hunter2@127.0.0.1:" + server.port())
                        .succeeded()
                        .out())
                .isEqualTo("hi\n");
        assertThat(server.last().method()).isEqualTo("CONNECT");
        assertThat(peer.handshakes.get(0).hasFieldValue("Proxy-Authorization")).isFalse();
        server.answer(RawServer.reply(407, "", "Proxy-Authenticate: Basic realm=\"x\""));
        assertThat(send("--proxy", "127.0.0.1:" + server.port()).exits(3).err()).contains("The proxy", "407");
    }

    private void tunnel(int port) {
        server.answer((request, client) -> {
            RawServer.send(client, "HTTP/1.1 200 OK\r\n\r\n");
            relay(client, port);
        });
    }

    @Test
    void aPersonSendsAndClosesAndNoSecretReachesTheLogOrTheHistory() throws IOException {
        RequestSource source = RequestSource.read(socket(
                1,
                message("saved {{NOWHERE}}"),
                "[variables]\nK = { value = '" + SECRET + "', active = true, secret = true }"));
        Parts parts = Parts.build(folders(), environment, new FixedPassword("unused"));
        SendSettings settings = SendSettings.of(Settings.DEFAULTS);
        RequestContext context = parts.contexts().load(source.folder(), source.file(), settings);
        List<String> entries = new ArrayList<>();
        try (Spool body = parts.spools().create()) {
            CheckedResponse sent = parts.sender()
                    .send(new Call(source, context, settings, new Cancellation()), new Receiver() {
                        private LiveSocket live;

                        @Override
                        public boolean isInteractive() {
                            return true;
                        }

                        @Override
                        public void opened(Head head, MessageLog log, LiveSocket socket) {
                            live = socket;
                            socket.send(source.request().webSocket().messages().get(0));
                            socket.send(SavedMessage.ofText("say {{K}}"));
                        }

                        @Override
                        public void logged(MessageLog log, int index) {
                            entries.add(log.get(index).direction() + " " + log.preview(index));
                            if (index == 2) {
                                live.close();
                            }
                        }

                        @Override
                        public void receive(Head head, ResponseBody array) throws IOException {
                            array.copyTo(body);
                        }
                    });
            assertThat(entries.get(0)).startsWith("NOTE Not sent: Undefined variable NOWHERE.");
            assertThat(entries.subList(1, entries.size()))
                    .containsExactly("SENT say {{K}}", "RECEIVED say " + SECRET, "NOTE Closed with 1000.");
            assertThat(Recorder.of(new SendOutcome(source, context, body, sent, null))
                            .toString())
                    .contains("ws://localhost", "[\"say {{K}}\"]")
                    .doesNotContain(SECRET);
        }
    }

    @Test
    void aSubscriptionStreamsItsPayloads() {
        peer.answer = (client, text) -> {
            if (text.contains("connection_init")) {
                client.send("{\"type\":\"connection_ack\"}");
            } else if (text.contains("subscribe")) {
                client.send("{\"type\":\"ping\"}");
            } else {
                client.send("{\"id\":\"1\",\"type\":\"next\",\"payload\":{\"data\":{\"bid\":1.50}}}");
                client.send("{\"id\":\"1\",\"type\":\"complete\"}");
            }
        };
        request(
                "r",
                "POST",
                peer.url("/graphql").replace("ws:", "http:"),
                "[graphql]\nquery = 'subscription { bid }'\nvariables = '{\"lot\": 7}'",
                "[[websocket.messages]]\nname = 'connection_init'\ntext = '{\"user\": 1}'");
        assertThat(send().succeeded().out()).isEqualTo("{\"data\":{\"bid\":1.50}}\n");
        assertThat(peer.heard)
                .startsWith(
                        "{\"type\":\"connection_init\",\"payload\":{\"user\": 1}}",
                        "{\"id\":\"1\",\"type\":\"subscribe\",\"payload\":{\"query\":\"subscription { bid }\",\"variables\":{\"lot\": 7}}}");
        peer.answer = (client, text) -> client.close(4403, "Forbidden");
        assertThat(send().exits(3).err()).contains("closed the connection with 4403: Forbidden");
    }

    @Test
    void codeExportSaysThatItDoesNotCoverIt() {
        request("r", "GET", "ws://localhost:1/");
        assertThat(sello("export", "curl", "r.cartero").exits(2).err()).contains("does not cover WebSocket");
    }

    @Test
    void aConnectionThatIsDroppedRightAfterItsGreetingIsNoticed() {
        server.answer((request, client) -> {
            RawServer.upgrade(request, client);
            LockSupport.parkNanos(server.connections() % 5 * 500_000L);
            client.getOutputStream().write(new byte[] {(byte) 0x81, 2, 'h', 'i'});
        });
        request("r", "GET", server.url("/").replace("http", "ws"));
        long noticed = Stream.generate(() -> send("--timeout", "5"))
                .limit(40)
                .filter(sent -> sent.err().contains("dropped the connection"))
                .map(sent -> sent.exits(3))
                .toList()
                .size();
        // Only Java 17's selector can be made to wait. Later ones miss a few such drops on a busy machine, as the
        // manual says.
        assertThat(noticed).isGreaterThanOrEqualTo(Runtime.version().feature() == 17 ? 40 : 30);
    }

    @Test
    void aBurstThatComesWithTheHandshakeArrivesWhole() throws IOException {
        String text = "0123456789".repeat(100_000);
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        RawServer.frame(text, new DataOutputStream(frames));
        frames.write(new byte[] {(byte) 0x88, 0});
        server.answer((request, client) -> {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            all.writeBytes(RawServer.acceptance(request).getBytes(UTF_8));
            frames.writeTo(all);
            all.writeTo(client.getOutputStream());
            client.getInputStream().read();
        });
        request("r", "GET", server.url("/").replace("http", "ws"));
        for (int i = 0; i < 60; i++) {
            assertThat(send("--timeout", "5").succeeded().out().length()).isEqualTo(text.length() + 1);
        }
    }

    /** TLS in front of the peer, on blocking sockets, so that a refused handshake cannot affect the next connection. */
    private ServerSocket tlsFront() throws Exception {
        ServerSocket front = Certificates.create(project)
                .getServerSocketFactory()
                .createServerSocket(0, 5, InetAddress.getLoopbackAddress());
        Threads.start("tls-front", new FutureTask<>(() -> {
            while (true) {
                Socket client = front.accept();
                Threads.start("tls-relay", new FutureTask<>(() -> relay(client, peer.getPort())));
            }
        }));
        return front;
    }

    private static long relay(Socket client, int port) throws IOException {
        try (client;
                Socket far = new Socket(InetAddress.getLoopbackAddress(), port)) {
            Threads.start(
                    "relay", new FutureTask<>(() -> client.getInputStream().transferTo(far.getOutputStream())));
            return far.getInputStream().transferTo(client.getOutputStream());
        }
    }
}
