package dev.sello.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.Field;
import dev.sello.request.Query;
import dev.sello.request.Request;
import dev.sello.send.RequestSource;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import dev.sello.transfer.exporter.Language;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiKeyTest extends Sandbox {
    private static final String KEY = "hunter2 +&=/%41";
    private static final String ENCODED = "hunter2%20%2B%26%3D%2F%2541";

    private void keyed(String target, boolean inQuery, Field... headers) {
        RequestDocument.of(Request.of("GET", server.url(target))
                        .withHeaders(List.of(headers))
                        .withAuth(ApiKeyAuth.of("k", KEY, inQuery)))
                .save(project.resolve("r.cartero"));
    }

    @Test
    void itGoesInAHeaderUnlessToldOtherwise() {
        request("r", "GET", "/", "[auth]", "type = 'api-key'", "name = 'X-Key'", "value = 'hunter2'");
        send().succeeded();
        assertThat(server.last().header("X-Key")).isEqualTo("hunter2");
        assertThat(AuthKinds.preview(
                        RequestSource.read(project.resolve("r.cartero")).request()))
                .contains(Field.of("X-Key", Field.MASK).withSecret(true));
    }

    @ParameterizedTest
    @CsvSource({"/a,/a?", "/a?,/a?", "/a?b=1#c,/a?b=1&", "/a?b=?,/a?b=?&"})
    void itIsEncodedInAQueryAndMaskedInTheShownUrl(String typedTarget, String start) {
        keyed(typedTarget, true);
        assertThat(sello("run", ".", "--json").succeeded().all())
                .contains(start + "k=")
                .doesNotContain("hunter2");
        assertThat(server.last().target()).isEqualTo(start + "k=" + ENCODED);
    }

    @Test
    void whatIsTypedWins() {
        keyed("/?k=typed", true);
        send().succeeded();
        assertThat(server.last().target()).isEqualTo("/?k=typed");
        keyed("/", false, Field.of("K", "typed"));
        send().succeeded();
        assertThat(server.last().header("k")).isEqualTo("typed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itIsNotCarriedToAnotherOriginNorShownInAHop(boolean inQuery) throws IOException {
        try (RawServer other = new RawServer()) {
            server.answer((arrived, socket) -> RawServer.reply(
                            302,
                            "",
                            "Location: " + (arrived.target().startsWith("/a") ? "/b?k=" + ENCODED : other.url("/c")))
                    .answer(arrived, socket));
            keyed("/a", inQuery);
            assertThat(send("-L", "--json").succeeded().all()).contains("/b?k=").doesNotContain("hunter2");
            assertThat(other.last().line() + other.last().headerLines()).doesNotContain("hunter2");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void exportedCodeReadsItFromTheEnvironment(boolean inQuery) throws Exception {
        keyed("/?a=1", inQuery);
        for (Language language : Language.values()) {
            assertThat(sello("export", language.name(), "r.cartero").succeeded().out())
                    .contains("API_KEY")
                    .doesNotContain("hunter2");
        }
        environment.put("API_KEY", KEY);
        program(sello("export", "curl", "r.cartero").out(), "sh").succeeded();
        assertThat(
                        inQuery
                                ? Query.rows(server.last().target()).get(1).value()
                                : server.last().header("k"))
                .isEqualTo(KEY);
    }

    @Test
    void aKeyWithoutANameIsNotSent() {
        request("r", "GET", "/", "[auth]", "type = 'api-key'", "name = ''", "value = 'hunter2'");
        assertThat(send().err()).contains("r.cartero", "The API key has no name.");
        assertThat(server.all()).isEmpty();
    }
}
