package dev.sello.transfer.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import dev.sello.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected Postman and Bruno requests are what Newman 6.2 and bru 4.3 send, less those clients' own headers. */
class CollectionImportTest extends Sandbox {
    private static final Path SAMPLES = Path.of("src/test/resources/imports").toAbsolutePath();

    private String importSample(String format, String sample) {
        return sello("import", format, SAMPLES.resolve(sample).toString(), "-o", "out")
                .succeeded()
                .all();
    }

    private List<String> run(String... flags) {
        sello(Stream.concat(Stream.of("run", "out", "--var", "host=" + server.url("")), Stream.of(flags))
                        .toArray(String[]::new))
                .succeeded();
        return server.all().stream()
                .map(Wire::of)
                .map(wire -> wire.line().replace(" HTTP/1.1", "") + " "
                        + wire.headers().entrySet().stream()
                                .filter(header -> !header.getKey().equals("accept"))
                                .toList()
                        + " " + wire.body().replace("\r\n", "|"))
                .toList();
    }

    @Test
    void postman() throws Exception {
        program("", "git", "init", "-q").succeeded();
        assertThat(importSample("postman", "postman"))
                .contains(
                        "Users/Get one: its scripts",
                        "digest auth",
                        "Git would commit .env.my-staging",
                        "01-Users/01-Get-one.cartero",
                        "03-etc-passwd.cartero");
        assertThat(read("out/01-Users/01-Get-one.cartero"))
                .contains("# One user", "[inactive-params]", "active = false");
        assertThat(run("--env", "my-staging"))
                .containsExactly(
                        "GET /v2/users/7?q=a%20b&r=x%26y [authorization=Bearer staging-token, x-who=Ada] ",
                        "POST /v2/users [authorization=Basic dTpw, content-type=application/json] {\"n\": \"Ada\"}",
                        "POST /form?k=key [content-type=application/x-www-form-urlencoded] a=1%262",
                        "PUT /text [content-type=text/plain] plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bruno", "bruno-yaml"})
    void bruno(String sample) {
        server.answer(RawServer.json("{\"id\":9}"));
        assertThat(importSample("bruno", sample)).contains("users/Create: its scripts");
        assertThat(run("--env", "dev"))
                .containsExactly(
                        "POST /users/7?a=1 [authorization=Bearer dev-token, content-type=application/json, x-all=folder] {\n  \"n\": \"Ada\"\n}",
                        "PUT /form/9 [authorization=Basic dTpw, content-type=application/x-www-form-urlencoded, x-all=root] a=1%262");
    }

    @Test
    void httpFiles() {
        assertThat(importSample("http", "http/api.http")).contains("login: its scripts");
        assertThat(run("--env", "dev"))
                .containsExactly(
                        "POST /login?a=1&b=Ada [authorization=Basic dTpw, content-type=application/json] {\"env\": \"dev\"}",
                        "POST /form [content-type=application/x-www-form-urlencoded] a=1&b=2",
                        "GET /bare [] ");
    }

