package dev.sello.ui.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.ui.WindowTest;
import java.nio.file.Path;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TransferFlowTest extends WindowTest {
    @Test
    void curlIsPastedAndCopiedBackWithoutItsSecret() {
        launch();
        shortcut(KeyCode.T);
        paste("curl -L -X PUT '" + server.url("/a") + "' \\\n -u ada:hunter2 --json '{}'");
        sees("Filled in from curl");
        assertThat(sendActive().line()).isEqualTo("PUT /a HTTP/1.1");
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.C);
        sees("-u 'ada:'\"${PASSWORD}\"");
        choose("Language", "Python");
        click("Reveal secrets");
        sees("import requests", "hunter2");
        click("Copy");
        eventually(() -> assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("hunter2"));
    }

    @Test
    void anImportIsPreviewedBeforeAnythingIsWritten() {
        launch();
        shortcut(KeyCode.I);
        picked.add(write("../broken.json", "{\"item\": ["));
        click("Choose a file…");
        sees("This is not valid JSON.");
        picked.add(Path.of("src/test/resources/imports/bruno"));
        click("Choose a folder…");
        sees("Bruno: 2 requests", ".env.dev");

        assertThat(project).isEmptyDirectory();
        picked.add(project);
        click("Import into a folder…");
        click("Load .env files");
        find("Request Create");
    }

    @Test
    void importedScriptsRunWithoutTheTrustQuestion() {
        launch();
        shortcut(KeyCode.I);
        picked.add(write("../insomnia.yaml", """
         type: collection.insomnia.rest/5.0
         collection:
           - name: Users
             scripts: {preRequest: "insomnia.variables.set('a', 'folder');"}
             children:
               - {name: Me, method: GET, url: "URL/{{a}}/{{b}}", scripts: {preRequest: "insomnia.variables.set('b', 'own');"}}
         """.replace("URL", server.url(""))));
        click("Choose a file…");
        sees("Insomnia: 1 request", "Users/sello.toml");
        picked.add(project);
        click("Import into a folder…");
        click("Request Me");
        assertThat(sendActive().line()).isEqualTo("GET /folder/own HTTP/1.1");
    }
}
