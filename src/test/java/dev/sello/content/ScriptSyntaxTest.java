package dev.sello.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptSyntaxTest {
    private static List<String> runs(Syntax syntax, String text, Span.Style style) {
        return syntax.spans(text, Syntax.START).stream()
                .filter(span -> span.style() == style)
                .map(span -> text.substring(span.start(), span.end()).strip())
                .toList();
    }

    @Test
    void javaScriptHasItsKindsOfToken() {
        String code = "const a1 = 1.5; // it's\nx.delete('a\\'//', `b\n\"`); /* if **/ return 0x1f;";
        assertThat(runs(Syntax.JAVASCRIPT, code, Span.Style.LITERAL)).containsExactly("const", "return");
        assertThat(runs(Syntax.JAVASCRIPT, code, Span.Style.NUMBER)).containsExactly("1.5", "0x1f");
        assertThat(runs(Syntax.JAVASCRIPT, code, Span.Style.STRING)).containsExactly("'a\\'//'", "`b\n\"`");
        assertThat(runs(Syntax.JAVASCRIPT, code, Span.Style.COMMENT)).containsExactly("// it's", "/* if **/");
    }

    @Test
    void aConsoleLineKeepsItsLevelWhereItContinues() {
        String text = "error a\n      b\nlog   error\nwarn  c";
        assertThat(runs(Syntax.CONSOLE, text, Span.Style.REMOVED)).containsExactly("error a\n      b");
        assertThat(runs(Syntax.CONSOLE, text, Span.Style.COMMENT)).containsExactly("log");
        assertThat(runs(Syntax.CONSOLE, text, Span.Style.NUMBER)).containsExactly("warn  c");
    }
}
