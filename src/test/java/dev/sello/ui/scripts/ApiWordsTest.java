package dev.sello.ui.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.request.Scripts;
import dev.sello.ui.fields.Completion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiWordsTest {
    private static List<String> after(Scripts.Api api, String text) {
        return ApiWords.of(api).after(text).stream()
                .map(Completion.Suggestion::label)
                .toList();
    }

    @Test
    void membersFollowADotInTheChosenApiOnly() {
        assertThat(after(Scripts.Api.POSTMAN, "x = pm.environment.s")).containsExactly("set");
        assertThat(after(Scripts.Api.BRUNO, "x = pm.environment.s")).isEmpty();
        assertThat(after(Scripts.Api.BRUNO, "br")).containsExactly("bru");
        assertThat(after(Scripts.Api.JETBRAINS, "client.")).containsExactly("test", "assert", "log", "global");
    }

    @Test
    void anAssertionGoesOnWithItsChain() {
        assertThat(after(Scripts.Api.POSTMAN, "pm.expect(pm.response.json().id).to.eq"))
                .containsExactly("equal", "eql");
        assertThat(after(Scripts.Api.POSTMAN, "pm.expect(pm.response.js")).containsExactly("json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "p", "pm.test", "// pm.", "'pm.", "/*\npm.", "`\npm.", "other.pm.", "f()."})
    void nothingIsOfferedFor(String text) {
        assertThat(after(Scripts.Api.POSTMAN, text)).isEmpty();
    }
}
