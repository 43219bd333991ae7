package dev.sello.transfer.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportPlanTest extends ImportTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "postman | {\"item\": [\\n{,]} | :2:2:",
                "openapi | openapi: 3\\npaths: [a\\nb: | :3:",
                "bruno | meta {\\n  a: 1\\n}\\nget { | :4:1:",
                "http | GET http://h\\n{\"a\" 1} | :2:1:",
                "openapi | a: &a [*a] | nesting"
            })
    void aBrokenSourceGivesItsPositionAndWritesNothing(String format, String text, String position) {
        write("source", text.replace("\\n", "\n"));
        assertThat(sello("import", format, "source", "-o", "out").exits(2).err())
                .contains("source", position);
        assertThat(project.resolve("out")).doesNotExist();
    }

    @Test
    void aLegacyEncodingIsReadWithAWarning() {
        write("old.http", "POST http://h/\n\ncafé".getBytes(ISO_8859_1));
        assertThat(sello("import", "http", "old.http", "-o", "out").succeeded().err())
                .contains("old.http:3:4: The file is not UTF-8");
    }

    @Test
    void aFailureHalfwayTakesEverythingBack() throws IOException {
        write("out/02-Form.cartero", "mine");
        Files.createSymbolicLink(project.resolve("out/03-etc-passwd.cartero"), write("outside", "kept"));
        sello("import", "postman", SAMPLES.resolve("postman").toString(), "-o", "out", "--force")
                .exits(2);
        assertThat(project.resolve("out").toFile().list()).hasSize(2);
        assertThat(read("out/02-Form.cartero") + read("outside")).isEqualTo("minekept");
    }
}
