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
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Waits on loopback for the browser's redirect. It reads the request itself, since browsers send what no URI allows. */
final class Callback implements AutoCloseable {

    private static final int LARGEST_REQUEST = 1 << 18;
    private static final int IDLE_MILLIS = 30_000;
    private final ServerSocket server;
    private final String state;
    private final Redirect redirect;
    private final CompletableFuture<Map<String, String>> answer = new CompletableFuture<>();

    private Callback(ServerSocket server, String state, Redirect redirect) {
        this.redirect = redirect;
        this.server = server;
        this.state = state;
    }

    static Callback listen(Redirect redirect, String state) {
        try {
            Callback callback = new Callback(new ServerSocket(redirect.port(), 0, redirect.address()), state, redirect);
            Threads.start("sign-in", callback::accept);
            return callback;
        } catch (IOException e) {
            throw new Failure(
                    Kind.OAUTH,
                    "Cannot listen for the sign-in on " + redirect.host() + ":" + redirect.port() + ".",
                    "Free that port, or choose another.");
        }
    }

    String url() {
        return "http://" + redirect.host() + ":" + server.getLocalPort() + redirect.rest();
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
            if (redirect.isTarget(target)) {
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
