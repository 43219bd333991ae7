package dev.sello.http.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.problem.Place;
import dev.sello.request.Request;
import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PartKeysTest extends Sandbox {
    @BeforeEach
    void writeRequest() {
        write("a.txt", "A");
        request(
                "r",
                "POST",
                "/",
                "[body]",
                "type = 'multipart'",
                "[body.variables]",
                "off = { value = '', active = false }",
                "meta = { value = '1', content_type = '{{T}}' }",
                "[body.files]",
                "f = { value = 'a.txt', filename = \"x\\r\\ny\", content_type = 'a/b', position = 2 }");
    }

    @Test
    void partsHaveTheirKeysInAFileOnTheWireAndInCurl() throws Exception {
        Request request = RequestDocument.read(project.resolve("r.cartero")).request();
        assertThat(RequestDocument.parse(RequestDocument.of(request).source(), new Place("r", 0, 0))
                        .request()
                        .body())
                .isEqualTo(request.body());
        send("--var", "T=text/x").succeeded();
        program(
                        "",
                        "sh",
                        write(
                                        "main.sh",
                                        sello("export", "curl", "r.cartero", "--var", "T=text/x")
                                                .succeeded()
                                                .out())
                                .toString())
                .succeeded();
        assertThat(server.all())
                .hasSize(2)
                .allSatisfy(arrived -> assertThat(arrived.text())
                        .containsSubsequence(
                                "filename=\"x%0D%0Ay\"\r\nContent-Type: a/b\r\n\r\nA",
                                "name=\"meta\"\r\nContent-Type: text/x\r\n\r\n1"));
    }

    @Test
    void aContentTypeCannotAddALine() {
        assertThat(send("--var", "T=a/b\r\nX: 1").err()).contains("has a line break");
        assertThat(server.all()).isEmpty();
    }
}
