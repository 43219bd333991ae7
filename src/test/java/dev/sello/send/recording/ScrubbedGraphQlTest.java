package dev.sello.send.recording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScrubbedGraphQlTest {
    @Test
    void secretsLeaveTheHistoryAndComeBackFromTheFile() {
        Request request = Request.of("POST", "localhost")
                .withBody(new Body.GraphQl(
                        "query($token: String = \"first\") { a(password: \"second\", b: \"a-known-secret\") }",
                        "{\"apiKey\": \"third\", \"n\": {{N}}}",
                        ""));
        Request stored = Scrubbed.of(request, new Redactor(Map.of("a-known-secret", Field.MASK)));
        assertThat(RequestDocument.of(stored).source().text())
                .contains("{{N}}")
                .doesNotContain("first", "second", "third", "a-known-secret");
        assertThat(Scrubbed.refill(stored, request).body()).isEqualTo(request.body());
    }
}
