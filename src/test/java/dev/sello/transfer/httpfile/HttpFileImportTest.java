package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Wire;
import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class HttpFileImportTest extends ImportTest {
    @Test
    void httpFiles() {
        importSample("http", "http/api.http");
        assertThat(read("out/01-login.cartero")).contains("jetbrains", "client.global.set");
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
                        "POST /form [content-type=application/x-www-form-urlencoded] a=5&b=two%20words",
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
                """)).contains("not expanded");
        assertThat(read("out/01-post-a.cartero"))
                .contains("filename = \"report.csv\"", "content_type = \"text/plain\"");
    }

    @Test
    void aReferenceToAResponseSendsThatRequestFirst() {
        server.answer(RawServer.json("{\"token\":\"t1\"}"));
        importText("http", """
  @auth = Bearer {{login.response.body.$.token}}
  # @name me
  GET {{host}}/me
  Authorization: {{auth}}
  X-Type: {{login.response.headers.Content-Type}}

  ###
  # @name login
  POST {{host}}/login
  """);
        sello("send", "out/01-me.cartero", "--var", "host=" + server.url("")).succeeded();
        assertThat(server.all()).hasSize(2);
        assertThat(Wire.of(server.all().get(1)).headers())
                .containsEntry("authorization", "Bearer t1")
                .containsEntry("x-type", "application/json");
    }

    @Test
    void scriptsAreKeptUnlessTheirFileIsOutsideTheFolder() {
        write("outside.js", "client.log('private');");
        write("in/keep.js", "client.global.set('next', 'from-file');");
        write("in/http-client.private.env.json", "{\"dev\": {\"pin\": \"1234\"}}");
        write("in/api/a.http", """
  < {% request.variables.set("first", "inline"); %}
  GET {{host}}/{{first}}

  > ../keep.js
  ###
  GET {{host}}/{{next}}/{{pin}}

  > ../../outside.js
  """);
        assertThat(sello("import", "http", "in", "-o", "out").succeeded().all())
                .contains("outside the imported folder");
        assertThat(read("out/.env.dev")).contains("1234");
        assertThat(run("--env", "dev", "--dotenv")).containsExactly("GET /inline [] ", "GET /from-file/1234 [] ");
    }

    @Test
    void directivesBecomeOptionsAndAMissingSeparatorIsNoted() {
        assertThat(importText("http", """
  # @name a
  # @no-redirect
  # @no-cookie-jar
  # @timeout 1500 ms
  GET http://localhost/a
  Authorization: Digest ada {{password}}
  GET http://localhost/b
  """)).contains("put ### between requests");
        assertThat(read("out/a.cartero"))
                .contains("follow-redirects = false", "cookies = false", "timeout = 1.5", "\"digest\"");
        assertThat(read("out/sello.toml")).contains("follow-redirects = true");
    }

    @Test
    void aHeadingMayNameTheRequestAndAVariableMayBeAWholeHeader() {
        importText("http", "@me = X-Who: Ada\n### @name first (a remark)\nGET {{host}}/\n{{me}}\n");
        assertThat(read("out/first.cartero")).contains("# (a remark)");
        assertThat(run()).containsExactly("GET / [x-who=Ada] ");
    }

    @Test
    void aBodyKeepsItsIndentationAndAnExtraEmptyLine() {
        importText("http", "POST {{host}}/\nContent-Type: text/plain\n\n\n  a\n  b\n");
        assertThat(run()).containsExactly("POST / [content-type=text/plain] \n  a\n  b");
    }

    @Test
    void valuesGoIntoQueriesFormsAndJsonAsWritten() {
        importText("http", """
@back = http://app.test/a?b=c d
@mail = ada@example.com <Ada>
@said = a \\\\"word\\\\"
POST {{host}}/form?to={{back}}&name='Ada'
Content-Type: application/x-www-form-urlencoded

mail={{mail}}&scope=read write#1
###
POST {{host}}/json
Content-Type: application/json

{"said": "{{said}}"}\s
""");
        assertThat(run())
                .containsExactly(
                        "POST /form?to=http://app.test/a?b=c%20d&name=%27Ada%27 [content-type=application/x-www-form-urlencoded] mail=ada@example.com%20%3CAda%3E&scope=read%20write#1",
                        "POST /json [content-type=application/json] {\"said\": \"a \\\"word\\\"\"} ");
    }

    @Test
    void anIndentedLineAfterASeparatorContinuesTheUrl() {
        assertThat(importText("http", "GET {{host}}/a?b=1&\n    to=http://app.test/\n    X-Who: Ada\n"))
                .contains("continues its URL");
        assertThat(run()).containsExactly("GET /a?b=1&to=http://app.test/ [x-who=Ada] ");
    }

    @Test
    void whatIsSentAsInVsCodeNeedsNoNote() {
        assertThat(importText("http", """
@quoted = "x"
@who = X-Who: Ada
Post {{host}}/{{quoted}}?filter={"id":7}
#X-Off: 1
{{who}}
Cookie: a=1
###
GET {{host}}/b?
""")).doesNotContain("warning");
        assertThat(run())
                .containsExactly("POST /%22x%22?filter=%7B%22id%22:7%7D [cookie=a=1, x-who=Ada] ", "GET /b [] ");
    }

    @Test
    void whatVsCodeSendsDifferentlyIsNamed() {
        server.answer(RawServer.json("{\"id\":7}"));
        assertThat(importText("http", """
@page = 1
GET {{host}}/{{later.response.body.id}}/{{page}}
Content-Type: text/plain

words
###
@page = 2
# @name later
GET {{host}}/{{page}}
"""))
                .contains("a GET with a body", "response of a later request", "VS Code takes the file's last");
        assertThat(run()).containsExactly("GET /2 [] ", "GET /7/1 [content-type=text/plain] words", "GET /2 [] ");
    }

    @Test
    void aBackslashInAFileVariableEscapesAndJsonLinesEndWithABreak() {
        importText(
                "http", "@two = 1\\n\\\"$\\\\\\t\"\nPOST {{host}}/\nContent-Type: application/x-ndjson\n\n{{two}}\n");
        assertThat(run()).containsExactly("POST / [content-type=application/x-ndjson] 1\n\"$\\\t\"\n");
    }

    @Test
    void aBackslashStaysInAJetBrainsProject() {
        write("in/http-client.env.json", "{\"dev\": {\"a\": \"1\"}}");
        write("in/a.http", "@path = C:\\new\nGET {{host}}/\nX-Path: {{path}}\n");
        sello("import", "http", "in", "-o", "out").succeeded();
        assertThat(run()).containsExactly("GET / [x-path=C:\\new] ");
    }

    @Test
    void aHostHeaderWithATlsPortMeansHttps() {
        importText("http", "# @name a\nGET /a\nHost: localhost:8443\n");
        assertThat(read("out/a.cartero")).contains("https://localhost:8443/a");
    }

    @Test
    void aHeadingsOrnamentIsNoPartOfTheName() {
        assertThat(importText("http", "### ------\nGET {{host}}/a\n\nx\n### Find all   ###\nGET {{host}}/b\n\nx\n"))
                .contains("get /a, Find all: it is");
    }
}
