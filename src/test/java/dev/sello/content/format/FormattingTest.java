package dev.sello.content.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.content.Job;
import dev.sello.content.Media;
import dev.sello.content.Syntax;
import dev.sello.content.jsonpath.JsonQuery;
import dev.sello.content.render.Rendition;
import dev.sello.platform.bytes.Bytes;
import dev.sello.request.JsonText;
import dev.sello.testing.Texts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FormattingTest {
    private static String format(Syntax syntax, String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Formatting.format(syntax, 2, new ByteArrayInputStream(text.getBytes(UTF_8)), out, true);
        return out.toString(UTF_8);
    }

    private static Rendition.Text render(String type, String body, String filter) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        return new Rendition(Path.of("target"), new Job())
                .render(Bytes.of(bytes), Media.detect(type, bytes), new Rendition.Wish(2, filter), early -> {});
    }

    private static String text(Rendition.Text text) throws IOException {
        return new String(text.bytes().stream().readAllBytes(), UTF_8);
    }

    @Provide
    Arbitrary<String> json() {
        Arbitrary<String> string =
                Texts.awkward().map(text -> '"' + JsonText.escape(text).replace(" ", "\\u0020") + '"');
        return Arbitraries.recursive(
                () -> Arbitraries.oneOf(string, Arbitraries.of("9007199254740993", "2.50", "-1E+400", "true", "null")),
                inner -> Arbitraries.oneOf(
                        inner,
                        inner.list().ofMaxSize(3).map(items -> "[" + String.join(",", items) + "]"),
                        Combinators.combine(string, inner)
                                .as((key, value) -> key + ":" + value)
                                .list()
                                .ofMaxSize(3)
                                .map(items -> "{" + String.join(",", items) + "}")),
                3);
    }

    @Property(seed = "5")
    void formattingAndFilteringChangeOnlyWhiteSpace(@ForAll("json") String json) throws IOException {
        String formatted = format(Syntax.JSON, json);
        assertThat(formatted.replaceAll("[ \n]", "")).isEqualTo(json);
        assertThat(format(Syntax.JSON, formatted)).isEqualTo(formatted);
        assertThat(new JsonQuery("$.a[1]").select(Bytes.of(("{\"a\": [0, " + json + " ]}").getBytes(UTF_8))))
                .contains(json);
    }

    @Example
    void tokensAndRepeatedKeysSurviveAFilter() throws IOException {
        String body = "[{\"id\":9007199254740993,\"p\":2.50,\"p\":1E+400},{\"id\":1,\"e\":[]}]";
        assertThat(text(render("application/json", body, "$[?(@.id > 9007199254740992)]")))
                .isEqualTo("[\n  {\n    \"id\": 9007199254740993,\n    \"p\": 2.50,\n    \"p\": 1E+400\n  }\n]");
        assertThat(text(render("application/json", body, "$..id"))).isEqualTo("[\n  9007199254740993,\n  1\n]");
        assertThat(text(render("application/json", body, "$.length()"))).isEqualTo("2");
        assertThat(render("application/json", body, "$[0].none").note()).isEqualTo("Nothing matches the filter.");
    }

    @Example
    void whatCannotBeFormattedIsShownAsItCame() throws IOException {
        assertThat(text(render("application/json", "{\"a\": oops  }", ""))).isEqualTo("{\"a\": oops  }");
        assertThat(text(render("text/plain", "a\rb", ""))).isEqualTo("a\rb");
        assertThat(render("application/json", "[".repeat(1000) + "]".repeat(1000), "")
                        .note())
                .isEmpty();
        assertThat(render("application/json", "[".repeat(1001) + "]".repeat(1001), "")
                        .note())
                .contains("1,000 levels");
        assertThat(render("text/xml", "<a>".repeat(1000) + "</a>".repeat(1000), "")
                        .note())
                .isEmpty();
        assertThat(render("text/xml", "<a>".repeat(1001) + "</a>".repeat(1001), "")
                        .note())
                .contains("1,000 levels");
        assertThat(text(render("", "\0\1AB", "")))
                .startsWith("00000000  00 01 41 42 ")
                .contains("..AB");
    }

    @Example
    void xmlIsIndentedOnlyBetweenTags() throws IOException {
        assertThat(
                        format(
                                Syntax.XML,
                                "<?xml version=\"1.0\"?><a x='>'><!-- <c> --><b/><p>one <i>two</i><u>3</u></p><s> </s><d><![CDATA[<]]></d></a>"))
                .isEqualTo("""
                <?xml version="1.0"?>
                <a x='>'>
                  <!-- <c> -->
                  <b/>
                  <p>one <i>two</i><u>3</u></p>
                  <s> </s>
                  <d><![CDATA[<]]></d>
                </a>""");
    }

    @Example
    void placeholdersStayWholeInARequestBody() {
        assertThat(TemplateFormatting.format("{\"qty\":{{qty}},{{k}}:[{{a}}.{{b}}],\"s\":\"{{ s }}\"}", Syntax.JSON, 2))
                .isEqualTo("{\n  \"qty\": {{qty}},\n  {{k}}: [\n    {{a}}.{{b}}\n  ],\n  \"s\": \"{{ s }}\"\n}");
        assertThatThrownBy(() -> TemplateFormatting.format("{\n\"a\" 1}", Syntax.JSON, 2))
                .hasMessageContaining("Line 2 is not valid JSON");
    }
}
