package dev.sello.transfer.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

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
        assertThat(read("out/z/upload.cartero")).contains("http://api.example.test/v1", "[body.files]");
        assertThat(run("--var", "baseUrl=" + server.url(""), "--var", "TOKEN=t"))
                .containsExactly(
                        "PUT /pets/7?mode=fast [authorization=Bearer t, content-type=application/json] {\n  \"name\": \"Rex\",\n  \"friends\": []\n}",
                        "POST /upload [content-type=multipart/form-data; boundary=B] --B|Content-Disposition: form-data; name=\"note\"||hi|--B--|");
    }
}
