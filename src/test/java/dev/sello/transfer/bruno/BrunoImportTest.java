package dev.sello.transfer.bruno;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected requests are what bru 4.3 sends, less its own headers. */
class BrunoImportTest extends ImportTest {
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
}
