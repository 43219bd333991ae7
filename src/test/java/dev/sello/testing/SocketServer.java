package dev.sello.testing;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.java_websocket.WebSocket;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.framing.Framedata;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.protocols.Protocol;
import org.java_websocket.server.WebSocketServer;

/** Java-WebSocket on loopback. By default it echoes. */
public final class SocketServer extends WebSocketServer implements AutoCloseable {
    public final List<ClientHandshake> handshakes = new CopyOnWriteArrayList<>();
    public final List<String> heard = new CopyOnWriteArrayList<>();
    public volatile Consumer<WebSocket> greeting = peer -> {};
    public volatile BiConsumer<WebSocket, String> answer = WebSocket::send;
    private final CompletableFuture<Boolean> listening = new CompletableFuture<>();

    public SocketServer() {
        super(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                1,
                List.of(new Draft_6455(
                        List.of(),
                        List.of(new Protocol("chat"), new Protocol("graphql-transport-ws"), new Protocol("")))));
        setTcpNoDelay(true);
    }

    /** Starts listening, if it has not yet. */
    public String url(String target) {
        if (!listening.isDone()) {
            start();
            listening.join();
        }
        return "ws://localhost:" + getPort() + target;
    }

    @Override
    public void onStart() {
        listening.complete(true);
    }

    @Override
    public void onOpen(WebSocket peer, ClientHandshake handshake) {
        handshakes.add(handshake);
        greeting.accept(peer);
    }

    @Override
    public void onMessage(WebSocket peer, String text) {
        heard.add(text);
        answer.accept(peer, text);
    }

    @Override
    public void onMessage(WebSocket peer, ByteBuffer bytes) {
        peer.send(bytes);
    }

    @Override
    public void onWebsocketPong(WebSocket peer, Framedata frame) {
        peer.send("pong came");
    }

    /** The code of the client's closing frame. */
    @Override
    public void onClosing(WebSocket peer, int code, String reason, boolean remote) {
        if (remote) {
            heard.add("close " + code);
        }
    }

    /** This code is no evidence: after a clean close it is 1006 if the client hangs up quickly enough. */
    @Override
    public void onClose(WebSocket peer, int code, String reason, boolean remote) {}

    @Override
    public void onError(WebSocket peer, Exception error) {
        listening.completeExceptionally(error);
    }

    @Override
    public void close() throws InterruptedException {
        stop(1);
    }
}
