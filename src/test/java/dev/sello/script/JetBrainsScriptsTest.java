package dev.sello.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.ScriptSandbox;
import org.junit.jupiter.api.Test;

class JetBrainsScriptsTest extends ScriptSandbox {
    private static final String SAME =
            "const same = (a, b) => client.assert(JSON.stringify(a) === JSON.stringify(b), JSON.stringify(a));\n";

    @Test
    void scriptsReadTheExchangeAndPassValuesOn() {
        server.answer(RawServer.json("{\"id\":7,\"items\":[{\"n\":1},{\"n\":2}]}", "X-Twice: 1", "X-Twice: 2"));
        request(
                "a",
                "POST",
                "/{{id}}",
                "body = 'is {{id}}'",
                "[headers]",
                "X-Id = '{{id}}'",
                scripts("jetbrains", SAME + """
    request.variables.set('id', 'x');
    same([request.body.getRaw(), request.body.tryGetSubstituted()], ['is {{id}}', 'is x']);
    same(request.headers.findByName('x-id').tryGetSubstitutedValue(), 'x');
    same([request.url.tryGetSubstituted().slice(-2), request.environment.get('none')], ['/x', null]);
    same([$random.integer(3, 4), $random.hexadecimal(5).length, $random.uuid.length], [3, 5, 36]);
    """, SAME + """
    same([response.status, response.contentType.mimeType, request.body()], [200, 'application/json', 'is x']);
    same([response.headers.valuesOf('x-twice'), response.headers.valueOf('no')], [['1', '2'], null]);
    same(['$.id', '$..n', '$.no'].map(path => jsonPath(response.body, path)), [7, [1, 2], null]);
    client.test('runs last', () => same([client.global.get('next'), client.global.get('gone')], [7, null]));
    client.global.set('gone', 1);
    client.global.clearAll();
    same(client.global.isEmpty(), true);
    client.global.set('next', response.body.id);
    """));
        request("b", "GET", "/{{next}}");
        assertThat(sello("run", ".").succeeded().out()).contains("1 check");
        assertThat(server.all()).map(RawServer.Arrived::target).containsExactly("/x", "/7");
    }

    @Test
    void hashesAndSignaturesAreThePublishedOnes() {
        request(
                "r",
                "GET",
                "/",
                "[headers]",
                "Hash = '{{hash}}'",
                "Signed = '{{signed}}'",
                scripts("jetbrains", """
    request.variables.set('hash', crypto.md5().updateWithText('a').updateWithHex('6263').digest().toBase64(true));
    request.variables.set('signed', crypto.hmac.sha256().withBase64Secret('SmVmZQ==')
      .updateWithText('what do ya want for nothing?').digest().toHex());
    """, ""));
        send().succeeded();
        assertThat(server.last().header("Hash")).isEqualTo("kAFQmDzST7DWlj99KOF_cg==");
        assertThat(server.last().header("Signed"))
                .isEqualTo("5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
    }

    @Test
    void aFailedAssertionFailsItsTest() {
        request(
                "r",
                "GET",
                "/",
                scripts("jetbrains", "", "client.test('made', () => client.assert(false, 'not made'))"));
        assertThat(send().exits(1).err()).contains("not made");
    }

    @Test
    void whatIsNotOfferedFailsByName() {
        request("r", "GET", "/", scripts("jetbrains", "", "client.global.headers.set('a', 'b')"));
        assertThat(send().exits(1).err()).contains("Sello does not offer client.global.headers");
    }

    @Test
    void aMemberThatTheClientsResponseLacksIsUndefined() {
        request(
                "r",
                "GET",
                "/",
                scripts(
                        "jetbrains",
                        "",
                        "client.test('read', () => client.assert(false, 'got ' + response.statusText))"));
        assertThat(send().exits(1).err()).contains("got undefined");
    }
}
