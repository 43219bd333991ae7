package dev.sello.http;

import dev.sello.http.body.WireStream;
import dev.sello.http.stream.Talk;
import dev.sello.http.tls.NoTls;
import dev.sello.platform.process.Threads;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** An HttpClient that serves one request at a time, for one server, and so stands for one connection. Java's own retries are off. */
final class Client {
    static {
        // HttpClient reads these once, when its classes load.
        System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host,connection,expect,upgrade");
        System.setProperty("jdk.httpclient.redirects.retrylimit", "1");
        System.setProperty("jdk.httpclient.disableRetryConnect", "true");
        System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
        System.getProperties().putIfAbsent("jdk.httpclient.bufsize", "262144");
    }

    private static final int FRAMES_TO_CONNECT_EVENT = 8;
    private final AtomicInteger connects = new AtomicInteger();
    private final HttpClient client;
    private final @Nullable Thread selector;
    private final @Nullable HandshakeExecutor handshake;
    private volatile @Nullable Thread sending;
    private volatile @Nullable Thread inTask;

    /**
     * What a client is built from.
     *
     * @param serverName for TLS to an address that stands in for its host
     * @param patience for connecting
     */
    record Setup(
            @Nullable SSLContext tls,
            @Nullable String serverName,
            @Nullable InetSocketAddress proxy,
            @Nullable Duration patience) {}

    /** What a client is for. */
    enum Use {
        ONE_REQUEST,
        POOLED,
        WEBSOCKET
    }

    Client(Setup setup, Use use) {
        SSLContext tls = setup.tls();
        SSLParameters parameters = tls == null ? new SSLParameters() : tls.getDefaultSSLParameters();
        if (setup.serverName() != null) {
            parameters.setServerNames(List.of(new SNIHostName(setup.serverName().replaceFirst("\\.$", ""))));
        }
        handshake = use == Use.WEBSOCKET && tls == null ? new HandshakeExecutor() : null;
        HttpClient.Builder builder = HttpClient.newBuilder()
                // The client's own thread has nothing else to do.
                .executor(use == Use.POOLED ? this::runCounting : handshake != null ? handshake : Runnable::run)
                .followRedirects(HttpClient.Redirect.NEVER)
                .proxy(setup.proxy() == null ? HttpClient.Builder.NO_PROXY : ProxySelector.of(setup.proxy()))
                .sslContext(tls == null ? new NoTls() : tls)
                .sslParameters(parameters);
        client = (setup.patience() == null ? builder : builder.connectTimeout(setup.patience())).build();
        selector = client instanceof AutoCloseable ? null : selectorOf(client);
    }

    /** Before Java 21 a client has no close(); interrupting its selector thread is what shuts its sockets. */
    private static @Nullable Thread selectorOf(HttpClient client) {
        String description = client.toString();
        String id = description.substring(description.lastIndexOf('(') + 1).replace(")", "");
        Thread[] threads = new Thread[Thread.activeCount() * 2 + 16];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .filter(thread -> thread.getName().equals("HttpClient-" + id + "-SelectorManager"))
                .findFirst()
                .orElse(null);
    }

    /** Java replaces a closed connection without a word. The only sign is the task that its connect event hands over. */
    private void runCounting(Runnable task) {
        // Walking a stack is slow, and that task comes straight from the selector's loop, never from inside another.
        if (Thread.currentThread() == sending || Thread.currentThread() == inTask) {
            task.run();
            return;
        }
        if (task instanceof CompletableFuture.AsynchronousCompletionTask
                && StackWalker.getInstance()
                        .walk(frames -> frames.limit(FRAMES_TO_CONNECT_EVENT)
                                .anyMatch(frame -> frame.getClassName().endsWith("$ConnectEvent")))) {
            connects.incrementAndGet();
        }
        inTask = Thread.currentThread();
        try {
            task.run();
        } finally {
            inTask = null;
        }
    }

    /** How many connections it was seen to open. It stays zero on a Java that gives no sign of them. */
    int connects() {
        return connects.get();
    }

    CompletableFuture<HttpResponse<WireStream>> send(
            HttpRequest request, HttpResponse.BodyHandler<WireStream> handler) {
        sending = Thread.currentThread();
        return client.sendAsync(request, handler);
    }

    /** Shuts only idle sockets, so a request that is under way must be cancelled first. */
    void stop() {
        if (selector != null) {
            selector.interrupt();
        } else if (client instanceof AutoCloseable) {
            try {
                HttpClient.class.getMethod("shutdownNow").invoke(client);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("HttpClient.shutdownNow", e);
            }
        }
    }

    /** Makes a WebSocket's handshake of a request. */
    CompletableFuture<WebSocket> upgrade(HttpRequest request, WebSocket.Listener listener) {
        WebSocket.Builder builder = client.newWebSocketBuilder();
        request.headers().map().forEach((name, values) -> {
            if (name.equalsIgnoreCase(Talk.PROTOCOL_HEADER)) {
                String[] names = String.join(",", values).strip().split("\\s*,\\s*", -1);
                builder.subprotocols(names[0], Arrays.copyOfRange(names, 1, names.length));
            } else {
                values.forEach(value -> builder.header(name, value));
            }
        });
        CompletableFuture<WebSocket> opening =
                builder.buildAsync(URI.create(request.uri().toString().replaceFirst("^http", "ws")), listener);
        var unused = opening.thenAccept(socket -> Threads.start("websocket-start", () -> startReading(socket)));
        return opening;
    }

    /** Java 17 loses the end of a connection that its selector reads during the first demand. Holding this monitor makes the selector wait. */
    private void startReading(WebSocket socket) {
        if (handshake != null) {
            handshake.handshakeIsOver();
        }
        synchronized (selector == null ? this : selector) {
            socket.request(1);
        }
    }
}
