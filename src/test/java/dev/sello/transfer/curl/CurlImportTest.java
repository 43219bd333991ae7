package dev.sello.transfer.curl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import dev.sello.testing.Wire;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurlImportTest extends Sandbox {
    private Result importCurl(String command) {
        stdin = command.replace("URL", server.url(""));
        return sello("import", "curl", "-", "-o", ".");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "curl URL/n -d '{\"t\":\"it'\\''s ok\"}'",
                "curl URL --data-raw $'a\\r\\nb\\xc3\\xa9\\u0041\\'\\101'",
                "curl URL -d k=1 -d k=2 -dx=a%20b",
                "curl -sSXPUT 'URL/a?b=1' \\\n  -H \"X-A: \\\"q\\\" \\$1\" -H 'X-E;'",
                "curl -G URL/s?a=1 --data-urlencode 'q=a b&é' -d z=1",
                "curl URL --json '{\"a\":' --json '1}'",
                "curl -u 'ada:p:w' -b 'a=1; b=2' -e from -I URL",
                "curl URL -F a=1 -F 'q=\"x;y\"' --form-string 'b=@not' -F f=@up.txt",
                "curl URL --data-binary @up.txt -H 'Content-Type: text/x'",
                "curl --url URL --oauth2-bearer t -d '{{x}}' --compressed",
                "curl URL --data-raw @literal -X PATCH # comment",
                "curl URL/q/ -T up.txt -H 'Content-Type: a/b'",
                "curl URL -T ./up.txt -H 'Content-Type: a/b' --expect100-timeout 0.01",
                "curl URL --json @- <<'EOF'\n{\"a\": \"$x \\\\ `y`\"}\nEOF\n",
                "curl -d @- <<-END \\\n URL/late\n\ta=\\$1&\n\tb=\"2\"\n\tEND",
                "curl URL -d ''",
                "curl URL -T up.txt --expect100-timeout 0.01",
                "curl URL -F 'f=@up.txt;type=a/b;filename=\"n;1.txt\"' -F 'a=b;type=x/y; charset=utf-8'"
            })
    void anImportedCommandSendsWhatCurlSends(String command) throws Exception {
        write("up.txt", "one\ntwo\n");
        program("", "bash", "-c", command.replace("URL", server.url(""))).succeeded();
        importCurl(command).succeeded();
        sello("run", ".").succeeded();
        assertThat(server.all()).hasSize(2);
        assertThat(Wire.of(server.last())).isEqualTo(Wire.of(server.all().get(0)));
    }

    @Test
    void nextBeginsARequestOfItsOwnAndOtherAuthIsNotSentAsBasic() {
        assertThat(importCurl("curl URL/a `\n -d a=1 --next 'URL/b/[1-2]' -u ada:hunter2 --ntlm")
                        .succeeded()
                        .err())
                .contains("--ntlm auth", "[range]");
        sello("run", ".").succeeded();
        assertThat(server.all())
                .map(arrived -> arrived.line() + " " + arrived.text() + arrived.headers("Authorization"))
                .containsExactly("POST /a HTTP/1.1 a=1[]", "GET /b/%5B1-2%5D HTTP/1.1 []");
        assertThat(importCurl("curl URL -d @- <<EOF\n{}").exits(2).err())
                .contains("standard input:1:", "here-document is not closed");
    }

    @Test
    void theWindowsFormIsRead() {
        importCurl(
                        "curl ^\"URL/a?x=1^&y=^%^41^\" ^\r\n  -H ^\"content-type: application/json^\" ^\r\n  --data-raw ^\"^{^\\^\"a^\\^\":^\n\n1^}^\"")
                .succeeded();
        sello("run", ".").succeeded();
        assertThat(server.last().target()).isEqualTo("/a?x=1&y=%41");
        assertThat(server.last().text()).isEqualTo("{\"a\":\n1}");
    }

    @Test
    void nothingIsRunAndWhatIsLostIsListed() {
        assertThat(importCurl("curl -L -m 2.5 --retry 3 --frob URL/x -H \"A: $(touch ran) $TOKEN\" | jq .")
                        .succeeded()
                        .err())
                .contains("--retry", "--frob", "not run", "{{TOKEN}}");
        assertThat(project.toFile().list()).containsExactly("get-x.cartero");
        assertThat(read("get-x.cartero")).contains("follow-redirects = true", "timeout = 2.5");
        assertThat(importCurl("curl URL/x").exits(2).err()).contains("--force");
        assertThat(importCurl("curl URL \\\n -d 'open").exits(2).err())
                .contains("standard input:2:5: This quote is not closed.");
    }
}
