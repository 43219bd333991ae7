package dev.sello.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A test authority with a server and a client certificate, made by the real openssl. */
public final class Certificates {
    private static final String SCRIPT = """
            set -e
            new='openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'
            $new -subj /CN=authority -keyout ca.key -out ca.pem
            $new -subj /CN=server -CA ca.pem -CAkey ca.key -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -keyout server.key -out server.pem
            $new -subj /CN=client -CA ca.pem -CAkey ca.key -keyout client.key -out client.pem
            openssl pkcs12 -export -in server.pem -inkey server.key -passout pass:pw -out server.p12
            openssl pkcs12 -export -in client.pem -inkey client.key -passout pass:pw -out client.p12
            openssl ec -in client.key -out client-traditional.key
            openssl pkcs8 -topk8 -in client.key -passout pass:pw -out client-encrypted.key
            cat client.key client.pem > client-both.pem
            """;

    private Certificates() {}

    /** Writes the files, and returns the server's context, which trusts the authority's clients. */
    public static SSLContext create(Path folder) throws Exception {
        Process process = new ProcessBuilder("sh", "-c", SCRIPT)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(output);
        }
        KeyStore store = KeyStore.getInstance(folder.resolve("server.p12").toFile(), "pw".toCharArray());
        store.setCertificateEntry(
                "authority",
                CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("ca.pem")))));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, "pw".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }
}
