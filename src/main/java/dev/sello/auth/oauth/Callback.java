package dev.sello.auth.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Field;
import dev.sello.request.Query;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Waits on loopback for the browser's redirect. It reads the request itself, since browsers send what no URI allows. */
final class Callback implements AutoCloseable {
    private static final String PATH = "/callback";
    private static final int LARGEST_REQUEST = 1 << 18;
    private static final int IDLE_MILLIS = 30_000;
    private final ServerSocket server;
    private final String state;
    private final CompletableFuture<Map<String, String>> answer = new CompletableFuture<>();

    private Callback(ServerSocket server, String state) {
        this.server = server;
        this.state = state;
    }

    /** An empty port means any free one. */
    static Callback listen(String port, String state) {
        if (!port.isEmpty() && (!port.matches("[0-9]{1,5}") || Integer.parseInt(port) > 65_535)) {
            throw new Failure(
                    Kind.USAGE,
                    "The OAuth 2 redirect port is not a number up to 65535.",
                    "Leave it empty to use any free port.");
        }
        try {
            Callback callback = new Callback(
                    new ServerSocket(
                            port.isEmpty() ? 0 : Integer.parseInt(port),
                            0,
                            InetAddress.getByAddress(new byte[] {127, 0, 0, 1})),
                    state);
            Threads.start("sign-in", callback::accept);
            return callback;
        } catch (IOException e) {
            throw new Failure(
                    Kind.OAUTH,
                    "Cannot listen for the sign-in on 127.0.0.1:" + port + ".",
                    "Free that port, or choose another.");
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getLocalPort() + PATH;
    }

    /** The query of the first call that has the right state. */
    CompletableFuture<Map<String, String>> answer() {
        return answer;
    }

    /** Each connection has a thread, since a browser may open one and leave it unused. */
    private void accept() {
        try {
            while (true) {
                Socket socket = server.accept();
                Threads.start("sign-in-call", () -> receive(socket));
            }
        } catch (IOException closed) {
            // The sign-in is over.
        }
    }

    /** A call with another state is not the answer, and does not end the wait. */
    private void receive(Socket socket) {
        Map<String, String> fields = Map.of();
        try (socket) {
            socket.setSoTimeout(IDLE_MILLIS);
            String target = readTarget(new BufferedInputStream(socket.getInputStream()));
            if (target.startsWith(PATH)) {
                fields = Query.rows(target).stream()
                        .collect(Collectors.toMap(Field::name, Field::value, (first, second) -> first));
            }
            boolean ours = state.equals(fields.get("state"));
            String text = ours
                    ? "You can close this page and return to Sello."
                    : "This is not the sign-in that Sello is waiting for.";
            socket.getOutputStream()
                    .write(("HTTP/1.1 " + (ours ? "200 OK" : "400 Bad Request")
                                    + "\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Length: " + text.length()
                                    + "\r\nConnection: close\r\n\r\n" + text)
                            .getBytes(UTF_8));
        } catch (IOException browserLeft) {
            // What it sent before that still counts.
        }
        if (state.equals(fields.get("state"))) {
            answer.complete(fields);
        }
    }

    /** Reads the headers too, because closing with unread input would reset the connection and lose the page. */
    private static String readTarget(InputStream in) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        int lineEnds = 0;
        while (lineEnds < 2) {
            int next = in.read();
            if (next < 0 || head.size() == LARGEST_REQUEST) {
                return "";
            }
            head.write(next);
            if (next != '\r') {
                lineEnds = next == '\n' ? lineEnds + 1 : 0;
            }
        }
        String[] words = head.toString(UTF_8).split("\\s", 3);
        return words.length == 3 ? words[1] : "";
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException alreadyClosed) {
            // Nothing is left to release.
        }
    }
}
