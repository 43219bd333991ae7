package dev.sello.transfer.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.content.Job;
import dev.sello.transfer.importer.ImportTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;

class SyncTest extends ImportTest {
    private static final String API = """
            openapi: 3.0.3
            servers: [{url: 'http://localhost:1/v1'}]
            security: [{key: []}]
            components: {securitySchemes: {key: {type: http, scheme: bearer}}}
            tags: [{name: toys, description: Things to chew}]
            paths:
              /pets:
                get: {operationId: list, tags: [pets], parameters: [{name: limit, in: query, required: true, example: 5}, {name: sort, in: query}]}
              /pets/{id}:
                get: {operationId: show, tags: [pets], parameters: [{name: id, in: path, example: 7}]}
            """;
    private static final String MORE = API.replace(
                    "{name: sort, in: query}",
                    "{name: sort, in: query}, {name: page, in: query, required: true, example: 2}, {name: X-Trace, in: header}")
            + "  /pets/new:\n    post: {operationId: add, tags: [pets]}\n  /toys:\n    get: {operationId: toys, tags: [toys], security: []}\n";

    private Result sync(String document, String... flags) {
        write("source", document);
        return sello(Stream.concat(Stream.of("sync", "source", "-o", "out"), Stream.of(flags))
                .toArray(String[]::new));
    }

    private Map<Path, String> files() throws IOException {
        try (Stream<Path> all = Files.walk(project.resolve("out"))) {
            return all.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(file -> file, file -> read(file.toString())));
        }
    }

    private List<String> sent() {
        return run("--var", "baseUrl=" + server.url(""), "--var", "TOKEN=t");
    }

    @Test
    void anUnchangedDocumentAndACheckChangeNoByte() throws IOException {
        importText("openapi", API);
        Map<Path, String> before = files();
        assertThat(sync(API).succeeded().all()).isEqualTo("Up to date.\n");
        sync(API, "--check").succeeded();
        assertThat(sync(MORE, "--check").exits(1).all()).contains("2 added, 1 changed", "gains query page");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void editsRenamesAndMovesSurvive() throws IOException {
        importText("openapi", API);
        Files.move(project.resolve("out/pets"), project.resolve("out/animals"));
        String mine = read("out/animals/01-list.cartero").replace("/pets?limit=5\"", "/beta/pets?mine=1\" # why")
                + "\n[expect]\nstatus = 200\n";
        Files.delete(project.resolve("out/animals/01-list.cartero"));
        write("out/animals/00-all.cartero", mine.replace("\n", "\r\n"));
        sync(MORE).succeeded();
        assertThat(read("out/animals/00-all.cartero"))
                .contains("# why\r\n", "[expect]\r\nstatus = 200", "X-Trace")
                .doesNotContainPattern("[^\r]\n");
        assertThat(project.resolve("out/animals/03-add.cartero")).content().doesNotContain("TOKEN", "localhost");
        assertThat(read("out/01-toys/sello.toml")).startsWith("# Things to chew");
        assertThat(sent())
                .containsExactly(
                        "GET /toys [] ",
                        "GET /beta/pets?mine=1&page=2 [authorization=Bearer t] ",
                        "GET /pets/7 [authorization=Bearer t] ",
                        "POST /pets/new [authorization=Bearer t] ");
        sync(MORE, "--check").succeeded();
    }

    @Test
    void aRemovedOperationIsListedAndKept() {
        importText("openapi", MORE);
        sync(API, "--check").exits(1);
        assertThat(sync(API).succeeded().out())
                .containsPattern("removed .*GET /toys")
                .contains("no longer has query page");
        assertThat(sync(API, "--check").succeeded().out()).contains("GET /toys");
        assertThat(sent()).hasSize(4).anyMatch(line -> line.contains("page=2"));
        assertThat(sync(MORE).succeeded().all())
                .contains("back in the document")
                .doesNotContain("added");
    }

    @Test
    void aMovedOperationKeepsItsRequestAndValue() {
        importText("openapi", API);
        write("out/pets/02-show.cartero", read("out/pets/02-show.cartero").replace("\"7\"", "\"42\""));
        assertThat(sync(API.replace("/pets/{id}", "/animals/{pet}").replace("name: id", "name: pet"))
                        .succeeded()
                        .all())
                .contains("was GET /pets/{id}", "Synced: 1 changed.");
        assertThat(sent()).hasSize(2).last().asString().startsWith("GET /animals/42 ");
    }

    @Test
    void requestsWithoutANoteAreMatchedByMethodAndPath() throws IOException {
        String base = "[variables]\nbaseUrl = 'http://localhost:2'";
        request("out/a/list", "GET", "{{baseUrl}}/pets?limit=9", base, "[inactive-params]\nsort = 'x'");
        request("out/a/one", "GET", "{{baseUrl}}/pets/12", base);
        Map<Path, String> before = files();
        sync(API).succeeded();
        assertThat(files()).isEqualTo(before);
        request("out/a/old", "GET", "{{baseUrl}}/old", base);
        assertThat(sync(MORE).succeeded().err()).contains("2 added, 1 changed, 1 removed");
        assertThat(read("out/a/list.cartero")).contains("limit=9&page=2");
        assertThat(read("out/a/01-add.cartero")).contains("http://localhost:2", "{{TOKEN}}");
        sync(MORE, "--check").succeeded();
    }

    @Test
    void aFileThatChangesAfterThePreviewUndoesEverything() throws IOException {
        importText("openapi", API);
        SyncPlan plan = SyncPlan.of(write("source", MORE), project.resolve("out"), root, new Job());
        write("out/pets/01-list.cartero", "# mine\n" + read("out/pets/01-list.cartero"));
        Map<Path, String> before = files();
        assertThatThrownBy(() -> plan.write(new Job())).hasMessageContaining("has changed");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void aBrokenRequestStopsTheSyncWithItsPlace() throws IOException {
        importText("openapi", API);
        write("out/bad.cartero", "version = 1\n[sync]\noperation = 'GET'\n");
        Map<Path, String> before = files();
        assertThat(sync(MORE).exits(2).err()).contains("bad.cartero:3:1", "a method and a path");
        assertThat(files()).isEqualTo(before);
    }
}
