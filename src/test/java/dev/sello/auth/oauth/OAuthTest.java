package dev.sello.auth.oauth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.http.Cancellation;
import dev.sello.platform.text.Tree;
import dev.sello.request.Field;
import dev.sello.request.Query;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against mock-oauth2-server, which checks PKCE. The browser is curl, following the redirect to the callback. */
class OAuthTest extends Sandbox {
    private final MockOAuth2Server provider = new MockOAuth2Server();

    @BeforeEach
    void startProvider() throws IOException {
        provider.start(InetAddress.getByName("127.0.0.1"), 0);
        environment.put("BROWSER", "curl -sL --noproxy * --max-time 20");
    }

    @AfterEach
    void stopProvider() {
        provider.shutdown();
    }

    private void oauthRequest(String name, String grant) {
        String base = "http://127.0.0.1:" + provider.baseUrl().port() + "/default/";
        request(
                name,
                "GET",
                "/",
                "[oauth2]",
                "grant = '" + grant + "'",
                "token-url = '" + base + "token'",
                "authorization-url = '" + base + "authorize'",
                "client-id = 'sello'",
                "client-secret = 'hunter2'",
                "scope = 'openid read'");
    }

    private String nextGrant() {
        return provider.takeRequest(10, TimeUnit.SECONDS).getBody().readUtf8();
    }

    @Test
    void clientCredentialsAreExchangedOnceAndAgainAfterA401() {
        Stream.of("1", "2", "3").forEach(name -> oauthRequest(name, "client-credentials"));
        server.answer((arrived, socket) ->
                RawServer.reply(server.all().size() == 2 ? 401 : 200, "").answer(arrived, socket));
        assertThat(sello("run", ".", "--json").succeeded().all()).doesNotContain("hunter2", "eyJ");
        List<String> sent = server.all().stream()
                .map(arrived -> arrived.header("Authorization"))
                .toList();
        assertThat(sent.get(0)).startsWith("Bearer eyJ").isEqualTo(sent.get(1)).isNotEqualTo(sent.get(2));
        assertThat(nextGrant()).isEqualTo("grant_type=client_credentials&scope=openid+read");
    }

    @Test
    void theBrowserSignsInOnceAndAnExpiredTokenIsRefreshed() {
        provider.enqueueCallback(new DefaultOAuth2TokenCallback("default", "ada", "JWT", null, Map.of(), 0));
        Stream.of("1", "2").forEach(name -> oauthRequest(name, "authorization-code"));
        assertThat(sello("run", ".").succeeded().err()).containsOnlyOnce("Sign in with your browser");
        assertThat(provider.takeRequest(10, TimeUnit.SECONDS).getPath())
                .contains("code_challenge_method=S256", "state=");
        assertThat(nextGrant()).contains("grant_type=authorization_code", "code_verifier=");
        assertThat(nextGrant()).contains("grant_type=refresh_token");
        assertThat(server.all())
                .map(arrived -> arrived.header("Authorization"))
                .doesNotHaveDuplicates()
                .allMatch(header -> header.startsWith("Bearer eyJ"));
    }

    /** A provider whose redirect has a bare bar in its code, and whose token endpoint gives these answers in turn. */
    private void ownProvider(String grant, RawServer.Handler... answers) {
        Deque<RawServer.Handler> left = new ConcurrentLinkedDeque<>(List.of(answers));
        server.on("/token", (arrived, socket) -> left.remove().answer(arrived, socket));
        redirectWith("code=auth0|c0de");
        Stream.of("r", "s", "t")
                .forEach(name -> request(
                        name,
                        "GET",
                        "/api",
                        "[oauth2]",
                        "grant = '" + grant + "'",
                        "token-url = '" + server.url("/token") + "'",
                        "authorization-url = '" + server.url("/authorize?scope=old&prompt=login") + "'",
                        "client-id = 'sello'",
                        "client-secret = 'hunter&2'",
                        "scope = 'read'"));
    }

