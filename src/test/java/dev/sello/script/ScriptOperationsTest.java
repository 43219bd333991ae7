package dev.sello.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.ScriptSandbox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptOperationsTest extends ScriptSandbox {
    private List<String> targets() {
        return server.all().stream().map(RawServer.Arrived::target).toList();
    }

    @Test
    void aVarStartsWithItsGlobalsValueAndOtherDeclarationsHideIt() {
        server.answer(RawServer.json("{\"id\":7}"));
        request("r", "GET", "/", scripts("postman", """
            // var cheerio = require('cheerio');
            const data = 1; let request = 2;
            function inner() { var data = 3; return data; }
            console.log('before', data, request, inner());""", """
            'use strict';
            var responseBody = JSON.parse(responseBody), data = data;
            var URL = URL;
            console.log('after', responseBody.id, data, typeof URL, (function () { return this; })());"""));
        assertThat(send().succeeded().err()).contains("before 1 2 3", "after 7 {} function undefined");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "client.exit();",
                "try { client.exit(); } catch {}",
                "await 0; client.exit();",
                "await new Promise(() => setTimeout(client.exit));"
            })
    void exitEndsAScriptAndKeepsItsEarlierTests(String exit) {
        request(
                "r",
                "GET",
                "/",
                scripts(
                        "jetbrains",
                        "",
                        "client.test('early', () => {}); setTimeout(() => client.log('late'), 5000);" + exit
                                + "client.log('late'); client.test('late', () => client.assert(false)); throw 'late';"));
        assertThat(sello("run", ".").succeeded().all()).contains("1 check").doesNotContain("late");
    }

    @Test
    void skipRequestEndsTheScript() {
        request(
                "a",
                "GET",
                "/a",
                scripts("postman", "console.log('early'); pm.execution.skipRequest(); for (;;);", ""));
        request("b", "GET", "/b");
        assertThat(sello("run", ".").succeeded().all()).contains("early", "1 skipped");
        assertThat(targets()).containsExactly("/b");
    }

    @Test
    void runRequestSendsASavedRequestWithItsScripts() {
        request("login", "GET", "/login", scripts("bruno", "", "bru.setVar('token', res.body)"));
        request(
                "r",
                "GET",
                "/{{token}}/{{status}}",
                scripts("bruno", "bru.setVar('status', (await bru.runRequest('login')).status)", ""));
        send().succeeded();
        assertThat(targets()).containsExactly("/login", "/ok/200");
    }

    @Test
    void aRequestThatRunsItselfMeetsTheNestingLimit() {
        request("r", "GET", "/", scripts("bruno", "await bru.runRequest('r')", ""));
        assertThat(send().exits(1).err()).contains("limit of 3 levels");
        assertThat(targets()).isEmpty();
    }

    @Test
    void aScriptReadsSetsAndRemovesCookies() {
        server.answer(RawServer.reply(200, "ok", "Set-Cookie: sid=abc"));
        request("a", "GET", "/a");
        request(
                "b",
                "GET",
                "/b",
                scripts(
                        "bruno",
                        "await bru.cookies.upsert({ key: 'copy', value: bru.cookies.get('sid') }); await bru.cookies.remove('sid')",
                        ""));
        sello("run", ".").succeeded();
        assertThat(server.last().header("Cookie")).isEqualTo("copy=abc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        postman | pm.sendRequest({ url, auth: { type: 'bearer', bearer: [{ key: 'token', value: 't' }] } }) | Bearer t
        postman | pm.sendRequest({ url, auth: { type: 'basic', basic: { username: 'u', password: 'p' } } }) | Basic dTpw
        bruno | bru.sendRequest({ url, auth: { username: 'u', password: 'p' } }) | Basic dTpw
        """)
    void anAwaitedRequestCarriesItsAuthAndGivesItsResponse(String api, String call, String authorization) {
        request(
                "r",
                "GET",
                "/",
                scripts(
                        api,
                        "const url = '" + server.url("/own") + "'; const answer = await " + call
                                + "; console.log('got', 'code' in answer ? answer.code : answer.status)",
                        ""));
        assertThat(send().succeeded().err()).contains("got 200");
        assertThat(server.all().get(0).header("Authorization")).isEqualTo(authorization);
    }

    @Test
    void setTimeoutLimitsTheSend() {
        server.answer((arrived, socket) -> socket.getInputStream().read());
        request("r", "GET", "/", scripts("bruno", "req.setTimeout(150); console.log(req.getTimeout(), 'set')", ""));
        assertThat(send().exits(3).err()).contains("150 set", "timeout of 0.15 s");
    }

    @Test
    void interpolateMakesUpValues() {
        request(
                "r",
                "GET",
                "/{{id}}",
                scripts("bruno", "bru.setVar('id', bru.interpolate('{{$guid}}').toUpperCase())", ""));
        send().succeeded();
        assertThat(server.last().target()).matches("/[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}");
    }

    @Test
    void anAfterScriptsErrorIsAFailedCheckWithItsPlace() {
        request("r", "GET", "/", scripts("postman", "", "var data = data;\n  missing()"));
        assertThat(send().exits(1).err()).contains("r.cartero:11:3: ReferenceError: missing");
    }
}
