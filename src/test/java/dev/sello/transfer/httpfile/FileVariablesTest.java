package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class FileVariablesTest extends ImportTest {
    @Test
    void oneThatFollowsARequestHoldsForTheNext() {
        importText("http", """
                @n = 1
                GET {{host}}/{{n}}
                @n = 2
                X-A: b
                ###
                POST {{host}}/{{n}}

                words

                @n = 3
                ###
                GET {{host}}/{{n}}
                """);

        assertThat(run()).containsExactly("GET /1 [x-a=b] ", "POST /2 [] words", "GET /3 [] ");
    }

    @Test
    void oneMayHoldHeadersAndTheEmptyLineAfterThem() {
        importText("http", "@text = X-A: b\\nContent-Type: text/plain\\n\\n\nPUT {{host}}/\n{{text}}one\ntwo\n");

        assertThat(run()).containsExactly("PUT / [content-type=text/plain, x-a=b] one\ntwo");
    }

    @Test
    void oneThatRepeatsItsOwnNameLeavesTheEnvironmentsValue() {
        write("in/http-client.env.json", "{\"dev\": {\"a\": \"1\"}}");
        write("in/a.http", "@a = {{ a }}\nGET {{host}}/{{a}}\n");
        sello("import", "http", "in", "-o", "out").succeeded();

        assertThat(run("--env", "dev")).containsExactly("GET /1 [] ");
    }

    @Test
    void theNoteOfAnUploadNamesTheFileThatOneHolds() {
        assertThat(importText("http", """
                        @scan = /home/ada/scan.txt
                        POST {{host}}/
                        Content-Type: multipart/form-data; boundary=b

                        --b
                        Content-Disposition: form-data; name="f"; filename="scan.txt"

                        < {{scan}}
                        --b--
                        """)).contains("copy the file /home/ada/scan.txt to scan.txt");
        write("out/scan.txt", "page");

        assertThat(run().get(0)).contains("|page|");
    }

    @Test
    void aScriptsValueWinsInALaterFileAndNotesSaySo() {
        write("in/a.http", "GET {{host}}/a\n\n> {% client.global.set('id', '{7}') %}\n");
        write("in/b.http", "@id = 1\nGET {{host}}/b?id={{id}}\n");

        assertThat(sello("import", "http", "in", "-o", "out").succeeded().err())
                .contains("b/id: once a script has set this variable", "b/get /b: if a script's value brings");
        assertThat(run()).containsExactly("GET /a [] ", "GET /b?id=%7B7%7D [] ");
    }
}
