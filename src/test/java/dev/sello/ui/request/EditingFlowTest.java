package dev.sello.ui.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EditingFlowTest extends WindowTest {
    @Test
    void everyTabIsEditedSavedReopenedAndSent() {
        picked.add(request("r", "GET", "/a?keep=oak+elm", "# my note", "[notes]", "owner = 'team'"));
        launch();
        click("Open file");
        choose("Method", "POST");
        fill("Name of parameter 2", "at");
        fill("Value of parameter 2", "06:00+02:00");
        assertThat(valueOf("URL")).isEqualTo(server.url("/a?keep=oak+elm&at=06:00%2B02:00"));
        requestTab("Headers");
        fill("Name of header 1", "X-Request");
        press(KeyCode.DOWN);
        press(KeyCode.ENTER);
        fill("Value of header 1", "{{ID}}");
        sees("Accept-Encoding");
        requestTab("Variables");
        fill("Name of variable 1", "ID");
        fill("Value of variable 1", "hunter2");
        click("Mark variable 1 as secret");
        seesNo("hunter2");
        requestTab("Auth");
        choose("Auth type", "Bearer token");
        fill("Token", "t0k");
        requestTab("Body");
        choose("Body type", "JSON");
        fill("Request body", "{\"id\":\"{{ID}}\"}");
        click("Format");
        sees("{\n  \"id\": \"{{ID}}\"\n}");
        shortcut(KeyCode.S);
        eventually(() -> assertThat(read("r.cartero")).contains("# my note", "owner = 'team'", "{{ID}}"));
        shortcut(KeyCode.W);
        click("Open r");
        find("URL");
        assertThat(onFx(stage::getTitle)).isEqualTo("r – Sello");

        RawServer.Arrived arrived = sendActive();
        assertThat(arrived.line()).isEqualTo("POST /a?keep=oak+elm&at=06:00%2B02:00 HTTP/1.1");
        assertThat(arrived.headerLines())
                .contains("X-Request-Id: hunter2", "Authorization: Bearer t0k", "Content-Type: application/json");
        assertThat(arrived.text()).isEqualTo("{\n  \"id\": \"hunter2\"\n}");
        click("Sent");
        sees("X-Request-Id: {{ID}}");
        assertThat(screen()).doesNotContain("hunter2", "t0k");
        click("Reveal secrets");
        sees("X-Request-Id: hunter2");
    }

    @Test
    void aRowThatIsOffSurvivesEditsToTheUrlAndADeletedOneComesBack() {
        launch(request("r", "GET", "{{API}}/a?x=1&y=2"));
        click("Use parameter 1");
        assertThat(valueOf("URL")).isEqualTo("{{API}}/a?y=2");
        fill("URL", "h/b?y=3&z=4");
        assertThat(Stream.of(1, 2, 3).map(row -> valueOf("Value of parameter " + row)))
                .containsExactly("1", "3", "4");
        click("Delete parameter 2");
        assertThat(valueOf("URL")).isEqualTo("h/b?z=4");
        click("Undo");
        assertThat(valueOf("URL")).isEqualTo("h/b?y=3&z=4");
    }

    @Test
    void switchingTheBodyTypeAndBackLosesNothing() {
        launch(request("r", "POST", "/", "body = \"one\\r\\ntwo\""));
        choose("Body type", "URL-encoded");
        fill("Name of field 1", "a");
        assertThat(sendActive().text()).isEqualTo("a=");
        choose("Body type", "Raw");
        click("Request body");
        press(KeyCode.CONTROL, KeyCode.END);
        type("!");
        assertThat(sendActive().text()).isEqualTo("one\r\ntwo!");
    }

    @Test
    void aDuplicateIsIndependentAndANewRequestSendsUnsaved() {
        launch(request("r", "GET", "/", "[headers]", "A = '1'"));
        shortcut(KeyCode.D);
        requestTab("Headers");
        fill("Value of header 1", "2");
        assertThat(sendActive().header("A")).isEqualTo("2");
        shortcut(KeyCode.TAB);
        assertThat(sendActive().header("A")).isEqualTo("1");
        shortcut(KeyCode.T);
        paste(server.url("/new\n"));
        assertThat(sendActive().target()).isEqualTo("/new");
        requestTab("Variables");
        picked.add(project.resolve("new"));
        shortcut(KeyCode.S);
        eventually(() -> assertThat(read("new.cartero")).contains("/new\""));
    }

    @Test
    void aFiveMegabyteLineCanBePastedEditedAndSentWhole() {
        launch(request("r", "POST", "/", "[body]", "type = 'raw'", "format = 'json'"));
        String big = "[" + "\"é\",".repeat(1_250_000) + "1]";
        click("Request body");
        paste(big);
        sees("Large body: part 1 of");
        type(" ");
        assertThat(sendActive().text().equals(" " + big)).isTrue();
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(valueOf("Request body")).isEmpty();
        click("URL");
        paste(big);
        sees("characters; type or paste to replace");
    }

    @Test
    void switchingDotenvOnAndOffChangesTheRequest() {
        write(".env", "KEY=hunter2\nLOCAL=env\nnot an entry\n");
        launch(request("api/r", "GET", "/{{LOCAL}}/{{VIA}}", "[variables]", "LOCAL = 'own'", "VIA = '{{KEY}}'"));
        requestTab("Variables");
        shortcut(KeyCode.ENTER);
        sees("Loading .env files is off.", "Undefined variable KEY.");
        click("Open Settings");
        click("Find and load .env files");
        press(KeyCode.ESCAPE);
        sees("From .env", "overridden", ".env, line 3: Skipped");
        assertThat(sendActive().target()).isEqualTo("/own/hunter2");
        sees("/own/{{KEY}}");
        assertThat(screen()).doesNotContain("hunter2");
        click("Reveal KEY");
        sees("hunter2");

        write(".env", "KEY=rotated\nADDED=1\n");
        assertThat(sendActive().target()).isEqualTo("/own/rotated");
        sees("ADDED");
        assertThat(new SettingsFile(folders()).load().settings().get(Setting.DOTENV))
                .isTrue();
        assertThat(project.resolve(".env").toFile().delete()).isTrue();
        sees("No .env file was found");
        shortcut(KeyCode.T);
        requestTab("Variables");
        sees("Save this request to use a .env file.");
        shortcut(KeyCode.W);

        shortcut(KeyCode.COMMA);
        click("Security");
        click("Find and load .env files");
        press(KeyCode.ESCAPE);
        shortcut(KeyCode.ENTER);
        sees("Loading .env files is off.", "Undefined variable KEY.");
    }

    @Test
    void tabKeepsATypedNameUnlessASuggestionWasChosen() {
        launch(request("r", "GET", "/", "[headers]", "A = '1'", "B = '2'"));
        requestTab("Headers");
        fill("Name of header 1", "");
        type("Language");
        press(KeyCode.TAB);
        fill("Name of header 2", "");
        type("If-None");
        press(KeyCode.DOWN);
        press(KeyCode.TAB);
        assertThat(sendActive().headerLines()).contains("Language: 1", "If-None-Match: 2");
    }
}
