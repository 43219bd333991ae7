package dev.sello.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Field;
import dev.sello.request.FolderKeys;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritanceTest extends Sandbox {
    @Test
    void aNearerFileWinsNameByName() {
        write(
                "sello.toml",
                "[variables]\nA = 'outer'\nB = 'outer'\n[headers]\nX-One = 'outer'\nX-Two = 'outer'\nX-Three = 'outer'\n[authorization]\ntype = 'bearer'\ntoken = '{{A}}'");
        write("in/sello.toml", "[variables]\nB = 'inner'\n[headers]\nx-two = 'inner'");
        request("in/r", "GET", "/{{A}}/{{B}}", "[headers]", "x-three = { value = '', active = false }");
        sello("send", "in/r.cartero").succeeded();
        assertThat(server.last().target()).isEqualTo("/outer/inner");
        assertThat(Stream.of("X-One", "X-Two", "X-Three", "Authorization").map(server.last()::header))
                .containsExactly("outer", "inner", "", "Bearer outer");
    }

    @Test
    void aSharedEnvironmentStandsBetweenItsOwnFileAndThePlainOne() {
        write(
                "sello.toml",
                "[variables]\nA = 'folder'\nB = 'folder'\nC = 'folder'\nD = 'folder'\n[environments.staging]\nA = 'shared'\nB = 'shared'");
        write(".env", "A=plain\nB=plain\nC=plain");
        write(".env.staging", "A=own");
        request("r", "GET", "/{{A}}/{{B}}/{{C}}/{{D}}");
        send("--env", "staging").succeeded();
        assertThat(server.last().target()).isEqualTo("/own/shared/plain/folder");
        send("--env", "staging", "--no-dotenv").succeeded();
        assertThat(server.last().target()).isEqualTo("/shared/shared/folder/folder");
    }

    @ParameterizedTest
    @CsvSource({"in/.git/HEAD, ''", "in/sello.toml, root = true"})
    void theSearchStops(String file, String text) {
        write("sello.toml", "[headers]\nX-Outer = '1'");
        write(file, text);
        request("in/r", "GET", "/");
        sello("send", "in/r.cartero").succeeded();
        assertThat(server.last().header("X-Outer")).isEmpty();
    }

    @Test
    void aBrokenFileStopsTheRequestsBelowItWithItsOwnPosition() {
        write("sello.toml", "version = 1\n[header]\nA = '1'");
        request("in/r", "GET", "/");
        assertThat(sello("send", "in/r.cartero").exits(2).err()).contains("sello.toml:2:1: Unknown key \"header\"");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void anEditTouchesOnlyItsOwnLines() {
        String text = "# The shop.\nversion = 1\n\n[environments.a] # first\nX = '1'\n";
        RequestDocument document = RequestDocument.read(write("sello.toml", text));
        assertThat(document.request().description()).isEqualTo("The shop.");
        Request edited = document.request()
                .withDescription("Two\n\nlines")
                .withOptions(RequestOptions.NONE
                        .with(RequestOption.TIMEOUT, List.of("1.5"))
                        .with(RequestOption.NEEDS, List.of("a.cartero")))
                .withFolder(new FolderKeys(true, Map.of("a", List.of(Field.of("X", "1")), "b.c", List.of())));
        document.with(edited).save(project.resolve("sello.toml"));
        assertThat(read("sello.toml"))
                .startsWith("# Two\n#\n# lines\nversion = 1\n")
                .contains("[environments.a] # first\nX = '1'\n", "timeout = 1.5");
        assertThat(RequestDocument.read(project.resolve("sello.toml")).request())
                .isEqualTo(edited);
    }

    /** Only root can give a file away, so for anyone else the owners are stated. */
    @Test
    void aFileOfAnotherUserIsSkippedWithAWarning() throws IOException {
        Path foreign = write("sello.toml", "[headers]\nX-Outer = '1'");
        Path own = write("in/sello.toml", "");
        Path request = request("in/r", "GET", "/");
        FolderFiles files = new FolderFiles(root, (file, other) -> !file.equals(foreign));
        if (System.getProperty("user.name").equals("root")) {
            Files.setOwner(
                    foreign,
                    foreign.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
            files = new FolderFiles(root);
        }
        Inheritance found = files.load(request.getParent(), request);
        assertThat(found.layers()).extracting(FolderLayer::file).containsExactly(own);
        assertThat(found.warnings()).extracting(Problem::place).containsExactly(Place.of(foreign));
    }
}
