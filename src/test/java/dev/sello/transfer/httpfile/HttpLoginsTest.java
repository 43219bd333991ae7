package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class HttpLoginsTest extends ImportTest {
    private static final String ENCODED = "YWRhOm9wZW4tc2VzYW1l";

    @Test
    void oneVariableMayHoldTheNameAndThePassword() {
        importText("http", """
                @spaced = ada open-sesame
                @whole = Basic ada:open-sesame
                GET {{host}}/
                Authorization: Basic {{$dotenv PAIR}}
                # Authorization: Bearer off
                ###
                GET {{host}}/
                Authorization: Basic {{spaced}}
                ###
                GET {{host}}/
                Authorization: {{whole}}
                ###
                GET {{host}}/
                Authorization: Basic {{$dotenv CODED}}
                """);
        write("out/.env", "PAIR=ada:open-sesame\nCODED=" + ENCODED + "\n");
        assertThat(run("--dotenv")).hasSize(4).containsOnly("GET / [authorization=Basic " + ENCODED + "] ");
    }

    @Test
    void theEncodedLoginIsInNoReport() {
        server.answer(RawServer.json("{\"seen\":\"" + ENCODED + "\"}"));
        importText("http", "GET {{host}}/\nAuthorization: Basic {{$dotenv PAIR}}\n");
        write("out/.env", "PAIR=ada:open-sesame\n");
        run("--dotenv", "--html", "report.html");
        assertThat(read("report.html")).contains("seen").doesNotContain(ENCODED, "open-sesame");
    }

    @Test
    void aValueThatTheFileGivesInBase64NeedsNoScript() {
        importText("http", "@coded = " + ENCODED + "\n# @name a\nGET {{host}}/\nAuthorization: Basic {{coded}}\n");
        assertThat(read("out/a.cartero")).contains("Basic {{coded}}").doesNotContain("[scripts]");
    }

    @Test
    void aRequestWithItsOwnScriptKeepsItAndGetsANote() {
        assertThat(importText(
                        "http", "# @name a\nGET {{host}}/\nAuthorization: Basic {{pair}}\n\n> {% client.log(1) %}\n"))
                .contains("its value must be in Base64");
        assertThat(read("out/a.cartero")).contains("client.log(1)").doesNotContain("pm.");
    }
}
