package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Wire;
import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

/** What {@code encode-variables = false} must not give up. */
class UnencodedValuesTest extends ImportTest {
    @Test
    void aLineBreakInAValueStartsNoHeader() {
        importText(
                "http",
                "@two = a\\r\\nX-More: b\n# @name query\nGET {{host}}/?q={{two}}\n###\n# @name header\nGET {{host}}/\nX-One: {{two}}\n");
        assertThat(sello("run", "out", "--var", "host=" + server.url("")).all())
                .contains("The header X-One has a line break");
        assertThat(server.all())
                .extracting(sent -> Wire.of(sent).line())
                .containsExactly("GET /?q=a%0D%0AX-More:%20b HTTP/1.1");
    }

    @Test
    void noPartOfASecretWithSeparatorsIsReported() {
        importText(
                "http", "POST {{host}}/?q={{token}}\nContent-Type: application/x-www-form-urlencoded\n\nq={{token}}\n");
        write("out/.env", "token='first&second=a third'\n");
        assertThat(sello("run", "out", "--dotenv", "--json", "--var", "host=" + server.url(""))
                        .succeeded()
                        .all())
                .contains("{{token}}")
                .doesNotContain("first", "second", "third");
        Wire sent = Wire.of(server.all().get(0));
        assertThat(sent.line()).isEqualTo("POST /?q=first&second=a%20third HTTP/1.1");
        assertThat(sent.body()).isEqualTo("q=first&second=a%20third");
    }
}
