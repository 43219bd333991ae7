package dev.sello.importer;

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
