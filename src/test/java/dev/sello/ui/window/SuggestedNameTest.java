package dev.sello.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestedNameTest {
    @ParameterizedTest
    @CsvSource({
        "http://localhost/v1/stamps?limit=2/x, stamps",
        "{{API}}/stamps/{{ID}}, stamps",
        "localhost/albums/42/, albums",
        "http://localhost, request",
        "localhost/hook/xK9s2Lq0Zr, hook",
        "'', request"
    })
    void theLastPlainWordOfThePathNamesTheFile(String url, String name) {
        assertThat(SuggestedName.of(url)).isEqualTo(name);
    }
}
