package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class HttpFileImportTest extends ImportTest {
    @Test
    void httpFiles() {
        assertThat(importSample("http", "http/api.http")).contains("login: its scripts");
        assertThat(run("--env", "dev"))
                .containsExactly(
                        "POST /login?a=1&b=Ada [authorization=Basic dTpw, content-type=application/json] {\"env\": \"dev\"}",
                        "POST /form [content-type=application/x-www-form-urlencoded] a=1&b=2",
                        "GET /bare [] ");
    }

    @Test
    void commentsInAnHttpFileAreNotSent() {
        String notes = importText("http", """
                POST {{host}}/a
                #    ?off=1
                    &b=2
                Content-Type: application/json

                {"a":1}

                # next: the list

                ###
                GET {{host}}/{{id}}

                @id = 5
                ###
                POST {{host}}/form
                Content-Type: application/x-www-form-urlencoded

                a = {{ id }} &
                // off = 1 &
                b = two words
                ###
                POST {{host}}/graph
                X-REQUEST-TYPE: GraphQL

                query { me }

                {"n": 1}
                """);
        assertThat(notes).contains("are comments");
        assertThat(run())
                .containsExactly(
                        "POST /a?b=2 [content-type=application/json] {\"a\":1}",
                        "GET /5 [] ",
                        "POST /form [content-type=application/x-www-form-urlencoded] a=5&b=two+words",
                        "POST /graph [content-type=application/json] {\"query\":\"query { me }\",\"variables\":{\"n\": 1}}");
        assertThat(read("out/01-post-a.cartero")).contains("[inactive-params]", "off");
    }

    @Test
    void whatAnHttpFilesUploadsLoseIsListed() {
        assertThat(importText("http", """
                POST http://localhost/a
                Content-Type: multipart/form-data; boundary=B

                --B
                Content-Disposition: form-data; name="renamed"; filename="report.csv"

                < ./up.txt
                --B
                Content-Disposition: form-data; name="same"; filename="up.txt"
                Content-Type: text/plain

                < ./up.txt
                --B--
                ###
                POST http://localhost/b

                <@ ./template.json
                """))
                .contains("part renamed loses", "not expanded")
                .doesNotContain("part same");
    }
}
