package dev.sello.secrets.dotenv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sello.problem.Problem;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EnvDocumentTest extends Sandbox {
    static Stream<Arguments> cases() throws IOException {
        JsonNode all = new ObjectMapper().readTree(EnvDocumentTest.class.getResourceAsStream("/cases/dotenv.json"));
        return StreamSupport.stream(all.spliterator(), false)
                .map(one -> Arguments.of(one.get("name").asText(), one));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void eachCaseGivesItsValuesAndWarnings(String name, JsonNode example) {
        byte[] bytes = example.has("text")
                ? example.get("text").asText().getBytes(UTF_8)
                : Base64.getDecoder().decode(example.get("base64").asText());
        EnvDocument document = EnvDocument.read(write(".env", bytes));
        EnvVariables variables = new EnvVariables(List.of(document), Map.of());
        Map<String, String> values = variables.names().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> variables.storedValue(variables.find(key).orElseThrow())));
        assertThat(values).isEqualTo(new ObjectMapper().convertValue(example.get("expected"), Map.class));
        assertThat(variables.warnings().stream().map(warning -> warning.place().line()))
                .containsExactlyElementsOf(
                        StreamSupport.stream(example.path("warnLines").spliterator(), false)
                                .map(JsonNode::asInt)
                                .toList());
        assertThat(document.source()
                        .withText(document.lines().stream().map(EnvLine::raw).collect(joining()))
                        .bytes())
                .isEqualTo(bytes);
    }

    @Test
    void differencesFromDotenvJavaAreNamedWithoutValues() {
        EnvDocument document = EnvDocument.read(write("x.env/.env", "SAME=1\nCUT=pa#ss\nQUOTED='hunter2'\n"));
        assertThat(JvmReading.differences(document, Map.of()))
                .map(Problem::message)
                .containsExactly(
                        "dotenv-java reads a different value for CUT.",
                        "dotenv-java reads a different value for QUOTED.");
        List<Problem> refused =
                JvmReading.differences(EnvDocument.read(write(".env", "export A=hunter2\nB=2\n")), Map.of());
        assertThat(refused)
                .map(Problem::describe)
                .hasSize(2)
                .noneMatch(text -> text.contains("hunter2"))
                .first()
                .asString()
                .contains("refuses this file");
    }

    @Test
    void theSizeLimitIsExact() {
        assertThat(EnvDocument.read(write(".env", "A=" + "x".repeat((4 << 20) - 2)))
                        .entries())
                .hasSize(1);
        assertThatThrownBy(() -> EnvDocument.read(write(".env", "A=" + "x".repeat((4 << 20) - 1))))
                .hasMessageContaining("limit of 4 MiB");
    }
}
