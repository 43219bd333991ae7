package dev.sello.transfer.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void anEnvironmentAloneIsMergedIntoTheSettings() {
        String mine = "# Mine\nversion = 1\n\n[environments.dev]\nkept   = 'a' # why\n";
        write("out/sello.toml", mine);
        importText("auto", "{\"name\": \"Dev\", \"values\": [{\"key\": \"base\", \"value\": \"{{kept}}/b\"}]}");
        assertThat(read("out/sello.toml")).startsWith(mine).contains("{{kept}}/b");
        write("source", "{\"name\": \"Dev\", \"values\": [{\"key\": \"kept\", \"value\": \"other\"}]}");
        assertThat(sello("import", "auto", "source", "-o", "out").exits(2).err())
                .contains("sello.toml", "--force");
    }

    @Test
    void settingsThatAreThereAreShutOutOrNamed() {
        write("sello.toml", "version = 1\n[headers]\nX-Outer = \"1\"\n");
        assertThat(importText("auto", "curl " + server.url("/a"))).contains("root = true");
        assertThat(run()).containsExactly("GET /a [] ");
        assertThat(importText("auto", "curl " + server.url("/b"))).contains("applies to the imported requests");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 12, 80})
    void pathsAreShortAndNotesAreCounted(int depth) {
        Batch batch = new Batch();
        Batch.Folder folder = batch.root;
        for (int i = 0; i < depth + 5; i++) {
            batch.add(folder, "r".repeat(90), Request.of("GET", "http://h/"));
            batch.note("n" + i, "lost.");
            folder = i < depth ? new Batch.Folder(folder, "f".repeat(90)) : folder;
        }
        ImportPlan plan = new ImportPlan(batch, project);
        assertThat(plan.files())
                .hasSize(depth + 5)
                .allMatch(file -> file.toString().length() <= 150);
        assertThat(plan.notes()).containsExactly((depth + 5) + " places, such as n0, n1, n2: lost.");
    }
}
