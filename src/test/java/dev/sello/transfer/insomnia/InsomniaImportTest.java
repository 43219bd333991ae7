package dev.sello.transfer.insomnia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InsomniaImportTest extends ImportTest {
    private static final String FOUR = """
            {"__export_format": 4, "resources": [
              {"_type": "request", "_id": "req_2", "parentId": "fld_1", "name": "Me", "method": "GET", "url": "{{ _.host }}/{{ _.api.version }}",
               "parameters": [{"name": "q", "value": "{{ _['who'] }}"}, {"name": "off", "value": "1", "disabled": true}],
               "afterResponseScript": "insomnia.test('ok', () => insomnia.expect(insomnia.response.code).to.eql(200));"},
              {"_type": "request", "_id": "req_1", "parentId": "wrk_1", "metaSortKey": 2, "name": "Login", "method": "POST", "url": "{{ _.host }}/login",
               "body": {"mimeType": "application/json", "text": "[\\"{{ _.password }}\\"]"}},
              {"_type": "request_group", "_id": "fld_1", "parentId": "wrk_1", "metaSortKey": 1, "name": "Users", "environment": {"who": "Ada"},
               "headers": [{"name": "X-Api-Key", "value": "typed-key"}], "authentication": {"type": "bearer", "token": "{{ _.token }}"}},
              {"_type": "workspace", "_id": "wrk_1", "name": "Shop"},
              {"_type": "environment", "_id": "env_1", "parentId": "wrk_1",
               "data": {"api": {"version": "v1"}, "token": "{% response 'body', 'req_1', 'b64::JC5pZA==::46b', 'never', 60 %}"}},
              {"_type": "environment", "_id": "env_2", "parentId": "env_1", "name": "Dev", "data": {"api": {"version": "v2"}, "password": "hunter2"}}]}
            """;
    private static final String FIVE = """
            type: collection.insomnia.rest/5.0
            collection:
              - name: Users
                environment: {who: Ada}
                headers: [{name: X-Api-Key, value: typed-key}]
                authentication: {type: bearer, token: "{{ _.token }}"}
                children:
                  - name: Me
                    method: GET
                    url: "{{ _.host }}/{{ _.api.version }}"
                    parameters: [{name: q, value: "{{ who }}"}]
                    scripts: {afterResponse: "insomnia.test('ok', () => {});"}
              - name: Login
                meta: {id: req_1}
                method: POST
                url: "{{ _.host }}/login"
                body: {mimeType: application/json, text: '["{{ _.password }}"]'}
            environments:
              data: {api: {version: v1}, token: "{% response 'body', 'req_1', '$.id' %}"}
              subEnvironments:
                - {name: Dev, data: {api: {version: v2}, password: hunter2}}
            """;

    @ParameterizedTest
    @ValueSource(strings = {FOUR, FIVE})
    void aResponseTagSendsItsRequestFirst(String export) {
        server.answer(RawServer.json("{\"id\":\"t9\"}"));
        assertThat(importText("auto", export)).contains("--dotenv");
        assertThat(read("out/sello.toml") + read("out/01-Users/sello.toml")).doesNotContain("hunter2", "typed-key");
        assertThat(run("--env", "dev"))
                .startsWith(
                        "POST /login [content-type=application/json] [\"hunter2\"]",
                        "GET /v2?q=Ada [authorization=Bearer t9, x-api-key=typed-key] ");
    }

    @Test
    void otherTagsAndScriptCallsAreListed() {
        assertThat(importText("insomnia", """
                type: collection.insomnia.rest/5.0
                collection:
                  - {name: a, method: GET, url: "http://h/{% uuid 'v4' %}/{% now 'unix' %}/{% prompt 'Id' %}", scripts: {preRequest: insomnia.vault.get(1)}}
                """)).contains("a (prompt)", "a (insomnia.vault)");
        assertThat(read("out/a.cartero")).contains("http://h/{{$uuid}}/{{$timestamp}}/{{prompt}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "127.0.0.1", "[::1]"})
    void aLoopbackRedirectIsKept(String host) {
        assertThat(importText("insomnia", """
            type: collection.insomnia.rest/5.0
            collection:
              - name: a
                method: GET
                url: http://localhost/
                authentication: {type: oauth2, grantType: authorization_code, clientId: c, redirectUrl: "http://HOST:7000/back",
                  authorizationUrl: "http://localhost/in", accessTokenUrl: "http://localhost/token"}
            """.replace("HOST", host))).doesNotContain("redirect URL");
        assertThat(read("out/a.cartero")).contains("redirect-uri = \"http://" + host + ":7000/back\"");
    }
}
