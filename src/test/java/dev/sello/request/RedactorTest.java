package dev.sello.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Texts;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class RedactorTest {
    private static final List<UnaryOperator<String>> ESCAPES = List.of(
            JsonText::escape,
            JsonText::escapeToAscii,
            text -> JsonText.escape(text).replace("&", "\\u0026").replace("/", "\\/"),
            Percent::component,
            Percent::form,
            text -> text.replace("%", "%25").replace("&", "%26").replace("a", "%61"),
            text -> text.replace("&", "&amp;").replace("\"", "&#34;").replace("'", "&#x27;"));

    @Example
    void aSecretIsHiddenInEveryEncoding() {
        Redactor redactor = new Redactor(Map.of("p@ss \"wörd\"", "{{P}}", "1", "{{N}}"));
        assertThat(
                        redactor.redact(
                                "p@ss \"wörd\" p%40ss%20%22w%C3%B6rd%22 p%40ss+%22w%C3%B6rd%22 p@ss \\\"w\\u00f6rd\\\" cEBzcyAid8O2cmQi 1 100"))
                .isEqualTo("{{P}} {{P}} {{P}} {{P}} {{P}} {{N}} 100");
    }

    @Property(seed = "11")
    void layersOfEscapesHideNothingFromIt(
            @ForAll("awkward") String middle, @ForAll @Size(max = 4) List<@IntRange(max = 6) Integer> layers) {
        String secret = "k3y" + middle + "9x7q";
        String echo = secret;
        for (int layer : layers) {
            echo = ESCAPES.get(layer).apply(echo);
        }
        assertThat(new Redactor(Map.of(secret, "{{S}}")).redactAnswer("<" + echo + ">"))
                .isEqualTo("<{{S}}>");
    }

    @Provide
    Arbitrary<String> awkward() {
        return Texts.awkward();
    }

    @Example
    void aSecretIsFoundAnywhereInBase64AndWhenReadAsLatin1() {
        Redactor redactor = new Redactor(Map.of("wörd-9x7q", "{{S}}"));
        assertThat(Stream.of("a:", "ab:", "abc:")
                        .map(user -> Base64.getEncoder().encodeToString((user + "wörd-9x7q!").getBytes(UTF_8)))
                        .map(redactor::redactAnswer))
                .containsExactly("YTp{{S}}IQ==", "YWI6{{S}}SE=", "YWJjOn{{S}}Eh");
        assertThat(redactor.redactAnswer("wÃ¶rd-9x7q")).isEqualTo("{{S}}");
    }

    @Example
    void aShortValueIsLeftInAServersText() {
        Redactor redactor = new Redactor(Map.of("7", "{{ID}}", "4711", "{{PIN}}"));
        assertThat(redactor.redactAnswer("7 of 4711, not 47110")).isEqualTo("7 of {{PIN}}, not 47110");
    }
}
