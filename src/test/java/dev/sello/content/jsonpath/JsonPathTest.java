package dev.sello.content.jsonpath;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.text.Json;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.testing.Texts;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonPathTest {
    private static final String DOCUMENT = """
        {"n":[0,1,2,3,4,5],"a-b":2.50,"big":[9007199254740993,0.10,0.2],"o":{"x":1,"y":"\\u00e9"},
         "a":[{"id":"1","k":"b"},{"id":2,"k":"Cc","tags":["x","y"]},{"id":1.0,"tags":[]}]}""";

    private static JsonValue json(String text) {
        return JsonValue.parse(text.getBytes(UTF_8)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
        $.n[-3:5] -> [3,4]
        $.n[1:-1] -> [1,2,3,4]
        $.n[0:6:2] -> [0,2,4]
        $.n[::-2] -> [5,3,1]
        $.n[-1] -> 5
        $.n[6] -> nothing
        $.o['x','y'] -> [1,"\\u00e9"]
        $.o[?@ == 'é'] -> ["\\u00e9"]
        $..id -> ["1",2,1.0]
        $.a[?(@.id==1)].id -> [1.0]
        $.a[?@.id==2].k -> ["Cc"]
        $.a[?(@.k=='z')] -> []
        $.a[?length(@.tags) == 2 || !@.tags].id -> ["1",2]
        $.a[?count(@.*) == 2 && value(@..k) == 'b'].id -> ["1"]
        $.a[?match(@.k, 'C.')].id -> [2]
        $.a[?search(@.k, 'c')].id -> [2]
        $.a[?search(@.k, '(?i)B')].id -> []
        $.big[?@ > 9007199254740992] -> [9007199254740993]
        $.a[?(@.k=='b')].length() -> 1
        $.a[?(@.k=='z')].length() -> 0
        $.a[*].tags.length() -> [2,0]
        $.a[?(@.tags.size() > 0)].id -> [2]
        $.a[?(@.k =~ /c+/i)].id -> [2]
        $.a[?(@.k in ['b', 'z'])].id -> ["1"]
        $.a[?(@.k NIN ['b'])].id -> [2,1.0]
        $.a[?(@.tags size 2)].id -> [2]
        $.a[?(@.tags empty true)].id -> [1.0]
        $.a[?(@.tags contains 'x' && @.tags anyof ['y'] && @.tags noneof [1])].id -> [2]
        $.a[?(@.tags subsetof ['x'])].id -> [1.0]
        $[?(@ == {'y': 'é', 'x': 1})].x -> [1]
        $.big.max() -> 9007199254740993
        $.big.min() -> 0.10
        $.big.sum() -> 9007199254740993.30
        $.n.avg() -> 2.5
        $.n[0,4].stddev() -> 2
        $..id.sum() -> 3.0
        $.max($.n, 3) -> 5
        $.o.keys() -> ["x","y"]
        $.n.last() -> 5
        $.n.index(2) -> 2
        $.a[1].tags.concat('!') -> "xy!"
        $.a[2].tags.append(1) -> [1]
        n.[1] -> 1
        $.a-b -> 2.50
        """)
    void selectsTheDocumentsOwnTokens(String path, String expected) {
        assertThat(JsonPath.parse(path)
                        .find(json(DOCUMENT))
                        .value()
                        .map(JsonValue::json)
                        .orElse("nothing"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
        $.n[0]] -> 7
        $.n[0 -> 6
        $.n.nope() -> 5
        $[?@.* == 1] -> 4
        $[?length(@)] -> 13
        $[?@ =~ /(/] -> 10
        $['a -> 5
        """)
    void refusesWithThePosition(String path, int position) {
        assertThatThrownBy(() -> JsonPath.parse(path))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("at character " + position + ".");
    }

    @Test
    void aListOfMatchesEqualsAListAndASingleMatchAlsoItsOwnValue() {
        assertThat(JsonPath.parse("$.a[?@.k=='z']").find(json(DOCUMENT)).sameAs(json("[]")))
                .isTrue();
        assertThat(JsonPath.parse("$.z").find(json(DOCUMENT)).sameAs(json("[]")))
                .isFalse();
        Matches one = JsonPath.parse("$..x").find(json("\uFEFF " + DOCUMENT));
        assertThat(Stream.of("1.00", "[1]", "\"1\"", "[]").map(text -> one.sameAs(json(text))))
                .containsExactly(true, true, false, false);
    }

    @Test
    void depthHasANamedLimitAndNeverOverflowsTheStack() {
        JsonValue deep = json("[".repeat(1000) + "1" + "]".repeat(1000));
        assertThat(JsonPath.parse("$..*").find(deep).all()).hasSize(1000);
        assertThat(deep.sameAs(json("[".repeat(1000) + "1.0" + "]".repeat(1000))))
                .isTrue();
        String deeper = "[".repeat(1001) + "]".repeat(1001);
        assertThatThrownBy(() -> json(deeper)).hasMessageContaining("limit of 1000 levels");
        assertThatThrownBy(() -> Json.parse(deeper, new Place("a.json", 0, 0)))
                .hasMessageContaining("limit of 200 levels");
        for (String opening : List.of("(", "length(", "@[?", "[", "@.sum(")) {
            assertThatThrownBy(() -> JsonPath.parse("$[?" + opening.repeat(10_000)))
                    .hasMessageContaining("less nesting");
        }
    }

    @Test
    void runawayWorkEndsWithItsCause() {
        JsonValue letters = json("[\"" + "a".repeat(200_000) + "\"]");
        assertThatThrownBy(() -> JsonPath.parse("$[?@ =~ /(.*a){20}b/]").find(letters, Duration.ZERO))
                .hasMessageContaining("took longer");
        assertThatThrownBy(() -> JsonPath.parse("$[?match(@, '(a|bc)*')]").find(letters))
                .hasMessageContaining("recurses too deeply");
        assertThatThrownBy(() -> JsonPath.parse("$.sum()").find(json("[1e999999999,1]")))
                .hasMessageContaining("10000 digits");
    }

    @Property(seed = "9", tries = 200)
    void thePathOfferedForAnyNameFindsItsValue(@ForAll("names") String name) {
        String document = "{" + JsonValue.ofText(name).json() + ":7}";
        String path = JsonLocation.at(Bytes.of(document.getBytes(UTF_8)), 0)
                .orElseThrow()
                .path();
        assertThat(JsonPath.parse(path).find(json(document)).value().map(JsonValue::json))
                .contains("7");
    }

    @Provide
    Arbitrary<String> names() {
        return Texts.awkward();
    }
}
