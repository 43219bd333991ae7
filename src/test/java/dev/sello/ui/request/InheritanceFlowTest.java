package dev.sello.ui.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class InheritanceFlowTest extends WindowTest {
    private void save(String file, String... expected) {
        shortcut(KeyCode.S);
        eventually(() -> assertThat(read(file)).contains(expected));
    }

    @Test
    void inheritedHeadersAndChecksAreOverriddenOrSwitchedOff() {
        write(
                "sello.toml",
                "[headers]\nAccept = 'text/csv'\nX-Team = 'red'\nX-Api-Key = 'k-marker-1'\n[expect]\nstatus = 201\n");
        launch(request("r", "GET", "/"));
        requestTab("Headers");
        sees("Inherited from project", "text/csv", "X-Api-Key");
        assertThat(screen()).doesNotContain("k-marker-1", "*/*");
        click("Override X-Team");
        fill("Value of header 1", "blue");
        click("Use inherited X-Api-Key");
        RawServer.Arrived sent = sendActive();
        assertThat(List.of(sent.header("Accept"), sent.header("X-Team"), sent.header("X-Api-Key")))
                .containsExactly("text/csv", "blue", "");
        requestTab("Checks");
        click("Override Status");
        assertThat(valueOf("Expected status")).isEqualTo("201");
        save("r.cartero", "blue", "X-Api-Key", "201");
        assertThat(read("r.cartero")).doesNotContain("k-marker-1", "text/csv");
        requestTab("Headers");
        click("Open project/sello.toml");
        eventually(() -> assertThat(onFx(stage::getTitle)).startsWith("project"));
        requestTab("Headers");
        assertThat(valueOf("Value of header 1")).isEqualTo("text/csv");
        assertThat(screen()).doesNotContain("Inherited from");
        requestTab("Checks");
        sees("Expect that");
        assertThat(screen()).doesNotContain("Capture as a variable", "Inherited from");
    }

    @Test
    void authIsInheritedOverriddenAndSwitchedOff() {
        write("sello.toml", "[authorization]\ntype = 'bearer'\ntoken = 't-marker-1'\n");
        launch(request("r", "GET", "/"));
        requestTab("Auth");
        sees("Inherited from project");
        assertThat(screen()).doesNotContain("t-marker-1");
        assertThat(sendActive().header("Authorization")).isEqualTo("Bearer t-marker-1");
        click("Switch off");
        sees("This request sends no credentials.");
        assertThat(sendActive().headers("Authorization")).isEmpty();
        click("Inherit from project");
        click("Override");
        fill("Token", "mine");
        assertThat(sendActive().header("Authorization")).isEqualTo("Bearer mine");

        write("sello.toml", "version = 1\n[headers\n");
        sees("project/sello.toml, line 2:");
    }

    @Test
    void variablesShowTheirSourcesAndCapturesAreCleared() {
        write(
                "sello.toml",
                "[variables]\nID = 'folder'\nSIZE = 'large'\nAPI_KEY = 'k-marker-1'\n"
                        + IntStream.range(0, 500)
                                .mapToObj(i -> "V" + i + " = 'x'\n")
                                .collect(Collectors.joining()));
        server.answer(RawServer.json("{\"id\":4711,\"token\":\"t-marker-123456\"}"));
        launch(request(
                "r", "GET", "/{{ID}}/{{SIZE}}", "[capture]", "ID = { json = '$.id' }", "TOKEN = { json = '$.token' }"));
        requestTab("Variables");
        sees("large", "Show more (473 hidden)");
        assertThat(screen()).doesNotContain("k-marker-1", "V499");
        click("Override SIZE");
        fill("Value of variable 1", "small");
        assertThat(sendActive().target()).isEqualTo("/folder/small");
        sees("Captured", "overrides project/sello.toml");
        find("The value comes from a capture");
        find("Reveal TOKEN");
        click("Clear ID");
        seesNo("overrides project/sello.toml");
        click("Clear captures");
        seesNo("Captured");
        fill("Filter variables", "v499");
        sees("V499");
        assertThat(sendActive().target()).isEqualTo("/folder/small");
    }

    @Test
    void aVariableInThePathIsARowInParams() {
        write("sello.toml", "[variables]\nBASE = '" + server.url("") + "'\nshop = 'main'\n");
        launch(request("r", "GET", "{{BASE}}/{{shop}}/{{id}}"));
        eventually(() -> assertThat(((TextField) find("Path variable shop")).getPromptText())
                .isEqualTo("From project/sello.toml"));
        fill("Path variable id", "7");
        fill("Path variable shop", "x");
        assertThat(sendActive().target()).isEqualTo("/x/7");
        click("Path variable shop");
        shortcut(KeyCode.A);
        press(KeyCode.BACK_SPACE);
        assertThat(sendActive().target()).isEqualTo("/main/7");
        save("r.cartero", "[variables]", "id = ");
        assertThat(read("r.cartero")).doesNotContain("shop =");
    }

    @Test
    void onlyThePathHasPathRows() {
        assertThat(PathRows.names("{{BASE}}/a/{{id}}/{{id}}.{{ext}}?q={{q}}#{{f}}"))
                .containsExactly("id", "ext");
        assertThat(PathRows.names("{{scheme}}://{{host}}:{{port}}/{{a}}/{{$uuid}}/{{!b}}"))
                .containsExactly("a");
        assertThat(PathRows.names("{{BASE}}?next=http://host/{{a}}")).isEmpty();
    }

    @Test
    void anUndefinedVariableOffersTheRequestThatCapturesIt() {
        write("sello.toml", "[options]\nneeds = ['ping.cartero']\n");
        server.on("/login", RawServer.json("{\"token\":\"t-123456\"}"));
        request("ping", "GET", "/ping");
        request("auth/login", "POST", "/login", "[capture]", "TOKEN = { json = '$.token' }");
        launch(project, request("shop/r", "GET", "/{{TOKEN}}"));
        requestTab("Variables");
        shortcut(KeyCode.ENTER);
        sees("POST login captures TOKEN.");
        click("Send it first");
        sees("Sent first", "login · 200 OK");
        assertThat(server.all()).extracting(RawServer.Arrived::target).containsExactly("/ping", "/login", "/t-123456");
        click("Clear captures");
        shortcut(KeyCode.ENTER);
        click("Always");
        eventually(() -> assertThat(server.all()).hasSize(5));
        save("shop/r.cartero", "../ping.cartero", "../auth/login.cartero");
    }

    @Test
    void aNewRequestBelongsToTheOpenFolder() {
        write("sello.toml", "[variables]\nWHO = 'first'\n");
        write("../other/sello.toml", "[variables]\nWHO = 'second'\n");
        launch(project);
        shortcut(KeyCode.T);
        paste(server.url("/{{WHO}}"));
        assertThat(sendActive().target()).isEqualTo("/first");
        quit();
        launch();
        assertThat(sendActive().target()).isEqualTo("/first");
        robot.interact(() -> window.open(List.of(root.resolve("other"))));
        eventually(() -> assertThat(((TextField) find("Path variable WHO")).getPromptText())
                .isEqualTo("From other/sello.toml"));
        assertThat(sendActive().target()).isEqualTo("/second");
    }
}
