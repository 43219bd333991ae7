package dev.sello.send;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest extends Sandbox {
    @Test
    void aFlagWinsOverTheRequestAndThatOverItsFolder() {
        server.on("/", RawServer.reply(302, "moved", "Location: /there"));
        write("sello.toml", "[options]\nfollow-redirects = true");
        request("r", "GET", "/");
        assertThat(send().out()).isEqualTo("ok");
        request("r", "GET", "/", "[options]", "follow-redirects = false");
        assertThat(send().out()).isEqualTo("moved");
        assertThat(send("-L").out()).isEqualTo("ok");
    }

    @Test
    void theLimitsAreTheRequests() {
        server.answer((arrived, socket) -> socket.getInputStream().read())
                .on("/loop", RawServer.reply(302, "", "Location: /loop"));
        request("r", "GET", "/", "[options]", "timeout = 0.05");
        assertThat(send().exits(3).err()).contains("timeout of 0.05 s");
        assertThat(send("--timeout", "0.02").err()).contains("timeout of 0.02 s");
        request("r", "GET", "/loop", "[options]", "max-redirects = 2");
        assertThat(send("-L").exits(3).err()).contains("limit of 2");
    }

    @Test
    void cookiesCanBeLeftOut() {
        server.answer(RawServer.reply(200, "", "Set-Cookie: a=1"));
        request("a", "GET", "/");
        request("b", "GET", "/", "[options]", "cookies = false");
        request("c", "GET", "/");
        sello("run", ".").succeeded();
        assertThat(server.all()).map(arrived -> arrived.header("Cookie")).containsExactly("", "", "a=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"timeout = -1", "cookies = 'yes'", "http = '3'", "needs = [[]]", "retries = 1"})
    void aBadOneIsRefusedWithItsLine(String line) {
        request("r", "GET", "/", "[options]", line);
        assertThat(send().exits(2).err()).contains("r.cartero:5:1");
    }
}
