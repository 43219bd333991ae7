package dev.sello.content.jsonpath;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.bytes.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTargetTest {
    private static final String JSON = "{ \"items\": [1.50, {\"a b\": \"x\"}, []  ], \"ok\": true}";

    private static JsonTarget at(String text) {
        return JsonTarget.at(Bytes.of(JSON.getBytes(UTF_8)), JSON.indexOf(text)).orElseThrow();
    }

    @Test
    void findsValuesOfEveryType() {
        JsonTarget items = new JsonTarget("$.items", "items", JsonValue.Type.ARRAY, "", 3);
        assertThat(List.of(at("items"), at("], \"ok"))).containsOnly(items);
        assertThat(at("{ ")).isEqualTo(new JsonTarget("$", "value", JsonValue.Type.OBJECT, "", 2));
        assertThat(at("50")).isEqualTo(new JsonTarget("$.items[0]", "value", JsonValue.Type.NUMBER, "1.50", 0));
        assertThat(at("a b")).isEqualTo(new JsonTarget("$.items[1]['a b']", "a b", JsonValue.Type.STRING, "\"x\"", 0));
        assertThat(at("ok").type()).isEqualTo(JsonValue.Type.BOOLEAN);
    }
}
