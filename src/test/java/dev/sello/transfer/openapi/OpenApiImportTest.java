package dev.sello.transfer.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiImportTest extends ImportTest {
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
        assertThat(read("out/z/sello.toml")).contains("http://api.example.test/v1");
        assertThat(read("out/z/upload.cartero")).contains("[body.files]");
        assertThat(run("--var", "baseUrl=" + server.url(""), "--var", "TOKEN=t"))
                .containsExactly(
                        "PUT /pets/7?mode=fast [authorization=Bearer t, content-type=application/json] {\n  \"name\": \"Rex\",\n  \"friends\": []\n}",
                        "POST /upload [content-type=multipart/form-data; boundary=B] --B|Content-Disposition: form-data; name=\"note\"||hi|--B--|");
    }

    @Test
    void whatIsSharedStandsOnceAndEachServerIsAnEnvironment() {
        write(
                "show.yaml",
                "operationId: show\ntags: [pets]\nparameters: [{name: q, in: Query, required: true, example: 1}]");
        importText("openapi", """
            openapi: 3.0.3
            servers: [{url: '%s', description: Production server}, {url: '%s', description: Staging}]
            security: [{login: []}]
            components: {securitySchemes: {login: {type: oauth2, flows: {implicit: {authorizationUrl: /a}}}}}
            tags: [{name: pets, description: All about pets}]
            paths: {/pets: {get: {$ref: show.yaml}}}
            """.formatted(server.url("/prod"), server.url("/staging")));
        assertThat(read("out/sello.toml")).contains("[environments.production]");
        assertThat(read("out/pets/sello.toml")).startsWith("# All about pets");
        assertThat(read("out/pets/show.cartero")).doesNotContain("TOKEN", "/prod");
        assertThat(run("--env", "staging", "--var", "TOKEN=t"))
                .containsExactly("GET /staging/pets?q=1 [authorization=Bearer t] ");
    }

    @Test
    void aPathParameterWithoutAnExampleStopsTheSend() {
        importText(
                "openapi",
                "openapi: 3.0.3\npaths: {'/p/{id}': {delete: {operationId: op, parameters: [{name: id, in: path, schema: {type: string}}]}}}");
        assertThat(sello("send", "out/op.cartero", "--var", "baseUrl=" + server.url(""))
                        .exits(2)
                        .err())
                .contains("Undefined variable id");
        assertThat(server.all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: apiKey, in: query, name: k} | type = \"api-key\"",
                "{type: http, scheme: Digest} | type = \"digest\"",
                "{type: oauth2, flows: {password: {tokenUrl: /token}}} | grant = \"password\""
            })
    void aSecuritySchemeBecomesItsKindOfAuth(String scheme, String line) {
        importText(
                "openapi",
                "openapi: 3.0.3\ncomponents: {securitySchemes: {s: " + scheme
                        + "}}\npaths: {/p: {get: {security: [{}, {s: []}]}}}");
        assertThat(read("out/sello.toml")).contains(line);
    }

    @Test
    void onlyADocumentInsideTheFolderChecksResponses() {
        write("out/spec/api.yaml", "openapi: 3.0.3\npaths: {/p: {get: {}}}");
        sello("import", "openapi", "out/spec/api.yaml", "-o", "other").succeeded();
        sello("import", "openapi", "out/spec/api.yaml", "-o", "out").succeeded();
        assertThat(read("out/sello.toml")).contains("openapi = \"spec/api.yaml\"");
        assertThat(read("other/sello.toml")).doesNotContain("openapi");
    }
}
