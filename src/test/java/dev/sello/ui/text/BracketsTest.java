package dev.sello.ui.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.content.Syntax;
import org.junit.jupiter.api.Test;

class BracketsTest {
    @Test
    void partnersAreFoundPastBracketsInStrings() {
        String text = "{\"a\\\"}\": [1]}";
        assertThat(Brackets.pairAt(text, 0)).containsExactly(0, 12);
        assertThat(Brackets.pairAt(text, 12)).containsExactly(9, 11);
        assertThat(Brackets.pairAt(text, 2)).containsExactly(1, 6);
        assertThat(Brackets.pairAt("[1}", 0)).isEmpty();
    }

    @Test
    void nothingIsClosedInsideTextOrBeforeAWord() {
        assertThat(Brackets.closer(Syntax.JSON, '[', "\"a\": ", "}")).isEqualTo("]");
        assertThat(Brackets.closer(Syntax.JSON, '[', "\"a", "")).isEmpty();
        assertThat(Brackets.closer(Syntax.JSON, '"', "", "a")).isEmpty();
        assertThat(Brackets.closer(Syntax.XML, '"', "<a b=", ">")).isEqualTo("\"");
        assertThat(Brackets.closer(Syntax.XML, '"', "<a>b=", "")).isEmpty();
    }
}
