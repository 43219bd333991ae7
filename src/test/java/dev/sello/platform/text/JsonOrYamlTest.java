package dev.sello.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JsonOrYamlTest {
    @Test
    void aYamlFileMayStartWithABrace() {
        assertThat(JsonOrYaml.parse("{name: Ada, tags: [a]}", Place.of(Path.of("api.YAML")))
                        .text("name"))
                .isEqualTo("Ada");
    }

    @Test
    void aJsonFileIsNeverReadAsYaml() {
        assertThatThrownBy(() -> JsonOrYaml.parse("{name: Ada}", Place.of(Path.of("api.json"))))
                .isInstanceOf(Failure.class);
    }
}
