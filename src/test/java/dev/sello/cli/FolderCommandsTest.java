package dev.sello.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;

class FolderCommandsTest extends Sandbox {
    @Test
    void checkReportsAFolderFaultOnceAtItsLine() {
        write("sello.toml", "[headers]\nFine = '1'\n'Bad Name' = '1'");
        request("a", "GET", "/");
        request("in/b", "GET", "/");
        Result result = sello("check", ".").exits(2);
        assertThat(result.err()).containsOnlyOnce("is not valid").contains("sello.toml:3:1");
        assertThat(result.out()).contains("3 files checked, 1 with errors");
        assertThat(sello("check", "sello.toml").exits(2).out()).contains("1 file checked, 1 with errors");
        assertThat(sello("send", "a.cartero").exits(2).err()).contains("sello.toml:3:1");
    }

    @Test
    void checkFindsNeedsThatCannotBeMet() {
        write("in/sello.toml", "[options]\nneeds = ['gone.cartero']");
        request("in/r", "GET", "/");
        request("a", "GET", "/", "[options]", "needs = ['b.cartero']");
        request("b", "GET", "/", "[options]", "needs = ['a.cartero']");
        assertThat(sello("check", ".").exits(2).err())
                .contains("sello.toml:2:1: The needed request gone.cartero", "b.cartero:5:1")
                .containsOnlyOnce("a -> b -> a");
        request("out/r", "GET", "/", "[options]", "needs = ['../a.cartero']");
        assertThat(sello("check", "out").exits(2).err()).contains("r.cartero:5:1", "is outside");
    }

    @Test
    void checkSaysWhatCarteroWouldMiss() {
        write(
                "sello.toml",
                "[variables]\nA = '1'\n[headers]\nX-One = '1'\n[authorization]\ntype = 'bearer'\ntoken = 'hunter2'");
        request("r", "GET", "/{{A}}");
        assertThat(sello("check", "--cartero", ".").all())
                .contains(
                        "misses the header \"X-One\"",
                        "misses the auth",
                        "misses the variable A",
                        "treat 1 file differently")
                .doesNotContain("hunter2");
    }

    @Test
    void settingsAreNotARequest() {
        write("sello.toml", "");
        assertThat(sello("send", "sello.toml").exits(2).err()).contains("is not a request");
    }

    @Test
    void anExportInheritsAndHidesSecrets() {
        write(
                "sello.toml",
                "[environments.a]\nPASSWORD = 'marker-one'\n[headers]\nX-One = 'shared'\nX-Two = '{{PASSWORD}}'\n[authorization]\ntype = 'bearer'\ntoken = 'marker-two'");
        request("r", "GET", "/");
        assertThat(sello("export", "curl", "r.cartero", "--env", "a")
                        .succeeded()
                        .out())
                .contains("X-One: shared", "Bearer", "PASSWORD")
                .doesNotContain("marker-");
    }

    @Test
    void aReportHidesTheEchoOfAnUnusedSecret() {
        write("sello.toml", "[environments.a]\nPASSWORD = 'marker-one'");
        request("r", "GET", "/", "[expect]", "json = { '$.echo' = 'other' }");
        server.answer(RawServer.json("{\"echo\":\"seen marker-one\"}"));
        assertThat(sello("run", ".").all()).contains("seen ").doesNotContain("marker-one");
    }

    @Test
    void anUndefinedVariablePointsAtTheSettingsAndTheirEnvironments() {
        write("sello.toml", "[headers]\nX-One = '{{A}}'\n[environments.staging]\nA = '1'");
        request("r", "GET", "/");
        assertThat(send().exits(2).err()).contains("sello.toml:2:10", "an environment that does: staging");
        assertThat(send("--env", "stagin").exits(2).err()).contains("Choose from staging");
    }

    @Test
    void anUploadStaysInsideTheOutermostSettings() {
        write("api/sello.toml", "");
        write("api/data.txt", "shared");
        write("private.txt", "private");
        request("api/in/r", "PUT", "/", "body = { type = 'file', path = '../data.txt' }");
        sello("check", "api").succeeded();
        sello("send", "api/in/r.cartero").succeeded();
        request("api/in/r", "PUT", "/", "body = { type = 'file', path = '../../private.txt' }");
        sello("check", "api").exits(2);
        assertThat(sello("send", "api/in/r.cartero").exits(2).err()).contains("outermost sello.toml");
        assertThat(server.all()).hasSize(1);
    }

    @Test
    void envListShowsSharedVariablesInTheOrderOfASend() throws IOException {
        write("sello.toml", "[variables]\nA = 'folder'\nB = 'folder'\n[environments.staging]\nA = 'shared'");
        assertThat(sello("env", "list").succeeded().out()).contains("sello.toml:2", "sello.toml:3");
        write(".env", "A=plain\nB=plain");
        assertThat(sello("env", "list", "--env", "staging", "--reveal")
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly("A=shared", "B=plain");
        JsonNode first =
                sello("env", "list", "--env", "staging", "--json").json().get(0);
        assertThat(first.get("line").asInt()).isEqualTo(5);
        assertThat(first.get("overrides").toString()).isEqualTo("[\"project/sello.toml\",\".env\"]");
    }

    @Test
    void anEarlierCopyOfTheDemoKeepsItsEditsAndWorks() throws IOException {
        Path examples = folders().data().resolve("examples");
        String old =
                "# Mine.\nversion = 1\nurl = '{{API}}/echo?mine'\nmethod = 'GET'\n[variables]\nAPI = 'http://127.0.0.1:1'\n";
        Path kept = write(examples.resolve("01-list-stamps.cartero").toString(), old);
        Path retired = write(examples.resolve("11-my-albums.cartero").toString(), old);
        assertThat(sello("demo").succeeded().out()).contains("/echo?mine");
        assertThat(List.of(Files.readString(kept), Files.readString(retired)))
                .allSatisfy(text -> assertThat(text).startsWith("# Mine.").doesNotContain("127.0.0.1:1'"));
        sello("check", examples.toString()).succeeded();
    }
}
