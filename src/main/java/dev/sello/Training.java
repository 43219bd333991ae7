package dev.sello;

import com.sun.net.httpserver.HttpServer;
import dev.sello.app.Desktop;
import dev.sello.cli.Cli;
import dev.sello.cli.terminal.Terminal;
import dev.sello.http.ClientWarmUp;
import dev.sello.ui.window.FxDesktop;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;

/**
 * What packaging runs so that Java can record an ahead-of-time cache: the usual commands against servers in this
 * process, then the window if there is a display.
 */
public final class Training {
    private static final Duration WINDOW_WORK = Duration.ofSeconds(3);
    private static final String REQUEST = """
            version = 1
            method = 'POST'
            url = 'http://127.0.0.1:%d/stamps?page=1'
            [headers]
            Accept = 'application/json'
            [body]
            type = 'raw'
            format = 'json'
            body = '{"name": "{{$uuid}}"}'
            """;

    private static final String CHECKS = """
            [expect]
            status = 200
            that = [{ json = '$.name', type = 'string' }]
            [capture]
            NAME = { json = '$.name' }
            [scripts]
            after = 'pm.test("ok", () => pm.expect(pm.response.json()).to.have.property("name"))'
            """;

    private Training() {}

    public static void main(String[] args) throws IOException, GeneralSecurityException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = exchange.getRequestBody().readAllBytes();
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        String file = "training.cartero";
        Files.writeString(Path.of(file), REQUEST.formatted(server.getAddress().getPort()));
        new ClassArchive().finish(false);
        ClientWarmUp.run();
        run("send", file);
        run("send", file, "-i");
        greetOverTls();
        if (Desktop.hasDisplay(System.getenv())) {
            run(file);
        } else if (List.of(args).contains("run")) {
            // Java loads every class of a cache at each start, so a plain send has one without these.

            Files.writeString(Path.of(file), CHECKS, StandardOpenOption.APPEND);
            run("run", file, "--repeat", "1000", "--junit", "training.xml");
        }
        System.exit(0);
    }

    /** The first half of a handshake needs no server, and loads the providers, ciphers and curves. */
    private static void greetOverTls() throws IOException, GeneralSecurityException {
        SSLEngine engine = SSLContext.getDefault().createSSLEngine("localhost", 443);
        engine.setUseClientMode(true);
        engine.wrap(
                ByteBuffer.allocate(0), ByteBuffer.allocate(engine.getSession().getPacketBufferSize()));
    }

    private static void run(String... command) {
        Desktop desktop = (purpose, paths) -> new FxDesktop(System.getenv(), Training::leaveSoon).open(purpose, paths);
        int exitCode = new Cli(Terminal.system(), desktop).run(command);
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    private static void leaveSoon() {
        LockSupport.parkNanos(WINDOW_WORK.toNanos());
        System.exit(0);
    }
}
