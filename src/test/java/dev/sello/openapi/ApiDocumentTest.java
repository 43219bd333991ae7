package dev.sello.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.text.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiDocumentTest {
    @TempDir
    Path temporary;

    private Path write(String name, String text) throws IOException {
        Path file = temporary.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    void bundlesOtherFilesWithTheirCycles() throws IOException {
        write("api/paths/my pets.yml", "list:\n  operationId: listPets\n  x-model: {$ref: '../pet.json#/Pet'}\n");
        write(
                "api/pet.json",
                "{\"Pet\": {\"title\": \"pet\", \"parent\": {\"$ref\": \"#/Pet\"}, \"api\": {\"$ref\": \"api.yaml#/info\"}}}");
        ApiDocument document = ApiDocument.read(
                write(
                        "api/api.yaml",
                        "openapi: 3.1.0\ninfo: {title: Shop}\npaths:\n  /pets:\n    get: {$ref: 'paths/my%20pets.yml#/list'}\n"));
        Operation operation = document.operations().get(0);
        Tree pet = document.resolve(operation.definition().get("x-model"));
        assertThat(operation.label() + " " + operation.id()).isEqualTo("GET /pets listPets");
        assertThat(document.at(operation.pointer())).isEqualTo(operation.definition());
        assertThat(document.resolve(pet.get("parent")).text("title")).isEqualTo("pet");
        assertThat(document.resolve(pet.get("api")).text("title")).isEqualTo("Shop");
        assertThat(document.notes()).isEmpty();
    }

    @Test
    void followsNothingOutsideItsFolderOrRepository() throws IOException {
        Files.createDirectories(temporary.resolve("api"));
        Files.createSymbolicLink(temporary.resolve("api/link.yaml"), write("outside.yaml", "title: private"));
        write("api/.env", "private");
        Path file = write(
                "api/api.yaml",
                "swagger: '2.0'\nx: [$ref: ../outside.yaml, $ref: link.yaml, $ref: .env, $ref: gone.yaml, $ref: 'http://127.0.0.1:1/a.json']");
        ApiDocument document = ApiDocument.read(file);
        assertThat(document.notes()).hasSize(5);
        assertThat(document.root().text()).doesNotContain("private");
        Files.createDirectory(temporary.resolve(".git"));
        assertThat(ApiDocument.read(file).notes()).hasSize(3);
    }
}
