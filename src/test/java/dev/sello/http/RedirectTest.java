package dev.sello.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedirectTest extends Sandbox {
    private static final String[] WITH_SECRETS = {
        "body = 'payload'",
        "[authorization]",
        "type = 'bearer'",
        "token = 'hunter2-token'",
        "[variables]",
        "K = { value = 'hunter2-key', secret = true }",
        "[headers]",
        "X-Key = '{{K}}'",
        "Cookie = 'a=1'",
        "X-Plain = '1'"
    };

    @Test
    void redirectsAreOffByDefault() throws IOException {
        server.answer(RawServer.reply(302, "", "Location: /next"));
        request("r", "GET", "/");
        assertThat(send("--json").succeeded().json().get("status").asInt()).isEqualTo(302);
        assertThat(server.all()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "301, POST, GET",
        "302, POST, GET",
        "302, PUT, PUT",
        "303, PUT, GET",
        "307, POST, POST",
        "308, PATCH, PATCH"
    })
    void theStatusDecidesMethodAndBody(int status, String method, String next) {
        server.on("/a/start", RawServer.reply(status, "moved", "Location: ../b/./énd?x=1 2#f"));
        request("r", method, "/a/start", WITH_SECRETS);
        send("-L").succeeded();
        RawServer.Arrived arrived = server.last();
        assertThat(arrived.line()).isEqualTo(next + " /b/%C3%A9nd?x=1%202 HTTP/1.1");
        assertThat(arrived.text()).isEqualTo(next.equals(method) ? "payload" : "");
        assertThat(arrived.headers("Content-Type")).hasSize(next.equals(method) ? 1 : 0);
        assertThat(arrived.headerLines())
                .contains("Authorization: Bearer hunter2-token", "X-Key: hunter2-key", "Cookie: a=1");
    }

    @Test
    void anotherOriginSeesNoCredentialsAndTheHopSaysSo() throws IOException {
        try (RawServer other = new RawServer()) {
            server.answer(RawServer.reply(307, "", "Location: " + other.url("/t?k=hunter2-key")));
            request("r", "POST", "/", WITH_SECRETS);
            Result result = send("-L", "--json").succeeded();
            assertThat(other.last().headerLines())
                    .contains("X-Plain: 1")
                    .noneMatch(line -> line.matches("(?i)(authorization|x-key|cookie):.*"));
            assertThat(result.json().at("/redirects/0/removed").toString())
                    .isEqualTo("[\"X-Key\",\"Cookie\",\"Authorization\"]");
            assertThat(result.json().at("/redirects/0/location").asText()).isEqualTo(other.url("/t?k={{K}}"));
            assertThat(send("-L", "-i").succeeded().err())
                    .contains("redirect: 307", "(removed: X-Key, Cookie, Authorization)")
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void fiveHopsAreFollowedAndSixAreNot() {
        server.answer((arrived, socket) -> {
            int left = Integer.parseInt(arrived.target().substring(1));
            RawServer.reply(left == 0 ? 200 : 302, "", "Location: /" + (left - 1))
                    .answer(arrived, socket);
        });
        request("r", "GET", "/5");
        send("-L").succeeded();
        request("r", "GET", "/6");
        assertThat(send("-L").exits(3).err()).contains("Too many redirects", "limit of 5");
    }

    @Test
    void aRedirectToAnotherSchemeIsRefused() {
        server.answer(RawServer.reply(302, "", "Location: file:///etc/hostname"));
        request("r", "GET", "/");
        assertThat(send("-L").exits(3).err()).contains("redirects to a URL that cannot be used");
    }
}
