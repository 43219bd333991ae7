package dev.sello.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sello.http.address.Login;
import dev.sello.platform.files.Resources;
import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.JsonText;
import dev.sello.request.Query;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** The example API. It listens on 127.0.0.1 only. */
public final class DemoServer implements AutoCloseable {
    private static final String TOKEN = "demo-token";
    private static final String SESSION = UUID.randomUUID().toString();

    /** Tried first, so that the example files need not change from run to run. */
    private static final int USUAL_PORT = 7357;

    private static final int MAX_ECHO = 1 << 20;
    private static final int EVENTS = 5;

    private final HttpServer server;
    private final DemoEcho echo;

    private DemoServer(HttpServer server, DemoEcho echo) {
        this.echo = echo;
        this.server = server;
    }

    public static DemoServer start() {
        // Without this, Java's server holds a small body back for 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            HttpServer server = HttpServer.create();
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            try {
                server.bind(new InetSocketAddress(loopback, USUAL_PORT), 0);
            } catch (BindException taken) {
                server.bind(new InetSocketAddress(loopback, 0), 0);
            }
            server.setExecutor(Executors.newCachedThreadPool(Threads.named("demo")));
            server.createContext("/", exchange -> {
                try (exchange) {
                    route(exchange);
                }
            });
            server.start();
            return new DemoServer(server, new DemoEcho(loopback));
        } catch (IOException e) {
            throw new Failure(
                    Kind.CONNECTION,
                    "The example API could not listen on 127.0.0.1: " + e.getMessage() + ".",
                    "Check the firewall.");
        }
    }

    public String hostAndPort() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    String echoHostAndPort() {
        return echo.hostAndPort();
    }

    private static void route(HttpExchange exchange) throws IOException {
        String authorization = requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "");
        switch (exchange.getRequestURI().getPath()) {
            case "/stamps" -> stamps(exchange);
            case "/graphql" ->
                json(
                        exchange,
                        200,
                        DemoGraphQl.answer(
                                exchange.getRequestURI().toString(),
                                new String(exchange.getRequestBody().readNBytes(MAX_ECHO), UTF_8)));
            case "/echo" -> echo(exchange);
            case "/basic" -> guarded(exchange, authorization.equals(new Login("demo", "open sesame").headerValue()));
            case "/account" -> guarded(exchange, authorization.equals("Bearer " + TOKEN));
            case "/login" -> login(exchange);
            case "/albums" -> guarded(exchange, authorization.equals("Bearer " + SESSION));
            case "/events" -> events(exchange);
            default ->
                json(
                        exchange,
                        404,
                        "{\"error\":\"Try /stamps, /graphql, /echo, /basic, /account, /login or /events\"}");
        }
    }

    private static void stamps(HttpExchange exchange) throws IOException {
        if (exchange.getRequestMethod().equals("POST")) {
            String stamp = new String(exchange.getRequestBody().readNBytes(MAX_ECHO), UTF_8);
            json(exchange, 201, "{\"id\":4,\"stamp\":" + (stamp.isBlank() ? "null" : stamp) + "}");
            return;
        }
        long limit = Query.rows(exchange.getRequestURI().toString()).stream()
                .filter(row -> row.name().equals("limit") && row.value().matches("[0-9]{1,9}"))
                .mapToLong(row -> Long.parseLong(row.value()))
                .findFirst()
                .orElse(Long.MAX_VALUE);
        List<String> stamps = Resources.text("demo/stamps.jsonl").lines().toList();
        json(
                exchange,
                200,
                stamps.stream()
                        .limit(limit)
                        .collect(joining(",", "{\"total\":" + stamps.size() + ",\"stamps\":[", "]}")));
    }

    private static void echo(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readNBytes(MAX_ECHO), UTF_8);
        String headers = new TreeMap<>(exchange.getRequestHeaders())
                .entrySet().stream()
                        .map(header -> quote(header.getKey()) + ":" + quote(String.join(", ", header.getValue())))
                        .collect(joining(",", "{", "}"));
        json(
                exchange,
                200,
                "{\"method\":" + quote(exchange.getRequestMethod()) + ",\"target\":"
                        + quote(exchange.getRequestURI().toString()) + ",\"headers\":" + headers + ",\"body\":"
                        + quote(body) + "}");
    }

    private static void login(HttpExchange exchange) throws IOException {
        if (!new String(exchange.getRequestBody().readNBytes(MAX_ECHO), UTF_8).contains("open sesame")) {
            guarded(exchange, false);
            return;
        }
        exchange.getResponseHeaders().set("Set-Cookie", "album=classics; Path=/");
        json(exchange, 200, "{\"token\":\"" + SESSION + "\",\"user\":{\"name\":\"demo\",\"id\":7}}");
    }

    private static void guarded(HttpExchange exchange, boolean allowed) throws IOException {
        json(
                exchange,
                allowed ? 200 : 401,
                allowed ? "{\"user\":\"demo\",\"albums\":2,\"verified\":true}" : "{\"error\":\"Wrong credentials\"}");
    }

    private static void events(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
        exchange.sendResponseHeaders(200, 0);
        for (int i = 1; i <= EVENTS; i++) {
            exchange.getResponseBody()
                    .write(("event: bid\ndata: {\"lot\":7,\"amount\":" + i * 25 + "}\n\n").getBytes(UTF_8));
            exchange.getResponseBody().flush();
            LockSupport.parkNanos(Duration.ofMillis(i < EVENTS ? 250 : 0).toNanos());
        }
    }

    private static void json(HttpExchange exchange, int status, String body) throws IOException {
        boolean head = exchange.getRequestMethod().equals("HEAD");
        byte[] bytes = body.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, head ? -1 : bytes.length);
        if (!head) {
            exchange.getResponseBody().write(bytes);
        }
    }

    private static String quote(String text) {
        return '"' + JsonText.escape(text) + '"';
    }

    @Override
    public void close() {
        server.stop(0);
        echo.close();
    }
}
