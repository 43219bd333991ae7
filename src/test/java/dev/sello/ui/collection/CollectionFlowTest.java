package dev.sello.ui.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.store.history.Entry;
import dev.sello.store.history.History;
import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.io.IOException;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class CollectionFlowTest extends WindowTest {
    @Test
    void theTreeFollowsTheDiskAndEveryFileOperationWorks() {
        request("10-b", "POST", "/b");
        request("2-a", "GET", "/a");
        request("node_modules/hidden", "GET", "/");
        write("3-bad.cartero", "oops");
        launch(project);
        find("Broken request 3-bad");
        assertThat(screen())
                .containsSubsequence("2-a", "3-bad", "10-b")
                .contains("POST")
                .doesNotContain("hidden");
        request("sub/arrived", "PUT", "/");
        click("Request arrived");
        chooseFromMenu("Request arrived", "Rename…");
        fill("New name", "renamed");
        press(KeyCode.ENTER);
        eventually(() -> assertThat(onFx(stage::getTitle)).isEqualTo("renamed – Sello"));
        eventually(() -> assertThat(find("Request renamed").getPseudoClassStates())
                .contains(PseudoClass.getPseudoClass("selected")));
        chooseFromMenu("Request renamed", "Duplicate");
        picked.add(project);
        chooseFromMenu("Request renamed copy", "Move to…");
        eventually(() -> assertThat(read("renamed copy.cartero")).contains("PUT"));
        eventually(() -> assertThat(screen()).containsSubsequence("10-b", "renamed copy", "sub"));
        chooseFromMenu("Request 10-b", "Delete");
        eventually(() -> assertThat(project.resolve("10-b.cartero")).doesNotExist());
        choose("More for this folder", "Deleted items…");
        click("Restore");
        eventually(() -> assertThat(read("10-b.cartero")).contains("POST"));
        click("Close");
        click("New request in this folder");
        type("2-a");
        press(KeyCode.ENTER);
        sees("something of that name is in the way");
        assertThat(read("2-a.cartero")).contains("/a");
    }

    @Test
    void quickOpenFindsContentAndRunsCommands() {
        request("a", "GET", "/one");
        request("b", "POST", "/two", "body = 'needle'");
        launch(project);
        sees("POST");
        shortcut(KeyCode.P);
        type("NEEDLE");
        press(KeyCode.ENTER);
        eventually(() -> assertThat(onFx(stage::getTitle)).isEqualTo("b – Sello"));
        shortcut(KeyCode.P);
        type(">send");
        press(KeyCode.ENTER);
        sees("200 OK");
    }

    @Test
    void aValueBecomesACaptureThatTheNextRequestUses() {
        server.on("/login", RawServer.json("{\"data\":{\"accessToken\":\"hunter2\"}}", "Set-Cookie: sid=1"));
        request("users/me", "GET", "/{{ACCESS_TOKEN}}");
        launch(project, request("login", "POST", "/login"));
        sendActive();
        sees("\"hunter2\"");
        chooseFromMenu(
                () -> find(node -> node instanceof Text text && text.getText().equals("\"hunter2\"")),
                "Capture this value…");
        click("Capture");
        requestTab("Checks");
        assertThat(valueOf("Value of capture 1")).isEqualTo("$.data.accessToken");
        fill("Expected status", "201");
        shortcut(KeyCode.S);
        sendActive();
        sees("1/2");
        click("Checks");
        find("Failed: status");
        click("Cookies");
        click("Change cookie sid");
        fill("Value", "edited");
        click("Save");
        click("Request me");
        eventually(() -> assertThat(valueOf("URL")).endsWith("{{ACCESS_TOKEN}}"));
        assertThat(sendActive().target()).isEqualTo("/hunter2");
        assertThat(server.last().header("Cookie")).isEqualTo("sid=edited");
        click("Cookies");
        find("Change cookie sid");
        click("Clear cookies");
        assertThat(sendActive().headers("Cookie")).isEmpty();
        click("Run the folder");
        sees("1 passed, 1 failed in", "status: expected 201, got 200");
        server.on("/login", RawServer.reply(201, "{\"data\":{\"accessToken\":\"t\"}}"));
        click("Run again");
        sees("2 passed, 0 failed in");
        click("Passed: login");
        press(KeyCode.ENTER);
        eventually(() -> assertThat(onFx(stage::getTitle)).isEqualTo("login – Sello"));
    }

    @Test
    void aRunCanBeStoppedAndTheExamplesRunGreen() {
        server.answer((arrived, socket) -> socket.getInputStream().read());
        Stream.of("a", "b", "c").forEach(name -> request(name, "GET", "/"));
        launch(project);
        click("Run the folder");
        eventually(() -> assertThat(server.all()).hasSize(1));
        click("Stop");
        sees("2 skipped");
        shortcut(KeyCode.W);
        click("Try the examples");
        find("Request 10-login");
        shortcut(KeyCode.R);
        sees("16 passed, 0 failed in");
    }

    @Test
    void theHistoryIsSearchedComparedSentAgainAndCleared() throws IOException {
        server.answer((arrived, socket) -> RawServer.json(
                        "{\"n\":" + server.all().size() + ",\"echo\":\"" + arrived.header("X-Key") + "\"}")
                .answer(arrived, socket));
        launch(request("r", "GET", "/path", "[headers]", "X-Key = { value = 'hunter2', secret = true }"));
        assertThat(root.resolve("sello/history.db")).doesNotExist();
        click("History pane");
        sendActive();
        find("Entry 1, r");
        sendActive();
        click("Entry 2, r");
        click("Compare");
        sees("-  \"n\": 1,\n+  \"n\": 2,");
        click("Close");
        click("Entry 1, r");
        click("Open");
        sees("\"echo\": \"••••••\"");
        click("Send again");
        find("Entry 3, Untitled");
        assertThat(server.last().header("X-Key")).isEqualTo("hunter2");
        fill("Search the history", "untitled PATH");
        eventually(() -> assertThat(visible()).noneMatch(node -> "Entry 1, r".equals(node.getAccessibleText())));
        click("Clear the history");
        click("Clear");
        sees("Nothing here yet.");
    }

    @Test
    void aSendJustBeforeQuittingIsInTheHistory() {
        launch(request("r", "GET", "/last"));
        sendActive();
        sees("200 OK");
        quit();
        try (History history = new History(folders())) {
            assertThat(history.search("last", "")).map(Entry::status).containsExactly(200);
        }
    }

    @Test
    void oauthIsSetUpInTheAuthTab() {
        server.on("/token", RawServer.json("{\"access_token\":\"issued\"}"));
        launch(request("r", "GET", "/api"));
        requestTab("Auth");
        choose("Auth type", "OAuth 2");
        fill("Token URL", server.url("/token"));
        shortcut(KeyCode.S);
        sendActive();
        eventually(() -> assertThat(server.last().header("Authorization")).isEqualTo("Bearer issued"));
        eventually(
                () -> assertThat(read("r.cartero")).contains("[oauth2]").doesNotContain("[authorization]", "issued"));
    }
}
