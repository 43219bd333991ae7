package dev.sello.send;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a server repeats must not reach a report, however it is escaped. */
class EchoedSecretTest extends Sandbox {
    private String everyReport() {
        return sello("run", ".", "--dotenv").exits(1).all()
                + sello("run", ".", "--dotenv", "--json", "--junit", "report.xml")
                        .exits(1)
                        .all()
                + read("report.xml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a\\u0026b-9x7q",
                "{\\\"k\\\":\\\"a\\\\u0026b-9x7q\\\"}",
                "a%2526b-9x7q",
                "%61&b%2D9x7q",
                "a&amp;b-9x7q"
            })
    void anEscapedEchoIsMasked(String echo) {
        write(".env", "KEY='a&b-9x7q'");
        server.answer(RawServer.json("{\"echo\":\"" + echo + "\"}"));
        request("r", "GET", "/?k={{KEY}}", "[expect]", "json = { '$.echo' = 'other' }");

        assertThat(everyReport() + send("--dotenv").exits(1).err())
                .contains("{{KEY}}")
                .doesNotContain("9x7q");
    }

    @Test
    void soIsAValueThatThisRequestDoesNotUse() {
        write(".env", "SPARE=unused-9x7q\nSEALED=sealed-9x7q");
        sello("env", "init", "--generate").succeeded();
        sello("env", "encrypt", ".env", "--in-place", "--exclude", "SPARE").succeeded();
        server.answer(RawServer.json("[\"unused-9x7q\",\"sealed-9x7q\"]"));
        request("1", "GET", "/{{SEALED}}");
        request("2", "GET", "/", "[expect]", "json = { '$' = 'other' }");

        assertThat(everyReport()).contains("[\"{{SPARE}}\",\"{{SEALED}}\"]").doesNotContain("9x7q");
    }

    @Test
    void aShortValueIsMaskedOnlyWhereItIsCompared() {
        write(".env", "PIN=42");
        server.answer(RawServer.json("{\"id\":7,\"count\":7,\"pin\":[42]}"));
        request("1", "GET", "/", "[capture]", "ID = { json = '$.id' }");
        request("2", "GET", "/{{ID}}", "[expect]", "json = { '$.count' = 8, '$.pin' = '{{PIN}}' }");

        assertThat(everyReport()).contains("$.count: expected 8, got 7", "$.pin: expected \"{{PIN}}\", got [{{PIN}}]");
    }
}
