package dev.sello.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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
        provider.enqueueCallback(new DefaultOAuth2TokenCallback("default", "ada", "JWT", null, Map.of(), 1));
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

    @Test
    void aRefusalNamesItsCodeAndNothingElse() {
        server.answer(
                RawServer.reply(401, "{\"error\":\"invalid_client\",\"error_description\":\"hunter2 is wrong\"}"));
        request(
                "r",
                "GET",
                "/api",
                "[oauth2]",
                "grant = 'client-credentials'",
                "token-url = '" + server.url("/token") + "'",
                "client-secret = 'hunter2'");
        assertThat(send().exits(3).err())
                .contains("gave no token", "invalid_client")
                .doesNotContain("hunter2");
        assertThat(server.all()).hasSize(1);
    }
}
