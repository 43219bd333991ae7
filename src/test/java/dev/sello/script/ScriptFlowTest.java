package dev.sello.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.request.Request;
import dev.sello.testing.RawServer;
import dev.sello.testing.ScriptSandbox;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScriptFlowTest extends ScriptSandbox {
    @Test
    void aRunLoopsSkipsAndStopsAndItsTotalsAddUp() throws IOException {
        request(
                "01-poll-it",
                "GET",
                "/poll",
                scripts(
                        "postman",
                        "",
                        "const n = (pm.globals.get('n') ?? 0) + 1; pm.globals.set('n', n); if (n < 3) pm.execution.setNextRequest('Poll it')"));
        request("02-skipped", "GET", "/skipped", scripts("postman", "pm.execution.skipRequest()", ""));
        request("03-last", "GET", "/last", scripts("postman", "", "pm.execution.setNextRequest(null)"));
        request("04-never", "GET", "/never");
        JsonNode report =
                sello("run", ".", "--json", "--junit", "report.xml").succeeded().json();
        assertThat(server.all()).map(RawServer.Arrived::target).containsExactly("/poll", "/poll", "/poll", "/last");
        assertThat(Stream.of("total", "passed", "failed", "skipped")
                        .map(key -> report.get(key).asInt()))
                .containsExactly(6, 4, 0, 2);
        assertThat(report.at("/requests/3/skipped").asBoolean()).isTrue();
        assertThat(read("report.xml").split("<skipped/>", -1)).hasSize(3);
    }

    @Test
    void anUnknownNextRequestFailsTheRun() {
        request("a", "GET", "/", scripts("postman", "", "pm.execution.setNextRequest('Nowhere')"));
        assertThat(sello("run", ".").exits(1).out()).contains("chose Nowhere");
    }

    @Test
    void aScriptsRequestsInheritNothingAndEndAtTheLimitEvenIfItIsCaught() {
        write("sello.toml", "version = 1\n[headers]\nX-Folder = 'yes'\n");
        request(
                "r",
                "GET",
                "/",
                scripts(
                        "postman",
                        "for (let i = 0; i < 101; i++) try { await pm.sendRequest('" + server.url("/own")
                                + "') } catch {}",
                        ""));
        assertThat(send().exits(1).err()).contains("limit of 100 requests");
        assertThat(server.all()).hasSize(100);
        assertThat(server.last().header("X-Folder")).isNullOrEmpty();
    }

    @Test
    void aScriptCannotNameAFileAsABody() {
        assertThatThrownBy(() -> ExchangeJson.apply(
                        new Tree(Json.object("body", Json.object("type", "file", "path", ".env"))),
                        Request.of("POST", server.url("/"))))
                .hasMessageContaining("cannot send a file");
    }

    @Test
    void anEncryptedValueThatAScriptReadsIsShownNowhere() {
        String marker = "marker-5ecre7-value";
        write("pw", "password");
        write(".env", "HIDDEN=" + marker + "\n");
        sello("env", "encrypt", ".env", "--in-place", "--password-file", "pw").succeeded();
        request("list", "GET", "/", scripts("postman", "console.log(JSON.stringify(pm.environment.toObject()))", ""));
        assertThat(sello("send", "list.cartero", "--dotenv").succeeded().all()).doesNotContain(marker);
        request(
                "r",
                "GET",
                "/",
                scripts(
                        "postman",
                        "const s = pm.environment.get('HIDDEN'); console.log(s); pm.request.url = '" + server.url("/")
                                + "' + s; await pm.sendRequest('" + server.url("/own/") + "' + s)",
                        "const s = pm.variables.replaceIn('{{HIDDEN}}'); pm.test(s, () => { throw new Error(s) }); pm.execution.setNextRequest(s); throw new Error(s)"));
        String shown = sello("run", "r.cartero", "--dotenv", "--password-file", "pw", "--json", "--junit", "report.xml")
                        .exits(1)
                        .all()
                + read("report.xml");
        assertThat(server.all()).map(RawServer.Arrived::target).endsWith("/own/" + marker, "/" + marker);
        assertThat(shown).contains("{{HIDDEN}}", "a script's request").doesNotContain(marker);
    }
}
