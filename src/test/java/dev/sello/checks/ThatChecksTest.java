package dev.sello.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;

class ThatChecksTest extends Sandbox {
    private static final String BODY =
            "{\"total\":0.3,\"items\":[{\"id\":7,\"name\":\"O'Hara\"},{\"id\":8}],\"user\":{\"age\":36,\"token\":\"hush-hush\"}}";

    private void expect(String... checks) {
        request("r", "GET", "/", "[expect]", "that = [", String.join(",\n", checks), "]");
    }

    /** Each check is followed by whether it passes. */
    private void judge(String table, String... flags) throws IOException {
        List<String> rows = table.lines().toList();
        expect(rows.stream().map(row -> "{ " + row.substring(2) + " }").toArray(String[]::new));
        JsonNode checks = send(Stream.concat(Stream.of("--json"), Stream.of(flags))
                        .toArray(String[]::new))
                .json()
                .get("checks");
        assertThat(checks).hasSize(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertThat(checks.get(i).get("passed").asBoolean())
                    .as(rows.get(i) + checks.get(i))
                    .isEqualTo(rows.get(i).startsWith("+"));
        }
    }

    @Test
    void everyTestPassesAndFails() throws IOException {
        server.answer(RawServer.json(BODY, "X-Left: 12", "Set-Cookie: sid=abc"));
        judge("""
+ json = '$.total', equals = 0.30
- json = '$.total', equals = '0.3'
+ json = '$.items[0].id', equals = '{{ID}}'
- json = '$.items[0].id', not-equals = '{{ID}}'
+ json = '$.total', not-equals = 1
- json = '$.none', not-equals = 1
+ json = '$.items[0].id', one-of = [1, '{{ID}}']
- json = '$.total', one-of = [1]
+ json = '$.items[*].id', contains = 8
+ json = '$.user', contains = { age = 36 }
- json = '$.user', contains = 'name'
+ json = '$.items[*].id', not-contains = 9
- json = '$.items[0].name', not-contains = 'Ha'
+ json = "$.items[?@.name == '{{NAME}}']", count = 1
+ json = '$.items[?@.id == 9]', exists = false
- json = '$.none', exists = true
+ json = '$.user.age', type = 'integer'
- json = '$.total', type = 'integer'
+ json = '$.total', greater = 0.29999999999999999999
- json = '$.total', greater = 0.3
+ json = '$.items[*].id', at-least = '{{ID}}'
- json = '$.items[*].id', less = 8
+ json = '$.total', at-most = 0.3
- json = '$.items', min-count = 3
+ json = '$.items', max-count = 2
+ header = 'x-left', greater = 9
+ header = 'x-left', equals = 12
+ cookie = 'sid', matches = '^a.c$'
- regex = '"age":(\\d+)', matches = '^4'
""", "--var", "ID=7", "--var", "NAME=O'Hara");
    }

    @Test
    void xpathIgnoresNamespacesAndExternalEntities() throws IOException {
        server.answer(RawServer.reply(
                200,
                "<!DOCTYPE a [<!ENTITY e SYSTEM '" + write("e.txt", "leak").toUri()
                        + "'>]><a xmlns='urn:a' xmlns:p='urn:p'><div p:n='2'>Ada</div><p:div>Bo</p:div><e>&e;</e></a>",
                "Content-Type: application/xml"));
        judge("""
+ xpath = '/a/div[1]', equals = 'Ada'
+ xpath = '//div', count = 2
+ xpath = '//p:div', equals = 'Bo'
- xpath = '//q:div', exists = true
+ xpath = 'count(//div) div 2 * child::a/div/@n', equals = 2
+ xpath = '//div[@n = 2 and (text() = "Ada")]/@n', at-least = 2
+ xpath = '//e', equals = ''
""");
        request("a", "GET", "/", "[expect]", "status = [404, '2xx']", "[capture]", "N = { xpath = '//p:div' }");
        request("r", "GET", "/{{N}}", "[expect]", "status = [201, 204]");
        assertThat(sello("run", ".").all())
                .contains("expected 201 or 204, got 200")
                .containsOnlyOnce("expected");
    }

    @Test
    void aFailureNamesTheDifferingPathAndNoSecret() throws IOException {
        server.answer(RawServer.json(BODY));
        expect("{ json = '$.user', equals = { age = 37 } }", "{ json = '$.user', equals = { age = 36, token = 'x' } }");
        Result run = sello("run", ".", "--json", "--junit", "report.xml");
        assertThat(run.json().findValuesAsText("difference"))
                .containsExactly("$.user.age is 36, not 37", "$.user.token differs");
        assertThat(List.of(run.all(), read("report.xml"), send().err()))
                .allSatisfy(text ->
                        assertThat(text).contains("$.user.age is 36, not 37").doesNotContain("hush-hush"));
    }

    @Test
    void aFoldersSchemaCountsFromThatFolder() {
        server.answer(RawServer.json(BODY));
        write("sello.toml", "version = 1\n[expect]\nthat = [{ json = '$.user', schema = 'my schemas/user.json' }]\n");
        write(
                "my schemas/user.json",
                "{\"$schema\":\"http://json-schema.org/draft-07/schema#\",\"properties\":{\"age\":{\"$ref\":\"age.json\"}}}");
        write("my schemas/age.json", "\uFEFF{\"maximum\":30}\r\n");
        request("deep/r", "GET", "/");
        assertThat(sello("send", "deep/r.cartero").err()).contains("$.user.age: must have a maximum value of 30");
        write("my schemas/age.json", "{");
        assertThat(sello("check", "deep/r.cartero").all()).contains("sello.toml:3:", "age.json is not valid JSON");
    }

    @Test
    void checkFindsEachFaultWithItsLine() throws IOException {
        Files.createSymbolicLink(project.resolve("link.json"), write("../outside.json", "{}"));
        write("ref.json", "{\"$ref\":\"../outside.json\"}");
        write("odd.json", "{\"type\":\"strng\"}");
        Map.of(
                        "json = '$', equal = 1",
                        "Did you mean equals",
                        "json = '$[', exists = true",
                        "cannot be read",
                        "xpath = '//[', exists = true",
                        "XPath",
                        "json = '$', matches = \"\\\\d(\"",
                        "valid regex",
                        "json = '$', greater = 'x'",
                        "a number",
                        "json = '$', schema = 'no.json'",
                        "does not exist",
                        "json = '$', schema = 'link.json'",
                        "is outside",
                        "json = '$', schema = 'ref.json'",
                        "is outside",
                        "json = '$', schema = 'odd.json'",
                        "not valid at $.type")
                .forEach((check, words) -> {
                    expect("{ json = '$', type = '{{T}}', greater = 1 }", "{ " + check + " }");
                    assertThat(sello("check", "r.cartero").all()).contains("r.cartero:7:", words);
                });
    }
}
