package dev.sello.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.ScriptSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each {@code postman/NAME.js} is a collection: a line {@code //// name METHOD path [body]} starts a request and its
 * before script, and {@code //// after} the other. {@code NAME.txt} holds the requests that Newman sent for it, and the
 * outcome of each test there.
 */
class PostmanScriptsTest extends ScriptSandbox {
    private static final Path CASES = Path.of("src/test/resources/postman");
    private static final String ANSWER = "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 21\r\n"
            + "Set-Cookie: album=blue; Path=/\r\nConnection: close\r\n\r\n{\"id\":7,\"tags\":[\"a\"]}";

    @ParameterizedTest
    @ValueSource(
            strings = {"variables", "request", "response", "cookies", "send", "flow", "older", "helpers", "libraries"})
    void sendsAndJudgesAsNewmanDoes(String name) throws IOException {
        server.answer((request, socket) -> RawServer.send(socket, ANSWER));
        List<String> requests =
                List.of(Files.readString(CASES.resolve(name + ".js")).split("(?m)^//// (?!after)"));
        for (int i = 1; i < requests.size(); i++) {
            writeRequest(i, requests.get(i));
        }
        Result run = sello("run", ".", "--json");
        Stream<String> outcomes = run.json().findParents("subject").stream()
                .map(check -> (check.get("passed").asBoolean() ? "pass " : "fail ")
                        + check.get("subject").asText())
                .sorted();
        Stream<String> sent = server.all().stream().map(request -> line(request, name.equals("cookies")));
        assertThat(Stream.concat(sent, outcomes))
                .as(run.json().findValuesAsText("actual") + run.err())
                .containsExactlyElementsOf(Files.readAllLines(CASES.resolve(name + ".txt")));
    }

    @Test
    void aTestThatRejectsOrNeverEndsFails() throws IOException {
        request("r", "GET", "/", scripts("postman", "", """
        pm.test('rejects', async () => pm.expect(await 1).to.equal(2));
        pm.test('forgets done', (done) => {});
        pm.test('throws nothing', () => { throw undefined; });"""));
        assertThat(send("--json").exits(1).json().get("checks").findValuesAsText("passed"))
                .containsExactly("false", "false", "false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pm.vault",
                "pm.request.auth",
                "pm.environment.import",
                "pm.execution.runRequest",
                "postman.other"
            })
    void whatIsNotOfferedFailsByNameEvenWhenCaught(String member) {
        request("r", "GET", "/", scripts("postman", "try { " + member + " } catch {}", ""));
        assertThat(send().err()).contains("does not offer " + member);
        assertThat(server.all()).isEmpty();
    }

    private void writeRequest(int number, String text) {
        String[] parts = text.split("\n", 2);
        String[] head = parts[0].split(" ", -1);
        String[] phases = (parts[1] + "//// after\n").split("//// after\n", -1);
        request(
                number + "-request",
                head[1],
                head[2],
                scripts("postman", phases[0], phases[1]),
                "name = '" + head[0] + "'",
                head.length > 3 ? "[body]\ntype = 'raw'\nformat = 'json'\nbody = '" + head[3] + "'" : "");
    }

    private static String line(RawServer.Arrived request, boolean withCookies) {
        return Stream.of(
                        request.method(),
                        request.target(),
                        request.header("Content-Type"),
                        request.header("X-Case"),
                        request.header("Authorization"),
                        withCookies ? request.header("Cookie") : "",
                        request.text())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" | "));
    }
}
