package dev.sello.cli.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.Test;

class PrettyBodyTest extends Sandbox {
    @Test
    void aTerminalGetsHtmlAndNdjsonIndentedAndAPipeGetsWhatCame() {
        String file = request("r", "GET", "/").toString();
        server.answer(RawServer.reply(200, "<ul><li>a</li></ul>", "Content-Type: text/html"));
        assertThat(printed(file)).isEqualTo("<ul><li>a</li></ul>");
        interactive = true;
        assertThat(printed(file)).contains("<ul>\n  <li>a</li>\n</ul>\n");
        server.answer(RawServer.reply(200, "{\"a\":1}\n2\n", "Content-Type: application/x-ndjson"));
        assertThat(printed(file)).contains("{\n  \"a\": 1\n}\n2\n");
    }

    private String printed(String file) {
        return new String(sello("send", file).succeeded().bytes(), UTF_8).replaceAll("\\e\\[[\\d;]*m", "");
    }
}
