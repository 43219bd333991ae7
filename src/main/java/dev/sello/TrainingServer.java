package dev.sello;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/**
 * The servers that {@link Training} sends to, in a process of their own so that their classes stay out of the cache. It
 * takes a key store for localhost and its password, writes the requests into the working folder, and prints a line.
 */
public final class TrainingServer {
    private static final String REQUEST = """
            version = 1
            method = 'POST'
            url = '%s/stamps?page=1'
            [variables]
            KIND = 'json'
            [headers]
            Accept = 'application/{{KIND}}'
            [authorization]
            type = 'bearer'
            token = '{{KIND}}'
            [body]
            type = 'raw'
            format = 'json'
            body = '{"name": "{{$uuid}}"}'
            [expect]
            status = 200
            """;
    private static final String CHECKS = """
            that = [{ json = '$.name', type = 'string' }]
            [capture]
            NAME = { json = '$.name' }
            [scripts]
            after = 'pm.test("ok", () => pm.expect(pm.response.json()).to.have.property("name"))'
            """;

    private TrainingServer() {}

    public static void main(String[] args) throws IOException, GeneralSecurityException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        InetSocketAddress loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        HttpsServer secure = HttpsServer.create(loopback, 0);
        secure.setHttpsConfigurator(new HttpsConfigurator(tls(Path.of(args[0]), args[1].toCharArray())));
        String plain = "http://127.0.0.1:" + serve(HttpServer.create(loopback, 0));
        Files.writeString(
                Path.of(Training.PLAIN), "version = 1\nmethod = \"GET\"\nurl = \"" + plain + "/stamps?page=1\"\n");
        Files.writeString(Path.of(Training.RICH), REQUEST.formatted(plain));
        Files.writeString(Path.of(Training.CHECKED), REQUEST.formatted(plain) + CHECKS);
        Files.writeString(Path.of(Training.SECURE), REQUEST.formatted("https://localhost:" + serve(secure)));
        System.out.println("ready");
    }

    private static SSLContext tls(Path keyStore, char[] password) throws IOException, GeneralSecurityException {
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(KeyStore.getInstance(keyStore.toFile(), password), password);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    /** Returns the port. */
    private static int serve(HttpServer server) {
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            byte[] body = "{\"name\": \"Penny Black\"}".getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        return server.getAddress().getPort();
    }
}
