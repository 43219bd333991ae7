package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class DialectsTest extends ImportTest {
    private String importForJetBrains(String text) {
        write("in/http-client.env.json", "{\"dev\": {\"a\": \"1\"}}");
        write("in/a.http", text);
        return sello("import", "http", "in", "-o", "out").succeeded().err();
    }

    @Test
    void aCommentedHeaderThatHttpyacSendsIsNamed() {
        assertThat(importForJetBrains("GET {{host}}/a\n#X-Off: 1\n###\nGET {{host}}/b\n# X-Off: 1\n"))
                .contains("warning: get /a: a # line among its headers is a comment");
        assertThat(run()).containsExactly("GET /a [] ", "GET /b [] ");
    }

    @Test
    void bracesInAQueryAreNamedButPlaceholdersAreNot() {
        assertThat(importForJetBrains("@f = {\"n\":1}\nGET {{host}}/a?f={{f}}\n###\nGET {{host}}/b?f={{a}}\n"))
                .contains("warning: get /a: Sello percent-encodes characters such as { }");
        assertThat(run("--env", "dev")).containsExactly("GET /a?f=%7B%22n%22:1%7D [] ", "GET /b?f=1 [] ");
    }

    @Test
    void bracketsAndDotsInAPathAreNamed() {
        assertThat(importText(
                        "http", "GET {{host}}/a[1]\n###\nGET {{host}}/b/../c\n###\nGET http://[::1]/d?e[]=../f\n"))
                .contains(
                        "warning: get /a[1]: Sello percent-encodes the [ and ]",
                        "warning: get /b/../c: Sello sends the . and ..");
    }

    @Test
    void aJetBrainsRequestGetsNoContentTypeAndItsApostrophesAreEncoded() {
        importForJetBrains("# @no-redirect\nPOST {{host}}/?q='a'\n\nwords\n\n> {% client.log(1) %}\n");
        assertThat(run()).containsExactly("POST /?q=%27a%27 [] words");
    }

    @Test
    void aRemarkMayStandBetweenTheLinesOfAQuery() {
        importText("http", "GET {{host}}/\n  ?a=1\n  # the second\n  // of two\n  &b=2\n# X-Off: 1\nX-On: 1\n");
        assertThat(run()).containsExactly("GET /?a=1&b=2 [x-on=1] ");
    }

    @Test
    void aResponseInTheFileIsLeftOut() {
        assertThat(importText("http", "GET {{host}}/a\n###\nHTTP/1.1 200 OK\n\nwords\n###\nGET {{host}}/b\n"))
                .contains("line 3: a response that is written out");
        assertThat(run()).containsExactly("GET /a [] ", "GET /b [] ");
    }
}
