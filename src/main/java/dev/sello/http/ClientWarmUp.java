package dev.sello.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.sello.http.cookies.CookieJar;
import dev.sello.http.message.Prepared;
import dev.sello.http.proxy.Proxies;
import dev.sello.http.tls.Trust;
import dev.sello.platform.process.Threads;
import dev.sello.request.Body;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Takes Java's client through one exchange with this process itself. Loading its classes takes some 70 ms, which would
 * otherwise be reported as the first server's time.
 */
public final class ClientWarmUp {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final FutureTask<Boolean> ONCE = new FutureTask<>(ClientWarmUp::rehearse);

    private ClientWarmUp() {}

    /** Returns when it is over, whichever thread began it. */
    public static void run() {
        ONCE.run();
        try {
            ONCE.get();
        } catch (ExecutionException noLoopback) {
            // The first time is then too long, and nothing else is lost.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean rehearse() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Threads.start("warm-up-server", () -> answer(server));
            Request request = Request.of("POST", "localhost:" + server.getLocalPort())
                    .withBody(new Body.Raw(Body.Format.JSON, "$"));
            Network direct = new Network(
                    PATIENCE, false, 0, Long.MAX_VALUE, Proxies.NONE, new Trust(true, null, List.of()), false);
            new Exchange(direct, null, new Cancellation(), new CookieJar(), null)
                    .timed(
                            Prepared.of(new Resolved(request, request, Redactor.NONE), null),
                            (head, body) -> body.copyTo(OutputStream.nullOutputStream()));
            return true;
        }
    }

    private static void answer(ServerSocket server) {
        try (Socket socket = server.accept()) {
            socket.setSoTimeout((int) PATIENCE.toMillis());
            InputStream in = new BufferedInputStream(socket.getInputStream());
            int next = 0;
            while (next >= 0 && next != '$') {
                next = in.read();
            }
            socket.getOutputStream().write("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n{}".getBytes(US_ASCII));
        } catch (IOException over) {
            // The client has given up.
        }
    }
}
