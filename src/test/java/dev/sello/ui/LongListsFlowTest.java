package dev.sello.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.RawServer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A list that is too long for its place can still be read to its end in the window. */
class LongListsFlowTest extends WindowTest {
    private static Stream<String> numbered(int count, String pattern) {
        return IntStream.range(0, count).mapToObj(number -> pattern.replace("#", "%03d".formatted(number)));
    }

    /** The button is below the fold, where a pointer cannot reach it. */
    private void focusAndPress(String name) {
        Node button = find(name);
        robot.interact(button::requestFocus);
        press(KeyCode.SPACE);
    }

    @Test
    void theNotesOfAnImport() {
        launch();
        shortcut(KeyCode.I);
        picked.add(write(
                "../insomnia.yaml",
                "type: collection.insomnia.rest/5.0\ncollection:\n"
                        + numbered(
                                        230,
                                        "  - {name: r#, method: GET, url: 'http://localhost/', authentication: {type: kind#}}\n")
                                .collect(joining())));
        click("Choose a file…");
        click("Needs your attention");
        sees("kind099");
        assertThat(screen()).doesNotContain("kind100");
        focusAndPress("Show 100 more of 130");
        find("Show 30 more");
        press(KeyCode.SPACE);
        sees("kind000", "kind100", "kind229");
        seesNo("Show 30 more");
    }

    @Test
    void theWarningsOfAnExport() {
        numbered(120, "pets/r#.cartero")
                .forEach(
                        name -> write(
                                name,
                                "version = 1\nurl = 'http://localhost/'\nmethod = 'GET'\n[scripts]\napi = 'bruno'\nbefore = '1'\n"));
        launch(project);
        picked.add(project.resolveSibling("pets.postman_collection.json"));
        chooseFromMenu("Folder pets", "Export for Postman…");
        focusAndPress("Show 21 more");
        sees("r119.cartero");
    }

    @Test
    void theCookiesOfAJar() {
        server.answer(RawServer.json("{}", numbered(103, "Set-Cookie: c#=1").toArray(String[]::new)));
        launch(request("r", "GET", "/"));
        sendActive();
        sees("200 OK");
        click("Cookies");
        focusAndPress("Show 3 more");
        focusAndPress("Delete cookie c101");
        seesNo("c101");
        sees("c000", "c102");
    }

    @Test
    void theWarningsOfAResponse() {
        server.answer(RawServer.json("{}", numbered(5, "Set-Cookie: c#=é").toArray(String[]::new)));
        launch(request("r", "GET", "/"));
        sendActive();
        click("Show all 5 warnings");
        sees(numbered(5, "The cookie c# is never sent back").toArray(String[]::new));
    }

    @Test
    void theWarningsOfAnEnvFile() {
        new SettingsFile(folders()).save(Setting.DOTENV, true);
        write(".env", numbered(8, "V#=${MISSING#}\n").collect(joining()));
        launch(request("r", "GET", "/"));
        requestTab("Variables");
        focusAndPress("Show all 8 warnings");
        sees(".env, line 8");
        click("Done");
        shortcut(KeyCode.E);
        sees(".env, line 6");
        assertThat(screen()).doesNotContain(".env, line 8");
        click("Show all 8 warnings");
        sees(".env, line 8");
    }
}
