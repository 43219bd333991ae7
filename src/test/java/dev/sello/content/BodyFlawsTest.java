package dev.sello.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BodyFlawsTest {
    private static String marked(String text, Syntax syntax) {
        return BodyFlaws.in(text, syntax).stream()
                .map(flaw -> flaw.start() + " " + text.substring(flaw.start(), flaw.end()))
                .collect(Collectors.joining());
    }

    @Test
    void validJsonHasNoFlawWhereverItsPlaceholdersStand() {
        assertThat(List.of(
                        "",
                        "[]",
                        "{\"a\":[1,-2.5e3,null,{}],\"b\":\"\\\"\\u00e9\"}",
                        "{{ALL}}",
                        "{\"a\":{{A}}.{{B}},{{K}}:\"{{V}}\"}",
                        "{\"a\":1,{{MORE}}}",
                        "[1 {{MORE}}]",
                        "[".repeat(50_000) + "]".repeat(50_000)))
                .allSatisfy(text -> assertThat(marked(text, Syntax.JSON)).isEmpty());
    }

    @Test
    void aJsonErrorIsMarkedWhereItIs() {
        Map.of(
                        "{\"a\":{{A}} \"b\":1}",
                        "11 \"b\"",
                        "[1,]",
                        "2 ,",
                        "{a:1}",
                        "1 a",
                        "[01]",
                        "1 01",
                        "[[1]",
                        "0 [",
                        "[\"a\n]",
                        "1 \"a",
                        "\"\\x\"",
                        "1 \\x",
                        "{} 1",
                        "3 1",
                        "{\"a\":}",
                        "5 }",
                        "[1}",
                        "2 }")
                .forEach((text, place) ->
                        assertThat(marked(text, Syntax.JSON)).as(text).isEqualTo(place));
    }

    @Test
    void anXmlErrorIsMarkedWhereItIs() {
        assertThat(marked("<a x=\"{{X}}\">\n<b>{{Y}}</wrong></a>", Syntax.XML)).isEqualTo("24 wrong");
        assertThat(List.of("{{ALL}}", "<a {{MORE}}/>", "<{{T}}>1</{{T}}>", "<!DOCTYPE a SYSTEM 'missing.dtd'><a/>"))
                .allSatisfy(text -> assertThat(marked(text, Syntax.XML)).isEmpty());
    }
}
