package dev.sello.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.app.Parts;
import dev.sello.platform.process.Threads;
import dev.sello.send.Call;
import dev.sello.send.RequestSource;
import dev.sello.send.context.SendSettings;
import dev.sello.store.settings.CertificateRule;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.Certificates;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TlsAndProxyTest extends Sandbox {
    private SSLContext context;
    private RawServer secure;

    @BeforeEach
    void startTls() throws Exception {
        context = Certificates.create(project);
        secure = new RawServer("127.0.0.1", context);
        request("r", "GET", secure.url("/"));
    }

    @AfterEach
    void stopTls() throws IOException {
        secure.close();
    }

    @Test
    void aCertificateIsTrustedOnlyWithItsAuthority() {
        assertThat(send().exits(3).err()).contains("not signed by a trusted authority", "--cacert");
        send("--cacert", "ca.pem").succeeded();
        assertThat(send("--cacert", "r.cartero").exits(2).err()).contains("no readable certificate");
    }

    @Test
    void validationIsBackAsSoonAsItIsSwitchedOn() throws IOException {
        RequestSource source = RequestSource.read(request("r", "GET", "https://other.test:" + secure.port()));
        Parts parts = Parts.build(folders(), environment, null);
        Settings trusting = Settings.DEFAULTS.with(
                Setting.EXTRA_CA, project.resolve("ca.pem").toString());
        assertThat(send(parts, source, trusting.with(Setting.VALIDATE_TLS, false))
                        .head()
                        .status())
                .isEqualTo(200);
        assertThatThrownBy(() -> send(parts, source, trusting)).hasMessageContaining("is for another host");
    }

    private static Response send(Parts parts, RequestSource source, Settings settings) throws IOException {
        SendSettings options = SendSettings.of(settings);
        return parts.sender()
                .send(
                        new Call(source, parts.contexts().load(null, null, options), options, new Cancellation()),
                        (head, body) -> body.readAllBytes())
                .response();
    }

    @Test
    void localhostOnItsSecondAddressIsStillValidatedByName() throws IOException {
        try (RawServer six = new RawServer("::1", context)) {
            request("r", "GET", "https://localhost:" + six.port());
            send("--cacert", "ca.pem").succeeded();
            assertThat(six.last().header("Host")).isEqualTo("localhost:" + six.port());
        }
    }

    @Test
    void aHostWithAnUnderscoreIsExplainedOrReached() {
        request("r", "GET", "https://my_service:" + secure.port());
        assertThat(send().exits(2).err()).contains("not a standard host name");
        send("-k").succeeded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "client.pem --key client.key",
                "client.pem --key client-traditional.key",
                "client.pem --key client-encrypted.key",
                "client-both.pem",
                "client.p12"
            })
    void aClientCertificateIsPresented(String files) {
        secure.needingClientCertificate();
        write("password", "pw\r\n");
        send(("--cacert ca.pem --password-file password --cert " + files).split(" "))
                .succeeded();
        assertThat(secure.all()).hasSize(1);
    }

    @Test
    void aClientCertificateGoesOnlyToItsHost() {
        secure.needingClientCertificate();
        SettingsFile settings = new SettingsFile(folders());
        settings.save(
                Setting.CERTIFICATES,
                List.of(new CertificateRule(
                        "other.test", project.resolve("client.p12").toString(), "")));
        assertThat(send("-k").exits(3).err()).contains("client certificate");
        settings.save(
                Setting.CERTIFICATES,
                List.of(new CertificateRule(
                        "127.0.0.1:" + secure.port(),
                        project.resolve("client.p12").toString(),
                        "")));
        typed.addAll(List.of("wrong", "pw"));
        send("-k").succeeded();
        assertThat(questions).hasSize(2);
    }

    @Test
    void aProxyGetsItsCredentialsAndExcludedHostsBypassIt() throws IOException {
        try (RawServer proxy = new RawServer()) {
            request("r", "GET", "/a?b=1");
            environment.put("http_proxy", "http://ada:p%40ss@127.0.0.1:" + proxy.port());
            send().succeeded();
            assertThat(proxy.last().target()).isEqualTo(server.url("/a?b=1"));
            assertThat(proxy.last().header("Proxy-Authorization")).isEqualTo("Basic YWRhOnBAc3M=");
            assertThat(server.all()).isEmpty();
            environment.put("no_proxy", ".corp.test, 127.0.0.0/8");
            send().succeeded();
            assertThat(server.last().headers("Proxy-Authorization")).isEmpty();
        }
    }

    @Test
    void httpsIsTunnelledAndTheServerNeverSeesTheProxyPassword() {
        server.answer((arrived, client) -> {
            try (Socket upstream = new Socket(InetAddress.getLoopbackAddress(), secure.port())) {
                RawServer.send(client, "HTTP/1.1 200 OK\r\n\r\n");
                Threads.start(
                        "tunnel",
                        new FutureTask<>(() -> client.getInputStream().transferTo(upstream.getOutputStream())));
                upstream.getInputStream().transferTo(client.getOutputStream());
            }
        });
        String proxy = "ada:hunter2@127.0.0.1:" + server.port();
        send("-k", "--proxy", proxy).succeeded();
        assertThat(server.last().line()).isEqualTo("CONNECT 127.0.0.1:" + secure.port() + " HTTP/1.1");
        assertThat(server.last().header("Proxy-Authorization")).isEqualTo("Basic YWRhOmh1bnRlcjI=");
        assertThat(secure.last().headers("Proxy-Authorization")).isEmpty();
        server.answer(RawServer.reply(403, ""));
        assertThat(send("-k", "--proxy", proxy).exits(3).err())
                .contains("The proxy 127.0.0.1:", "403")
                .doesNotContain("hunter2");
        server.answer(RawServer.reply(407, "", "Proxy-Authenticate: Basic realm=\"x\""));
        assertThat(send("-k", "--proxy", proxy, "-i").exits(3).err()).contains("407 Proxy Authentication Required");
    }
}