    private String importText(String format, String text) {
        write("source", text);
        return sello("import", format, "source", "-o", "out").succeeded().err();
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

    @Test
    void postmanCommentsAreNotSentAndLostOptionsAreListed() {
        assertThat(importText("postman", """
                {"item": [
                  {"name": "a", "protocolProfileBehavior": {"strictSSL": false}, "request": {"method": "POST", "url": "{{host}}/",
                    "body": {"mode": "raw", "raw": "{\\"a\\":\\"//\\"/* x */}", "options": {"raw": {"language": "json"}}}}}]}
                """)).contains("a: its setting strictSSL");
        assertThat(run()).containsExactly("POST / [content-type=application/json] {\"a\":\"//\"}");
        assertThat(importText("postman", """
                {"item": [{"name": "b", "request": {"url": "http://localhost/", "auth": {"type": "oauth2", "oauth2": [
                  {"key": "grant_type", "value": "client_credentials"}, {"key": "addTokenTo", "value": "header"},
                  {"key": "headerPrefix", "value": "Token"}, {"key": "audience", "value": {"id": "api"}}]}}}]}
                """))
                .contains("option audience", "option headerPrefix")
                .doesNotContain("addTokenTo");
    }

    @Test
    void aBrunoAssertionOnAVariableTakesItsValuesType() {
        server.answer(RawServer.json("{\"id\":7,\"name\":\"Ada\"}"));
        importText("bruno", """
                get {
                  url: {{host}}/
                }
                assert {
                  res.body.id: eq {{id}}
                  res.body.name: eq {{name}}
                }
                """);
        assertThat(run("--var", "id=7", "--var", "name=Ada")).hasSize(1);
        sello("run", "out", "--var", "host=" + server.url(""), "--var", "id=8", "--var", "name=Ada")
                .exits(1);
    }

    @Test
    void openApiParametersFollowTheirStyleAndKeepTheirDigits() {
        importText("openapi", """
                openapi: 3.0.3
                paths:
                  /p/{key}:
                    post:
                      operationId: op
                      parameters:
                        - {name: key, in: path, example: 'a/b#c'}
                        - {name: ids, in: query, required: true, explode: false, example: [1, 2]}
                        - {name: tag, in: query, required: true, example: [x, y]}
                        - {name: filter, in: query, required: true, style: deepObject, example: {color: red}}
                        - {name: zip, in: query, required: true, example: 01234}
                        - {name: X-V, in: header, required: true, example: [1.10, 2]}
                      requestBody:
                        content:
                          multipart/form-data:
                            schema: {allOf: [{properties: {file: {type: string, format: binary}}}]}
                """);
        assertThat(read("out/op.cartero")).contains("[body.files]");
        assertThat(run("--var", "baseUrl=" + server.url("")).get(0))
                .startsWith("POST /p/a%2Fb%23c?ids=1,2&tag=x&tag=y&filter[color]=red&zip=01234 ")
                .contains("x-v=1.10,2");
    }

    @Test
    void openApiAndSwagger() {
        assertThat(importSample("openapi", "openapi.yaml")).contains("other.yaml#/Thing is not in this document");
        sello("import", "openapi", SAMPLES.resolve("swagger.json").toString(), "-o", "out/z")
                .succeeded();
        assertThat(read("out/z/upload.cartero")).contains("http://api.example.test/v1", "[body.files]");
        assertThat(run("--var", "baseUrl=" + server.url(""), "--var", "TOKEN=t"))
                .containsExactly(
                        "PUT /pets/7?mode=fast [authorization=Bearer t, content-type=application/json] {\n  \"name\": \"Rex\",\n  \"friends\": []\n}",
                        "POST /upload [content-type=multipart/form-data; boundary=B] --B|Content-Disposition: form-data; name=\"note\"||hi|--B--|");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "postman | {\"item\": [\\n{,]} | :2:2:",
                "openapi | openapi: 3\\npaths: [a\\nb: | :3:",
                "bruno | meta {\\n  a: 1\\n}\\nget { | :4:1:",
                "http | GET http://h\\n{\"a\" 1} | :2:1:",
                "openapi | a: &a [*a] | nesting"
            })
    void aBrokenSourceGivesItsPositionAndWritesNothing(String format, String text, String position) {
        write("source", text.replace("\\n", "\n"));
        assertThat(sello("import", format, "source", "-o", "out").exits(2).err())
                .contains("source", position);
        assertThat(project.resolve("out")).doesNotExist();
    }

    @Test
    void aLegacyEncodingIsReadWithAWarning() {
        write("old.http", "POST http://h/\n\ncafé".getBytes(ISO_8859_1));
        assertThat(sello("import", "http", "old.http", "-o", "out").succeeded().err())
                .contains("old.http:3:4: The file is not UTF-8");
    }

    @Test
    void aFailureHalfwayTakesEverythingBack() throws IOException {
        write("out/02-Form.cartero", "mine");
        Files.createSymbolicLink(project.resolve("out/03-etc-passwd.cartero"), write("outside", "kept"));
        sello("import", "postman", SAMPLES.resolve("postman").toString(), "-o", "out", "--force")
                .exits(2);
        assertThat(project.resolve("out").toFile().list()).hasSize(2);
        assertThat(read("out/02-Form.cartero") + read("outside")).isEqualTo("minekept");
    }
}
