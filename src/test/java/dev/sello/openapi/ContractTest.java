package dev.sello.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.http.message.UploadFolder;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import javax.xml.transform.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest extends Sandbox {
    private static final String API = """
        openapi: 3.0.3
        servers: [{url: 'https://{region}.example.com/{version}', variables: {version: {default: v1}}}]
        paths:
          /pets/{id}:
            get:
              responses:
                200: {content: {application/json: {schema: {$ref: 'pet.yaml'}}}}
                302: {description: Moved}
                4XX: {content: {text/*: {}}}
          /pets/mine:
            get: {responses: {default: {description: Anything}}}
          /files/{name}.json:
            delete: {operationId: remove, responses: {204: {description: Gone}}}
        """;

    @BeforeEach
    void writeTheDocument() {
        write("sello.toml", "[options]\nopenapi = 'api/api.yaml'");
        write("api/api.yaml", API);
        write("api/pet.yaml", """
            type: object
            required: [id, pin]
            additionalProperties: false
            properties:
              id: {type: integer, minimum: 0, exclusiveMinimum: true}
              pin: {type: string, writeOnly: true}
              parent: {nullable: true, allOf: [$ref: '#']}
            """);
        request("r", "GET", "/v1/pets/7");
    }

    private void answer(int status, String type, String body) {
        server.answer(RawServer.reply(status, body, "Content-Type: " + type));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        200 | application/json; charset=utf-8 | {"id":1,"parent":{"id":2,"parent":null}} | 3 |
        404 | text/plain | gone | 2 |
        500 | text/plain | oops | 1 | OpenAPI status: expected 200 or 302 or 4XX, got 500
        200 | text/html | <p> | 2 | expected application/json, got text/html
        200 | application/json | {"id":1,"parent":{"id":"2"}} | 3 | $.parent.id: string found, integer expected
        200 | application/json | {"id":0} | 3 | $.id: must have an exclusive minimum value of 0
        200 | application/json | {"id":null} | 3 | $.id: null found
        200 | application/json | {"id":1,"pin":"x"} | 3 | must not be present
        200 | application/json | {"id": | 3 | The body is not valid JSON
        """)
    void holdsAResponseAgainstItsOperation(int status, String type, String body, int checks, String failure)
            throws IOException {
        answer(status, type, body);
        Result result = send("--json").exits(failure == null ? 0 : 1);
        assertThat(result.json().get("checks")).hasSize(checks);
        assertThat(result.err()).contains(failure == null ? "" : failure);
    }

    @Test
    void aMapOfPropertiesMayBeAReference() {
        write("api/pet.yaml", "properties: {$ref: 'parts.yaml'}");
        write("api/parts.yaml", "id: {type: integer}");
        answer(200, "application/json", "{\"id\":\"1\"}");
        assertThat(send().exits(1).err()).contains("$.id: string found, integer expected");
    }

    @Test
    void aPromisedRedirectIsTheAnswer() {
        server.on("/v1/pets/7", RawServer.reply(302, "", "Location: /picture"));
        assertThat(send("-L").succeeded().out()).isEqualTo("ok");
    }

    @Test
    void aViolationShowsNoSecret() {
        answer(200, "application/json", "{\"id\":1,\"marker-secret-1\":1}");
        request("r", "GET", "/v1/pets/7", "[headers]", "Authorization = 'Bearer marker-secret-1'");
        assertThat(send().exits(1).err()).contains("1 violation").doesNotContain("marker-secret-1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "swagger: '2.0'\nbasePath: /v1\npaths: {'/pets/{id}': {get: {responses: {200: {schema: {type: string, x-nullable: true}}}}}}",
                "openapi: 3.1.0\nx-any: {}\npaths: {'/v1/pets/{id}': {get: {responses: {200: {content: {'*/*': {schema: {$ref: '#/x-any', type: [string, 'null']}}}}}}}}"
            })
    void readsTheOtherVersions(String document) {
        write("api/api.yaml", document);
        answer(200, "application/json", "null");
        send().succeeded();
        answer(200, "application/json", "1");
        assertThat(send().exits(1).err()).contains("$: integer found");
    }

    @Test
    void aRunEndsWithCoverageAndWarnsOfAStrayRequest() throws IOException {
        request("first", "GET", "/pets/mine");
        request("deep/r", "GET", "/v1/cats?a=1", "[options]", "needs = ['../first.cartero']");
        Result run = sello("run", "deep").succeeded();
        assertThat(run.err()).contains("/v1/cats matches no operation of api.yaml");
        assertThat(run.out())
                .endsWith(
                        "api.yaml: 1 of 3 operations called. Not called:\n      GET /pets/{id}\n      DELETE /files/{name}.json\n");
        request("deep/s", "DELETE", "/v2/files/a%2Fb.json");
        assertThat(sello("run", "deep", "--json")
                        .exits(1)
                        .json()
                        .at("/coverage/0/called")
                        .findValuesAsText("path"))
                .containsExactly("/pets/mine", "/files/{name}.json");
    }

    @Test
    void aDocumentThatCannotBeUsedStopsTheSendAndIsFoundByCheck() {
        request("deep/r", "GET", "/v1/pets/7");
        write("api/pet.yaml", "a: 1\n b: [");
        assertRefused("pet.yaml:2:");
        write("api/api.yaml", "openapi: 3.0.0\npaths: {/a: {$ref: gone.yaml}}");
        assertRefused("The reference gone.yaml was not followed");
        write("sello.toml", "[options]\nopenapi = 'api/gone.yaml'");
        assertRefused("sello.toml:2:1: The OpenAPI document gone.yaml does not exist");
        write("../outside.yaml", API);
        write("sello.toml", "[options]\nopenapi = '../outside.yaml'");
        assertRefused("sello.toml:2:1: The OpenAPI document outside.yaml is outside");
        assertThat(server.all()).isEmpty();
    }

    private void assertRefused(String message) {
        assertThat(sello("send", "deep/r.cartero").exits(2).err()).contains(message);
        assertThat(sello("check", ".").exits(2).err()).containsOnlyOnce(message);
    }

    @Test
    void aDocumentIsReadAgainOnlyWhenOneOfItsFilesChanges() {
        Contracts contracts = new Contracts();
        UploadFolder folder = new UploadFolder(project, project);
        Contract first = contracts.load("api/api.yaml", folder);
        assertThat(contracts.load("api/api.yaml", folder)).isSameAs(first);
        write("api/pet.yaml", "type: string");
        assertThat(contracts.load("api/api.yaml", folder)).isNotSameAs(first);
    }
}
