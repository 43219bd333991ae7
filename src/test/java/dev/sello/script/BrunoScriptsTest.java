package dev.sello.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.testing.RawServer;
import dev.sello.testing.ScriptSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The collection's requests and test results are those that Bruno's own command line gives. */
class BrunoScriptsTest extends ScriptSandbox {
    private static final Path COLLECTION = Path.of("src/test/resources/dev/sello/script/bruno");
    private static final String BODY = """
    {"id":7,"items":[{"n":1,"tags":["a","b"]},{"n":2,"id":8}],"note":"the same"}""";

    @Test
    void aCollectionSendsAndPassesWhatItDoesInBruno() throws IOException {
        server.answer(RawServer.json(BODY))
                .on("/missing", RawServer.reply(404, ""))
                .on("/response", RawServer.json(BODY, "X-Twice: 1", "X-Twice: 2", "Set-Cookie: sid=abc; Path=/"));
        try (Stream<Path> files = Files.list(COLLECTION)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(file.getFileName()));
            }
        }

        Result run = sello("run", ".", "--json", "--var", "base=" + server.url(""), "--var", "colour=red")
                .exits(1);

        List<JsonNode> checks = run.json().findValues("checks").stream()
                .filter(JsonNode::isArray)
                .flatMap(list -> list.findParents("passed").stream())
                .toList();
        assertThat(checks)
                .filteredOn(check -> !check.get("passed").asBoolean())
                .map(check -> check.get("subject").asText())
                .as(run.all())
                .containsExactly("fails", "fails later");
        assertThat(checks).hasSize(53);
        assertThat(server.all())
                .map(one -> (one.method() + " " + one.target() + " " + one.text()).strip())
                .containsExactly(
                        "GET /variables/7/stamp",
                        "PUT /request?q=1&r=7 {\"a\":1,\"b\":\"stamp\"}",
                        "POST /form a=1&b=x%26y",
                        "GET /response",
                        "GET /cookies",
                        "POST /json?p=a+b {\"a\":1}",
                        "GET /callback",
                        "GET /missing",
                        "POST /axios a=1&b=2",
                        "GET /passed-over",
                        "GET /send",
                        "GET /jump",
                        "GET /stop");
        assertThat(server.all().get(1).headerLines())
                .filteredOn(line -> line.startsWith("X-"))
                .containsExactlyInAnyOrder("X-Kept: red", "X-New: 5", "X-Listed: l");
        assertThat(server.all().get(4).header("Cookie"))
                .contains("sid=abc", "mine=1")
                .doesNotContain("brief");
    }

    @Test
    void headersThatAScriptLeavesAloneAreSentAsWritten() {
        request(
                "r",
                "GET",
                "/",
                "[headers]",
                "X-Tag = ['one', 'two']",
                "X-Key = 'old'",
                scripts("bruno", "req.setHeader('x-key', 'new'); res = 5; req.headers.Own = res", ""));
        send().succeeded();
        assertThat(server.last().headers("X-Tag")).containsExactly("one", "two");
        assertThat(server.last().headers("X-Key")).containsExactly("new");
        assertThat(server.last().header("Own")).isEqualTo("5");
    }

    @ParameterizedTest
    @CsvSource({
        "bru.visualize(), bru.visualize",
        "req.onFail(), req.onFail",
        "require(`@faker-js/faker`).faker.airline, faker.airline",
        "require(`@faker-js/faker`).faker.internet.email({provider: 1}), faker.internet.email with the option provider",
        "bru.interpolate(`{{$none}}`), {{$none}}",
        "req.setBody(new Uint8Array(1)), a body of bytes",
        "await bru.sendRequest({httpsAgent: {}}), the request setting httpsAgent"
    })
    void whatIsNotOfferedFailsByNameEvenIfCaught(String script, String name) {
        request("r", "GET", "/", scripts("bruno", "try { " + script + " } catch {}", ""));
        assertThat(send().err()).contains("Sello does not offer " + name);
        assertThat(server.all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | '' | none",
                "[headers] | Authorization = \"Basic YTpi\" | basic",
                "[authorization] | type = \"bearer\"; token = \"t\" | bearer",
                "[auth] | type = \"api-key\"; name = \"k\"; value = \"v\" | apikey"
            })
    void aScriptReadsTheAuthModeAndProbesForWhatBrunoLacksToo(String table, String keys, String mode) {
        request(
                "r",
                "GET",
                "/",
                table,
                keys.replace(';', '\n'),
                scripts("bruno", "req.setHeader('x-mode', req.getType?.() ?? req.getAuthMode())", ""));
        send().succeeded();
        assertThat(server.last().header("x-mode")).isEqualTo(mode);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "faker.person.fullName() | \\S+ \\S+",
                "faker.internet.email() | \\S+@example\\.\\w+",
                "faker.string.uuid() | [-0-9a-f]{36}",
                "faker.string.numeric(7) | \\d{7}",
                "faker.internet.password({length: 20}) | \\w{20}",
                "faker.number.int({min: 11, max: 12}) | 1[12]",
                "faker.number.float({min: 2, max: 3, fractionDigits: 1}) | [23](\\.\\d)?",
                "faker.lorem.sentence(3) | [A-Z]\\w+ \\w+ \\w+\\.",
                "faker.date.future({years: 1}) > new Date() | true",
                "faker.date.recent() < new Date() | true",
                "faker.helpers.arrayElement([4, 5]) | [45]",
                "Object.values(faker).flatMap(Object.values).every((make) => make.length > 0 ? true : make() !== undefined) | true"
            })
    void fakerMakesUpValues(String call, String shape) {
        request(
                "r",
                "GET",
                "/",
                scripts(
                        "bruno",
                        "const { faker } = require('@faker-js/faker'); req.setHeader('x-made', String(" + call + "))",
                        ""));
        send().succeeded();
        assertThat(server.last().header("x-made")).matches(shape);
    }
}
