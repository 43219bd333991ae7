package dev.sello.http.tls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Certificates;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustTest extends Sandbox {
    private SSLContext context;

    @BeforeEach
    void makeCertificates() throws Exception {
        context = Certificates.create(project);
    }

    @ParameterizedTest
    @CsvSource({"SSL_CERT_FILE, ca.pem", "SSL_CERT_DIR, ."})
    void theSystemsAuthoritiesAreTrusted(String variable, String path) throws IOException {
        try (RawServer secure = new RawServer("127.0.0.1", context)) {
            environment.put(variable, project.resolve(path).toString());
            request("r", "GET", secure.url("/"));
            send().succeeded();

            request("r", "GET", "https://other.test:" + secure.port());
            assertThat(send().exits(3).err()).contains("is for another host");
        }
    }

    @Test
    void aNameMayEndInADot() throws IOException {
        try (RawServer secure = new RawServer("127.0.0.1", context)) {
            request("r", "GET", "https://localhost.:" + secure.port());
            send("--cacert", "ca.pem").succeeded();
            request("r", "GET", "https://other.test.:" + secure.port());
            send("-k").succeeded();
            assertThat(secure.last().header("Host")).isEqualTo("other.test.:" + secure.port());
        }
    }

    @Test
    void aPkcs12PasswordMayGoBeyondAscii() throws Exception {
        write("pw", "pässwörd");
        write("wrong", "pässwort");
        program(
                        "",
                        "openssl",
                        "pkcs12",
                        "-export",
                        "-in",
                        "client.pem",
                        "-inkey",
                        "client.key",
                        "-passout",
                        "file:pw",
                        "-out",
                        "umlaut.p12")
                .succeeded();
        try (RawServer secure = new RawServer("127.0.0.1", context).needingClientCertificate()) {
            request("r", "GET", secure.url("/"));
            send("-k", "--cert", "umlaut.p12", "--password-file", "pw").succeeded();
            assertThat(send("-k", "--cert", "umlaut.p12", "--password-file", "wrong")
                            .exits(2)
                            .err())
                    .contains("Wrong password");
        }
    }

    @Test
    void aCertificateIsSentWhateverAuthoritiesTheServerLists() throws Exception {
        Process openssl = start(
                "openssl",
                "s_server",
                "-accept",
                "127.0.0.1:0",
                "-www",
                "-naccept",
                "1",
                "-cert",
                "server.pem",
                "-key",
                "server.key",
                "-Verify",
                "1",
                "-CAfile",
                "server.pem");
        try {
            String address = openssl.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("ACCEPT "))
                    .findFirst()
                    .orElseThrow()
                    .substring(7);
            request("r", "GET", "https://" + address);
            assertThat(send("-k", "--cert", "client-both.pem").out()).contains("Subject: CN=client");
        } finally {
            openssl.destroyForcibly();
        }
    }
}