    private void redirectWith(String query) {
        server.on("/authorize", (arrived, socket) -> {
            Map<String, String> asked = Query.rows(arrived.target()).stream()
                    .collect(Collectors.toMap(Field::name, Field::value, (a, b) -> b));
            int port = URI.create(asked.get("redirect_uri")).getPort();
            try (Socket unused = new Socket("127.0.0.1", port)) {
                for (String call : List.of("code=other&state=other", query + "&state=" + asked.get("state"))) {
                    try (Socket browser = new Socket("127.0.0.1", port)) {
                        RawServer.send(browser, "GET /callback?" + call + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n");
                        browser.getInputStream().readAllBytes();
                    }
                }
            }
            RawServer.reply(200, "").answer(arrived, socket);
        });
    }

    private List<RawServer.Arrived> calls(String path) {
        return server.all().stream()
                .filter(arrived -> arrived.target().startsWith(path))
                .toList();
    }

    @Test
    void aRefusalShowsItsDescriptionMasked() {
        ownProvider(
                "client-credentials",
                (arrived, socket) -> RawServer.reply(
                                401,
                                "{\"error\":\"invalid_client\",\"error_description\":\"hunter%262 is\\nwrong in "
                                        + arrived.header("Authorization") + "\"}")
                        .answer(arrived, socket));
        assertThat(send().exits(3).err())
                .contains("invalid_client, \"•••••• is wrong in Basic ••••••\".", "secret-in-body = true");
        assertThat(server.all()).hasSize(1);
    }

    @Test
    void aRefusedSignInShowsItsDescription() {
        ownProvider("authorization-code");
        redirectWith("error=access_denied&error_description=Ask+an+admin");
        assertThat(send().exits(3).err()).contains("refused: access_denied, \"Ask an admin\".");
    }

    @Test
    void aShortLivedTokenInAFormServesEveryRequest() {
        environment.put("BROWSER", root.resolve("missing") + File.pathSeparator + environment.get("BROWSER"));
        ownProvider("authorization-code", RawServer.reply(200, "access_token=a%2Fb&expires_in=15\n"));
        sello("run", ".").succeeded();
        assertThat(calls("/authorize"))
                .singleElement()
                .extracting(RawServer.Arrived::target)
                .asString()
                .containsOnlyOnce("scope=")
                .contains("scope=read", "prompt=login");
        assertThat(calls("/token"))
                .singleElement()
                .extracting(RawServer.Arrived::text)
                .asString()
                .contains("code=auth0%7Cc0de");
        assertThat(calls("/api"))
                .map(arrived -> arrived.header("Authorization"))
                .containsExactly("Bearer a/b", "Bearer a/b", "Bearer a/b");
    }

    @Test
    void anOutageKeepsTheRefreshToken() {
        ownProvider(
                "authorization-code",
                RawServer.json("{\"access_token\":\"one\",\"refresh_token\":\"again-77\",\"expires_in\":0}"),
                RawServer.reply(503, "{\"error_description\":\"cannot look up again-77\"}"),
                RawServer.json("{\"access_token\":\"two\"}"));
        assertThat(sello("run", ".").exits(3).all()).contains("503", "cannot look up ••••••");
        assertThat(calls("/authorize")).hasSize(1);
        assertThat(calls("/token").get(2).text()).isEqualTo("grant_type=refresh_token&refresh_token=again-77");
    }

    @Test
    void aRefusedGrantSignsInAgain() {
        ownProvider(
                "authorization-code",
                RawServer.json("{\"access_token\":\"one\",\"refresh_token\":\"again-77\",\"expires_in\":0}"),
                RawServer.reply(400, "{\"error\":\"invalid_grant\"}"),
                RawServer.json("{\"access_token\":\"two\"}"));
        sello("run", ".").succeeded();
        assertThat(calls("/authorize")).hasSize(2);
    }

    private String providerUrl(String name) {
        return "http://127.0.0.1:" + provider.baseUrl().port() + "/default/" + name;
    }

    @Test
    void aPasswordIsExchangedWithTheActiveParameters() {
        request(
                "r",
                "GET",
                "/",
                "[oauth2]",
                "grant = 'password'",
                "token-url = '" + providerUrl("token") + "'",
                "client-id = 'sello'",
                "client-secret = 's3cr3t'",
                "username = 'ada'",
                "password = 'hunter2'",
                "[oauth2.token-params]",
                "audience = '{{A}}'",
                "off = { value = '{{UNDEFINED}}', active = false }");
        send("--var", "A=a b").succeeded();
        assertThat(nextGrant()).isEqualTo("grant_type=password&username=ada&password=hunter2&audience=a+b");
        assertThat(server.last().header("Authorization")).startsWith("Bearer eyJ");
    }

    @Test
    void theRedirectIsAnyPathOnLoopbackAndNowhereElse() {
        request(
                "r",
                "GET",
                "/",
                "[oauth2]",
                "grant = 'authorization-code'",
                "token-url = '" + providerUrl("token") + "'",
                "authorization-url = '" + providerUrl("authorize") + "'",
                "client-id = 'sello'",
                "scope = 'openid'",
                "redirect-uri = '{{BACK}}'",
                "[oauth2.authorization-params]",
                "audience = 'shop'",
                "hint_token = 'hunter2'");
        assertThat(send("--var", "BACK=http://localhost/my/path").succeeded().all())
                .doesNotContain("hunter2");
        assertThat(provider.takeRequest(10, TimeUnit.SECONDS).getPath())
                .contains("localhost", "%2Fmy%2Fpath", "audience=shop", "hint_token=hunter2");
        assertThat(send("--var", "BACK=https://localhost/").err()).contains("not an http address on this machine");
    }

    @Test
    void aDeviceShowsItsCodeAndPolls() {
        server.on(
                        "/device",
                        RawServer.json(
                                "{\"device_code\":\"d-1\",\"user_code\":\"AB-CD\",\"verification_uri\":\"http://localhost/go\",\"interval\":1,\"expires_in\":60}"))
                .on("/token", RawServer.json("{\"access_token\":\"one\"}"));
        request(
                "r",
                "GET",
                "/api",
                "[oauth2]",
                "grant = 'device-code'",
                "token-url = '" + server.url("/token") + "'",
                "device-url = '" + server.url("/device") + "'",
                "client-id = 'sello'");
        assertThat(send().succeeded().err()).contains("AB-CD at http://localhost/go");
        assertThat(calls("/token").get(0).text()).endsWith("device_code&device_code=d-1&client_id=sello");
        assertThat(server.last().header("Authorization")).isEqualTo("Bearer one");
    }

    @Test
    void aDeviceSlowsDownExpiresAndCanBeCancelled() {
        Deque<String> errors = new ArrayDeque<>(
                List.of("authorization_pending", "slow_down", "authorization_pending", "expired_token"));
        List<Long> waits = new ArrayList<>();
        DeviceCode device = new DeviceCode("d", "u", "", Duration.ofSeconds(2), Duration.ofMinutes(9));
        DeviceCode.Poll poll = grant -> new Tokens.Answer(null, new Tree(null), new Refusal(errors.remove(), ""));
        assertThatThrownBy(() -> device.await(poll, time -> waits.add(time.toSeconds())))
                .hasMessageContaining("expired");
        assertThat(waits).containsExactly(2L, 2L, 7L, 7L);
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();
        assertThatThrownBy(() -> device.await(poll, time -> DeviceCode.pause(time, cancellation)))
                .hasMessageContaining("cancelled");
    }
}
