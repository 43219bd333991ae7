package dev.sello;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packaged launcher, as users run it. */
class LauncherIT extends Sandbox {
    private Path install(String folder) throws IOException {
        for (String file : List.of("bin/sello", "lib/sello.jar")) {
            Files.createDirectories(root.resolve(folder).resolve(file).getParent());
            Files.copy(
                    Path.of("target/sello", file),
                    root.resolve(folder).resolve(file),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        return root.resolve(folder);
    }

    private static List<Path> archives(Path app) throws IOException {
        try (Stream<Path> files = Files.walk(app)) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }

    @Test
    void itWorksThroughASymlinkUnderThePlainCLocaleAndLoadsNoJavaFx() throws Exception {
        Files.createSymbolicLink(
                project.resolve("link"), project.relativize(install("my app").resolve("bin/sello")));
        request("r", "GET", "/{{NAME}}");
        write("run.sh", "cp r.cartero é.cartero && exec ./link send é.cartero --var NAME=ñ");
        environment.putAll(
                Map.of("LANG", "C", "LC_ALL", "C", "SELLO_OPTS", "-Xmx64m -Xlog:class+load:file=classes.log"));
        assertThat(program("", "sh", "run.sh").succeeded().all()).isEqualTo("ok");
        assertThat(server.last().target()).isEqualTo("/%C3%B1");
        assertThat(read("classes.log"))
                .contains("dev.sello.http.Exchange")
                .doesNotContain("javafx.", "com.caoccao.javet");
        eventually(() -> assertThat(archives(root.resolve("my app"))).hasSize(1));
    }

    @Test
    void anArchiveThatNoLongerFitsIsReplaced() throws Exception {
        Path app = install("app");
        request("r", "GET", "/");
        String[] send = {app.resolve("bin/sello").toString(), "send", "r.cartero"};
        program("", send).succeeded();
        eventually(() -> assertThat(archives(app)).hasSize(1));
        assertThat(program("", send).all()).isEqualTo("ok");
        assertThat(archives(app)).hasSize(1);
        Files.setLastModifiedTime(app.resolve("lib/sello.jar"), FileTime.fromMillis(0));
        assertThat(program("", send).all()).isEqualTo("ok");
        assertThat(archives(app)).isEmpty();
    }

    @Test
    void bodiesLargerThanTheHeapStreamBothWays() throws Exception {
        Path upload = write("upload.bin", new byte[150_000_000]);
        server.answer((arrived, socket) -> RawServer.reply(200, arrived.body()).answer(arrived, socket));
        request("r", "PUT", "/", "[body]", "type = 'file'", "path = 'upload.bin'");
        environment.put("SELLO_OPTS", "-Xmx64m");
        program("", SELLO, "send", "r.cartero", "-o", "back.bin").succeeded();
        assertThat(Files.mismatch(upload, project.resolve("back.bin"))).isEqualTo(-1);
    }

    @Test
    void theJarHoldsWhatInternationalNamesNeed() throws Exception {
        write("r.cartero", "version = 1\nmethod = 'GET'\nurl = 'http://straße.localhost:" + server.port() + "/'\n");
        program("", SELLO, "send", "r.cartero").succeeded();
        assertThat(server.last().header("Host")).isEqualTo("xn--strae-oqa.localhost:" + server.port());
    }

    @Test
    void aScriptThatNeverEndsDoesNotOutliveAKilledSello() throws Exception {
        request(
                "r",
                "GET",
                "/",
                "[scripts]",
                "before = 'pm.sendRequest(\"" + server.url("/started") + "\", () => { for (;;); })'");
        Process sello = start(SELLO, "send", "r.cartero");
        eventually(() -> assertThat(server.all()).hasSize(1));
        List<ProcessHandle> children = sello.children()
                .filter(child -> child.info().commandLine().orElse("").contains("V8Main"))
                .toList();
        sello.destroyForcibly();
        assertThat(children).hasSize(1);
        eventually(() -> assertThat(children.get(0).info().commandLine()).isEmpty());
    }

    @Test
    void theJarHoldsWhatScriptsNeedAndNoLibraryPrintsAWarning() throws Exception {
        server.answer(RawServer.json("{\"id\":7}"));
        request("r", "GET", "/", "[scripts]", """
            after = '''
            console.log(require('crypto-js').MD5('a').toString(), require('lodash').sum([1, 2]), require('moment').utc(0).year());
            pm.test('fits', () => pm.response.to.have.jsonSchema({ required: ['id'] }).and.not.jsonSchema({ required: ['x'] }));
            '''""");
        assertThat(program("", SELLO, "run", "r.cartero").succeeded().all())
                .contains("0cc175b9c0f1b6a831c399e269772661 3 1970", "1 check")
                .doesNotContain("SLF4J");
    }

    @Test
    void aTrainedCacheThatDoesNotFitGivesWayToARecordedArchive() throws Exception {
        Path app = install("app");
        Files.writeString(Files.createDirectory(app.resolve("lib/trained")).resolve("terminal.aot"), "damaged");
        request("r", "GET", "/");
        String[] send = {app.resolve("bin/sello").toString(), "send", "r.cartero"};
        // Java 17 passes over the option and goes on sharing, where Java 25 stops.
        environment.put("JAVA_TOOL_OPTIONS", Runtime.version().feature() < 25 ? "-Xshare:off" : "");
        program("", send).succeeded();
        assertThat(app.resolve("lib/archives")).isDirectoryContaining("glob:**.unfit");
        environment.remove("JAVA_TOOL_OPTIONS");
        assertThat(program("", send).all()).isEqualTo("ok");
        eventually(() -> assertThat(archives(app)).hasSize(1));
    }
}
