package dev.sello.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.ScriptSandbox;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptStepTest extends ScriptSandbox {
    @Test
    void valuesKeepTheirTypeFromScriptToScriptAndReachRequests() {
        server.answer(RawServer.json("{\"id\":7}"));
        request(
                "a",
                "GET",
                "/{{early}}",
                scripts(
                        "postman",
                        "await new Promise(done => setTimeout(done, 1)); pm.variables.set('early', 'x')",
                        "pm.environment.set('id', pm.response.json().id)"));
        request(
                "b",
                "GET",
                "/{{id}}",
                scripts("postman", "", "pm.test('typed', () => { if (pm.environment.get('id') !== 7) throw 'lost' })"));
        assertThat(sello("run", ".").succeeded().out()).contains("1 check");
        assertThat(server.all()).map(RawServer.Arrived::target).containsExactly("/x", "/7");
    }

    @Test
    void aFailedTestIsAFailedCheck() {
        request("r", "GET", "/", scripts("postman", "", "pm.test('created', () => { throw new Error('no') })"));
        assertThat(send().exits(1).err()).contains("created");
    }

    @ParameterizedTest
    @CsvSource({
        "'let a;\n  missing()', r.cartero:8:3: ReferenceError: missing",
        "'let a;\n  let = = 1', r.cartero:8:9: SyntaxError"
    })
    void aBeforeScriptThatThrowsStopsTheSendAtItsPlaceInTheFile(String script, String error) {
        request("r", "GET", "/", scripts("postman", script, ""));
        assertThat(send().err()).contains(error);
        assertThat(server.all()).isEmpty();
    }

    @Test
    void noScriptsSendsWithoutThemAndCheckFindsASyntaxError() {
        request("r", "GET", "/", scripts("postman", "let a;\n  let = = 1", ""));
        send("--no-scripts").succeeded();
        assertThat(sello("check", ".").exits(2).err()).contains("r.cartero:8:9: SyntaxError");
        send().exits(1);
        assertThat(server.all()).hasSize(1);
    }

    @Test
    void theConsoleIsHarmlessAndBounded() {
        request("r", "GET", "/", scripts("postman", "for (let i = 0; i < 1005; i++) console.log('\\x1b[2Jline')", ""));
        Result result = send().succeeded();
        assertThat(result.out()).isEqualTo("ok");
        assertThat(result.err()).contains("[2Jline", "Left out 5 more").doesNotContain("\u001b");
    }

    @Test
    void aScriptHoldsAResponseAgainstASchema() {
        server.answer(RawServer.json("{\"id\":7}"));
        request(
                "r",
                "GET",
                "/",
                scripts(
                        "postman",
                        "",
                        "for (const type of ['integer', 'string']) pm.test('is ' + type, () => pm.response.to.have.jsonSchema({properties: {id: {type}}}))"));
        assertThat(send().exits(1).err()).contains("is string", "$.id").doesNotContain("is integer");
    }
}
