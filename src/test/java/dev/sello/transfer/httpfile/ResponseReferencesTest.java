package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class ResponseReferencesTest extends ImportTest {
    @Test
    void aNameThatIsUsedTwiceMeansTheNearestRequestAbove() {
        server.answer(RawServer.json("{\"id\":7}"));
        importText("http", """
                # @name login
                POST {{host}}/reader
                ###
                GET {{host}}/a/{{login.response.body.id}}
                ###
                # @name login
                POST {{host}}/writer
                ###
                # @name last
                GET {{host}}/b/{{login.response.body.id}}
                """);
        sello("send", "out/04-last.cartero", "--var", "host=" + server.url("")).succeeded();
        assertThat(run())
                .containsExactly(
                        "POST /writer [] ",
                        "GET /b/7 [] ",
                        "POST /reader [] ",
                        "GET /a/7 [] ",
                        "POST /writer [] ",
                        "GET /b/7 [] ");
    }

    @Test
    void aNumberAfterADotIsAnIndexOrAName() {
        server.answer(RawServer.json("[{\"id\":\"x\"},{\"2024\":\"y\",\"v.1.a\":\"z\"}]"));
        assertThat(importText("http", """
                # @name all
                GET {{host}}/
                ###
                GET {{host}}/{{all.response.body.$.0.id}}/{{all.response.body.1.2024}}
                X-Quoted: {{all.response.body.asJson.$[1]['v.1.a']}}
                """)).doesNotContain("warning");
        assertThat(run()).endsWith("GET /x/y [x-quoted=z] ");
    }

    @Test
    void aPathThatMayMatchSeveralValuesIsNamed() {
        assertThat(importText("http", "# @name all\nGET {{host}}/\n###\nGET {{host}}/{{all.response.body.$..id}}\n"))
                .contains("all: where a reference's path matches several values");
    }
}
