package dev.sello.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.platform.process.Threads;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;

/** A loopback server that records the bytes of each request and answers as a test tells it to. */
public final class RawServer implements AutoCloseable {
    /** A request as it arrived. */
    public record Arrived(String line, List<String> headerLines, byte[] body) {
        public List<String> headers(String name) {
            return headerLines.stream()
                    .filter(header -> header.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                    .map(header -> header.substring(name.length() + 1).strip())
                    .toList();
        }

        public String header(String name) {
            return String.join(" | ", headers(name));
        }

        public String method() {
            return line.split(" ")[0];
        }

        public String target() {
            return line.split(" ")[1];
        }

        public String text() {
            return new String(body, UTF_8);
        }
    }

    /** Writes the answer; the connection closes afterwards, unless the server is keeping it alive. */
    public interface Handler {
        void answer(Arrived request, Socket socket) throws Exception;
    }

    private final ServerSocket server;
    private final List<Arrived> arrived = new CopyOnWriteArrayList<>();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private volatile boolean needsCertificate;
    private volatile boolean keepsAlive;
    private final AtomicInteger connections = new AtomicInteger();
    private volatile Handler handler = reply(200, "ok");

    public RawServer() {
        this("127.0.0.1", null);
    }

    public RawServer(String address, SSLContext tls) {
        try {
            InetAddress host = InetAddress.getByName(address);
            server = tls == null
                    ? new ServerSocket(0, 200, host)
                    : tls.getServerSocketFactory().createServerSocket(0, 200, host);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Threads.start("test-server", this::accept);
    }

    public RawServer needingClientCertificate() {
        needsCertificate = true;
        return this;
    }

    /** Waits for another request after each answer, unless the handler has closed the socket. */
    public RawServer keepingAlive() {
        keepsAlive = true;
        return this;
    }

    public int connections() {
        return connections.get();
    }

    public static Handler reply(int status, String body, String... headers) {
        return reply(status, body.getBytes(UTF_8), headers);
    }

    public static Handler reply(int status, byte[] body, String... headers) {
        return (request, socket) -> {
            send(
                    socket,
                    "HTTP/1.1 " + status + " X\r\nContent-Length: " + body.length + "\r\n"
                            + Arrays.stream(headers)
                                    .map(header -> header + "\r\n")
                                    .collect(joining()) + "\r\n");
            socket.getOutputStream().write(request.method().equals("HEAD") ? new byte[0] : body);
        };
    }

    public static Handler json(String body, String... headers) {
        return reply(
                200,
                body,
                Stream.concat(Stream.of("Content-Type: application/json"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    public static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        socket.getOutputStream().flush();
    }

    /** Accepts a WebSocket handshake. */
    public static void upgrade(Arrived request, Socket socket) throws Exception {
        send(socket, acceptance(request));
    }

    public static String acceptance(Arrived request) throws Exception {
        byte[] digest = MessageDigest.getInstance("SHA-1")
                .digest((request.header("Sec-WebSocket-Key") + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(UTF_8));
        return "HTTP/1.1 101 X\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                + Base64.getEncoder().encodeToString(digest) + "\r\n\r\n";
    }

    /** A text frame, for a message of under 126 bytes or over 64 KiB. */
    public static void frame(String message, DataOutputStream out) throws IOException {
        out.write(0x81);
        if (message.length() < 126) {
            out.write(message.length());
        } else {
            out.write(127);
            out.writeLong(message.length());
        }
        out.writeBytes(message);
    }

    public RawServer answer(Handler newHandler) {
        handler = newHandler;
        return this;
    }

    /** Answers one path, and leaves the others as they were. */
    public RawServer on(String path, Handler special) {
        Handler others = handler;
        return answer((request, socket) ->
                (request.target().replaceFirst("\\?.*", "").equals(path) ? special : others).answer(request, socket));
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = server.accept();
                open.add(socket);
                connections.incrementAndGet();
                Threads.start("test-connection", () -> serve(socket));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            socket.setSoTimeout(60_000);
            socket.setTcpNoDelay(true);
            if (needsCertificate) {
                ((SSLSocket) socket).setNeedClientAuth(true);
            }
            InputStream in = new BufferedInputStream(socket.getInputStream());
            do {
                String line = line(in);
                List<String> headers = new ArrayList<>();
                for (String header = line(in); !header.isEmpty(); header = line(in)) {
                    headers.add(header);
                }
                Arrived request = new Arrived(line, headers, body(new Arrived(line, headers, null), in));
                arrived.add(request);
                handler.answer(request, socket);
            } while (keepsAlive);
        } catch (Exception clientLeft) {
            // Tests judge by what the client saw.
        } finally {
            open.remove(socket);
        }
    }

    private static byte[] body(Arrived head, InputStream in) throws IOException {
        if (!head.header("Transfer-Encoding").equals("chunked")) {
            return in.readNBytes(head.headers("Content-Length").stream()
                    .mapToInt(Integer::parseInt)
                    .sum());
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int size = Integer.parseInt(line(in), 16); size > 0; size = Integer.parseInt(line(in), 16)) {
            body.write(in.readNBytes(size));
            line(in);
        }
        line(in);
        return body.toByteArray();
    }

    private static String line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int b = in.read(); b != '\n'; b = in.read()) {
            if (b < 0) {
                throw new EOFException();
            }
            line.write(b);
        }
        return line.toString(UTF_8).stripTrailing();
    }

    public int port() {
        return server.getLocalPort();
    }

    public String url(String path) {
        return (server instanceof SSLServerSocket ? "https" : "http") + "://127.0.0.1:" + port() + path;
    }

    public List<Arrived> all() {
        return arrived;
    }

    public Arrived last() {
        return arrived.get(arrived.size() - 1);
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : open) {
            socket.close();
        }
    }
}
