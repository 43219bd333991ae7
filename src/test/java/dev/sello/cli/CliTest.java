package dev.sello.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.Test;

class CliTest extends Sandbox {
    @Test
    void helpAndVersionNeedNothingElse() {
        assertThat(sello("--help").succeeded().out()).contains("send", "check", "demo", "Exit codes");
        assertThat(sello("send", "--help").succeeded().out()).contains("--dotenv", "--cacert");
        assertThat(sello("--version").succeeded().out()).matches("sello \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void badUsageExitsWith2AndRepeatsNoValue() {
        request("r", "GET", "/");
        assertThat(send("--password=hunter2").exits(2).err())
                .contains("Unknown option --password")
                .doesNotContain("hunter2");
        assertThat(send("--var", "hunter2").exits(2).err())
                .contains("NAME=VALUE")
                .doesNotContain("hunter2");
        assertThat(send("--timeout", "-1").exits(2).err()).contains("--timeout");
        assertThat(send("-o", "missing/out").exits(2).err()).contains("Cannot write the body there");
        assertThat(sello("sned").exits(2).err()).contains("No such command");
        assertThat(sello("send", "none.cartero").exits(2).err()).contains("none.cartero: Cannot read it: no such file");
        assertThat(sello("r.cartero").exits(2).err()).contains("no display");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void theDemoWorksAtOnceEvenBehindAProxy() {
        environment.put("http_proxy", server.url(""));
        String out = sello("demo").succeeded().out();
        assertThat(out.lines().filter(line -> line.contains(" -> ")))
                .hasSizeGreaterThanOrEqualTo(10)
                .allMatch(line -> line.matches(".* -> (101|20[01]) .*"));
        assertThat(out).contains("Penny Black", "Going once", "country=Espa%C3%B1a", "album.csv");
        assertThat(server.all()).isEmpty();
    }
}
