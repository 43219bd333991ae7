package dev.sello.cli.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.testing.Certificates;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.ByteArrayInputStream;
import java.security.MessageDigest;
import java.security.cert.CertificateFactory;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhasesAndTlsTest extends Sandbox {
    @Test
    void httpsNamesItsProtocolAndCertificatesWithOrWithoutABody() throws Exception {
        try (RawServer secure = new RawServer("127.0.0.1", Certificates.create(project))) {
            byte[] encoded = CertificateFactory.getInstance("X.509")
                    .generateCertificate(
                            new ByteArrayInputStream(read("server.pem").getBytes(UTF_8)))
                    .getEncoded();
            request("r", "GET", secure.url("/"));
            for (RawServer.Handler answer : List.of(RawServer.json("{}"), RawServer.reply(200, ""))) {
                secure.answer(answer);
                JsonNode tls =
                        send("--json", "--cacert", "ca.pem").succeeded().json().get("tls");
                assertThat(tls.get("protocol").asText()).isEqualTo("TLSv1.3");
                assertThat(tls.get("cipher").asText()).startsWith("TLS_AES_");
                JsonNode own = tls.at("/certificates/0");
                assertThat(own.get("subject").asText()).isEqualTo("CN=server");
                assertThat(own.get("issuer").asText()).isEqualTo("CN=authority");
                assertThat(own.get("names").toString()).isEqualTo("[\"localhost\",\"127.0.0.1\"]");
                assertThat(java.time.Duration.between(
                                        Instant.parse(own.get("notBefore").asText()),
                                        Instant.parse(own.get("notAfter").asText()))
                                .toHours())
                        .isEqualTo(48);
                assertThat(own.get("sha256").asText().replace(":", ""))
                        .isEqualToIgnoringCase(HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(encoded)));
            }
        }
    }

    @Test
    void thePhasesAddUpToTheTime() throws Exception {
        server.on("/old", RawServer.reply(302, "", "Location: /new"));
        request("r", "GET", server.url("/old"));
        JsonNode sent = send("--json", "--location").succeeded().json();
        long sum = 0;
        for (JsonNode phase : sent.get("phases")) {
            assertThat(phase.asLong()).isNotNegative();
            sum += phase.asLong();
        }
        assertThat(sent.get("timeMs").asLong() - sum).isBetween(0L, 3L);
        assertThat(sent.get("redirects")).hasSize(1);
        assertThat(sent.get("tls").isNull()).isTrue();
        request("r", "GET", server.url("/new"));
        JsonNode direct = send("--json").succeeded().json();
        assertThat(direct.at("/phases/waitMs")).isEqualTo(direct.get("waitingMs"));
    }
}
