package dev.sello.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.http.address.Url;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest extends Sandbox {
    @ParameterizedTest
    @CsvSource({"api.localhost, 127.0.0.1", "api.localhost, ::1", "LOCALHOST., ::1"})
    void localhostIsBothLoopbackAddresses(String host, String listening) throws IOException {
        try (RawServer only = new RawServer(listening, null)) {
            request("r", "GET", host + ":" + only.port());
            send().succeeded();
            assertThat(only.last().header("Host")).isEqualTo(host + ":" + only.port());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "straße.test, xn--strae-oqa.test",
        "STRAẞE.test, xn--strae-oqa.test",
        "βόλος.test, xn--nxasmm1c.test",
        "Bücher。test, xn--bcher-kva.test"
    })
    void aNameBeyondAsciiIsTheOneThatBrowsersUse(String typed, String ascii) {
        assertThat(Url.parse(typed).host()).isEqualTo(ascii);
    }

    @Test
    void aSilentAddressGivesWayToTheNext() throws IOException {
        List<SocketChannel> queue = new ArrayList<>();
        try (ServerSocket full = new ServerSocket(server.port(), 1, InetAddress.getByName("127.0.0.3"))) {
            // Once its backlog is full, the system drops further calls without a word.
            for (int i = 0; i < 4; i++) {
                queue.add(SocketChannel.open());
                queue.get(i).configureBlocking(false);
                queue.get(i).connect(full.getLocalSocketAddress());
            }
            request("r", "POST", "two.test:" + server.port());

            assertThat(send().succeeded().out()).isEqualTo("ok");
            assertThat(server.all()).hasSize(1);
        } finally {
            for (SocketChannel waiting : queue) {
                waiting.close();
            }
        }
    }

    @Test
    void proxyVariablesAreReadAsCurlReadsThem() throws IOException {
        try (RawServer proxy = new RawServer().answer(RawServer.reply(200, "proxied"))) {
            request("r", "GET", "/");
            environment.put("ALL_PROXY", proxy.url(""));
            assertThat(send().out()).isEqualTo("proxied");
            assertThat(send("--proxy", "").out()).isEqualTo("ok");

            environment.put("ALL_PROXY", "socks5://127.0.0.1:" + proxy.port());
            assertThat(send().exits(2).err()).contains("SOCKS");

            environment.putAll(Map.of("no_proxy", "", "NO_PROXY", "127.0.0.1"));
            assertThat(send().out()).isEqualTo("ok");
        }
    }
}
