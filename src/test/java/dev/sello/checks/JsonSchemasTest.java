package dev.sello.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.problem.Failure;
import dev.sello.testing.RawServer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonSchemasTest {
    @Test
    void aViolationNamesItsPlaceAndNumbersAreExact() {
        String schema = "{\"properties\":{\"a\":{\"items\":{\"maximum\":0.1}}},\"required\":[\"a\"]}";
        assertThat(JsonSchemas.validate(schema, "{\"a\":[0.1]}")).isEmpty();
        assertThat(JsonSchemas.validate(schema, "{\"a\":[0,0.10000000000000000001]}"))
                .extracting(JsonSchemas.Violation::describe)
                .containsExactly("$.a[1]: must have a maximum value of 0.1");
    }

    @Test
    void aPartOfAnOpenApiDocumentMayReferToTheRest() {
        String document =
                "{\"components\":{\"schemas\":{\"A\":{\"$ref\":\"#/components/schemas/B\"},\"B\":{\"type\":\"string\",\"nullable\":true}}}}";
        assertThat(JsonSchemas.validate(document, "/components/schemas/A", JsonSchemas.Draft.OPENAPI_3_0, "null"))
                .isEmpty();
        assertThat(JsonSchemas.validate(document, "/components/schemas/A", JsonSchemas.Draft.OPENAPI_3_1, "1"))
                .hasSize(1);
    }

    @Test
    void nothingIsFetched() throws IOException {
        try (RawServer server = new RawServer().answer(RawServer.json("{}"))) {
            for (String key : List.of("$ref", "$schema")) {
                assertThatThrownBy(
                                () -> JsonSchemas.validate("{\"" + key + "\":\"" + server.url("/s.json") + "\"}", "1"))
                        .isInstanceOf(Failure.class)
                        .hasMessageContaining("fetches no schema");
            }
            assertThat(server.all()).isEmpty();
        }
    }

    @Test
    void aBrokenSchemaIsAFailure() {
        for (String schema : List.of("{", "", "{\"$ref\":\"#\"}", "{\"$ref\":\"#/none\"}", "{\"pattern\":\"(\"}")) {
            assertThatThrownBy(() -> JsonSchemas.validate(schema, "\"a\""))
                    .as(schema)
                    .isInstanceOf(Failure.class);
        }
    }
}
