package dev.sello.ui.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RunTabFlowTest extends WindowTest {
    @Test
    void showsEachResponseMaskedRunsTheFailuresAgainAndSavesAReport() throws IOException {
        server.on("/a", RawServer.json("{\"echo\":\"hunter2\",\"n\":41}"));
        server.on("/b", RawServer.reply(500, "broken"));
        request("a", "GET", "/a", "[headers]", "X-Key = { value = 'hunter2', secret = true }");
        request("b", "GET", "/b", "[expect]", "status = 200");
        launch(project);
        shortcut(KeyCode.R);
        sees("1 passed, 1 failed in", "Expected", "500 Internal Server Error");
        click("Passed: a");
        sees("\"n\": 41");
        assertThat(screen()).doesNotContain("hunter2");
        click("Sent");
        sees("GET ", "X-Key");
        assertThat(screen()).doesNotContain("hunter2");
        click("Failures");
        seesNo("200 · ");
        picked.add(root.resolve("report.xml"));
        choose("Save a report", "JUnit XML…");
        sees("Saved report.xml");
        assertThat(root.resolve("report.xml")).content().contains("tests=\"2\"", "failures=\"1\"");
        server.on("/b", RawServer.reply(200, "mended"));
        click("Run the failures");
        sees("1 passed, 0 failed in");
        assertThat(server.all()).extracting(RawServer.Arrived::target).containsExactly("/a", "/b", "/b");
        click("Passed: b");
        click("Open the request");
        eventually(() -> assertThat(onFx(stage::getTitle)).isEqualTo("b – Sello"));
    }

    @Test
    void goesOnBehindOtherTabsStopsOnEscapeOrCloseAndIsNotRestored() {
        CountDownLatch hungUp = new CountDownLatch(2);
        server.answer((arrived, socket) -> {
            socket.getInputStream().read();
            hungUp.countDown();
        });
        Path first = request("a", "GET", "/a");
        request("b", "GET", "/b");
        launch(project, first);
        shortcut(KeyCode.R);
        eventually(() -> assertThat(server.all()).hasSize(1));
        shortcut(KeyCode.ENTER);
        press(KeyCode.CONTROL, KeyCode.TAB);
        fill("URL", "/edited");
        press(KeyCode.ESCAPE);
        press(KeyCode.CONTROL, KeyCode.TAB);
        find("Stop");
        press(KeyCode.ESCAPE);
        sees("1 skipped");
        click("Run again");
        sees("without the edits in your tabs");
        eventually(() -> assertThat(server.all()).hasSize(2));
        shortcut(KeyCode.W);
        eventually(() -> assertThat(hungUp.getCount()).isZero());
        assertThat(valueOf("URL")).isEqualTo("/edited");
        shortcut(KeyCode.R);
        find("Stop");
        quit();
        launch();
        assertThat(valueOf("URL")).isEqualTo("/edited");
        seesNo("Run " + project.getFileName());
    }

    @Test
    void followsItsChoicesAndRefusesABadOne() throws IOException {
        request("a", "GET", "/a");
        launch(project);
        shortcut(KeyCode.R);
        sees("1 passed, 0 failed in");
        fill("Repeat", "lots");
        press(KeyCode.ENTER);
        sees("Repeat must be a whole number");
        request("a", "GET", "/a/{{id}}");
        picked.add(Files.writeString(root.resolve("rows.csv"), "id\n7\n8\n"));
        click("Data file");
        fill("Repeat", "2");
        fill("Parallel", "2");
        click("Run again");
        sees("4 passed, 0 failed in");
        assertThat(server.all())
                .extracting(RawServer.Arrived::target)
                .containsExactlyInAnyOrder("/a", "/a/7", "/a/7", "/a/8", "/a/8");
        click("Times");
        sees("p95");
        find("Times of a");
    }

    @Test
    void keepsWhatScriptsPrintWithItsRequest() {
        request("a", "GET", "/a", "[scripts]", "after = 'console.log(\"from a\")'");
        request("b", "GET", "/b", "[scripts]", "after = 'console.log(\"from b\")'");
        launch(project);
        shortcut(KeyCode.R);
        click("Run");
        sees("2 passed, 0 failed in");
        click("Passed: b");
        click("Console");
        sees("from b");
        seesNo("from a");
    }

    @Test
    void listsTheOperationsThatWereNotCalled() {
        write(
                "api.yaml",
                "openapi: 3.0.0\ninfo: {title: t, version: '1'}\npaths:\n  /a: {get: {responses: {'200': {description: x}}}}\n  /b: {get: {responses: {'200': {description: x}}}}\n");
        request("a", "GET", "/a", "[options]", "openapi = 'api.yaml'");
        launch(project);
        shortcut(KeyCode.R);
        click("Coverage");
        sees("1 of 2 operations called");
        find("Not called: GET /b");
        find("Called: GET /a");
    }
}
