package dev.sello.transfer.postman;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import java.io.IOException;
import java.util.List;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;

class PostmanExportTest extends ImportTest {
    private static final String MARKER = "m4rker-s3cret";

    @Test
    void aRoundTripSendsTheSameRequestsAndJudgesAlike() throws IOException {
        server.answer(RawServer.json("{\"id\": 7, \"tags\": [\"a\", \"b\"]}"));
        write("shop/sello.toml", """
# The shop
version = 1
[variables]
who = "Ada"
[environments.staging]
who = "Bob"
[headers]
X-Who = "{{who}}"
[authorization]
type = "bearer"
token = "{{who}}"
""");
        request(
                "shop/1-first",
                "GET",
                "{{host}}/{{page}}",
                "[variables]",
                "page = 'home'",
                "[capture]",
                "ID = { json = '$.id' }",
                "[expect]",
                "status = '2xx'",
                "that = [{ json = '$.tags', count = 2, contains = 'b' }, { json = '$.tags[-1]', equals = 'b' }]");
        write(
                "shop/more/sello.toml",
                "version = 1\n[auth]\ntype = 'none'\n[scripts]\nbefore = \"pm.variables.set('n', 3)\"\n");
        request(
                "shop/more/second",
                "POST",
                "{{host}}/{{ID}}?n={{n}}",
                "[body]",
                "type = 'raw'",
                "format = 'json'",
                "body = '[1]'",
                "[expect]",
                "that = [{ json = '$.id', greater = 7 }]");
        sello("export", "postman", "shop", "-o", "pm/shop.postman_collection.json")
                .succeeded();
        sello("import", "postman", "pm", "-o", "out").succeeded();
        assertThat(read("out/sello.toml")).startsWith("# The shop");

        for (String folder : List.of("shop", "out")) {
            JsonNode requests = sello("run", folder, "--env", "staging", "--var", "host=" + server.url(""), "--json")
                    .exits(1)
                    .json()
                    .get("requests");
            assertThat(requests.get(0).get("checks").findValuesAsText("passed"))
                    .hasSizeGreaterThan(3)
                    .containsOnly("true");
            assertThat(requests.get(1).get("checks").findValuesAsText("passed")).containsExactly("false");
        }
        List<String> sent = server.all().stream()
                .map(arrived -> String.join(
                        ",",
                        arrived.target(),
                        arrived.header("X-Who"),
                        arrived.header("Authorization"),
                        arrived.header("Content-Type"),
                        arrived.text()))
                .toList();
        assertThat(sent)
                .containsExactly(
                        "/home,Bob,Bearer Bob,,", "/7?n=3,Bob,,application/json,[1]", sent.get(0), sent.get(1));
    }

    @Test
    void noSecretIsExported() {
        write("shop/.env", "KEY=" + MARKER);
        write(
                "shop/sello.toml",
                "version = 1\n[variables]\ntoken = '%1$s1'\n[environments.live]\npassword = '%1$s2'\n"
                        .formatted(MARKER));
        request(
                "shop/a",
                "POST",
                "http://u:%1$s3@localhost/?api_key=%1$s4&k={{KEY}}&s={{secret}}".formatted(MARKER),
                """
[variables]
secret = '%1$s5'
[headers]
Cookie = '%1$s6'
[auth]
type = 'digest'
username = 'u'
password = '%1$s7'
[body]
type = 'raw'
format = 'json'
body = '{"password": "%1$s8"}'
[expect]
that = [{ json = '$.token', equals = '%1$s9' }]
[scripts]
before = 'console.log("%1$s7")'
""".formatted(MARKER));
        Result result = sello("export", "postman", "shop", "-o", "s.json").succeeded();
        assertThat(result.err()).contains("Secrets are not exported");
        assertThat(result.all() + read("s.json") + read("s.live.postman_environment.json"))
                .doesNotContain(MARKER)
                .contains("api_key={{api_key}}", "{{KEY}}");
    }

    @Test
    void whatPostmanCannotRunGetsAWarning() {
        request(
                "shop/a",
                "GET",
                "/",
                "[expect]",
                "that = [{ xpath = '//a', exists = true }]",
                "[scripts]",
                "api = 'bruno'",
                "after = 'bru.sleep(1)'");
        Result result = sello("export", "postman", "shop").succeeded();
        assertThat(result.err()).contains("written for Bruno", "xpath //a exists");
        assertThat(result.out()).contains("pm.test.skip").doesNotContain("bru.sleep");
        assertThat(sello("export", "postman", "shop/a.cartero").exits(2).err()).contains("not a folder");
    }
}
