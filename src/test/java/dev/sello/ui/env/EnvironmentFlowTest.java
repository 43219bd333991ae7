package dev.sello.ui.env;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EnvironmentFlowTest extends WindowTest {
    @BeforeEach
    void switchDotenvOn() {
        new SettingsFile(folders()).save(Setting.DOTENV, true);
    }

    @Test
    void thePickerSwitchesLayersAndIsRemembered() {
        write(".env", "HOST=dev\n");
        write(".env.production", "HOST=live\n");
        launch(request("api/r", "GET", "/{{HOST}}"));
        requestTab("Variables");
        sees("From .env");
        assertThat(sendActive().target()).isEqualTo("/dev");
        choose("Environment", "production");
        assertThat(sendActive().target()).isEqualTo("/live");
        sees(".env.production, line 1", "overrides .env");
        assertThat(find("Environment").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("production"));
        quit();
        launch();
        assertThat(sendActive().target()).isEqualTo("/live");
    }

    @Test
    void anUndefinedVariablePointsToTheEnvironmentsThatHaveFiles() {
        write(".env.staging", "HOST=stage\n");
        launch(request("r", "GET", "/{{HOST}}"));
        shortcut(KeyCode.ENTER);
        sees("Or choose an environment with a .env file of its own: staging.");
    }

    @Test
    void theCookiesOnScreenAreThoseOfTheChosenEnvironment() {
        write(".env.staging", "A=1\n");
        server.answer(RawServer.json("{}", "Set-Cookie: sid=1"));
        launch(request("r", "GET", "/"));
        sendActive();
        click("Cookies");
        find("Change cookie sid");
        choose("Environment", "staging");
        sees("There are no cookies");
    }

    @Test
    void theEditorsShortcutLeadsToTheSwitchWhileLoadingIsOff() {
        new SettingsFile(folders()).save(Setting.DOTENV, false);
        launch(request("r", "GET", "/"));
        shortcut(KeyCode.E);
        sees("Find and load .env files");
    }

    @Test
    void anEncryptedValueAsksOnceUntilLocked() {
        write("pw", "right");
        write(".env", "TOKEN=hunter2\n");
        sello("env", "encrypt", ".env", "--in-place", "--password-file", "pw").succeeded();
        launch(request("r", "GET", "/{{TOKEN}}"));
        find("Locked: enter the .env password");
        shortcut(KeyCode.ENTER);
        fill("Password", "wrong");
        click("Unlock");
        sees("That password is wrong.");
        fill("Password", "right");
        press(KeyCode.ENTER);
        sees("200 OK");
        assertThat(sendActive().target()).isEqualTo("/hunter2");
        click("Unlocked: forget the .env password");
        shortcut(KeyCode.ENTER);
        find("Password");
        press(KeyCode.ESCAPE);
        sees("Cannot decrypt TOKEN");
        assertThat(server.all()).hasSize(2);
    }

    @Test
    void theEditorCreatesIgnoresEncryptsAndEdits() throws Exception {
        program("", "git", "init", "-q").succeeded();
        write(".env.example", "# keep\nAPI_KEY=\nOLD=1\n");
        launch(request("r", "GET", "/{{API_KEY}}/{{MORE}}"));
        requestTab("Variables");
        click("Create one");
        click("Create from .env.example");
        click("Change API_KEY");
        fill("Value", "hunter2-first");
        click("Save");
        click("Add to .gitignore");
        seesNo("does not ignore");
        choose("Encryption", "Create a key file");
        click("OK");
        choose("Encryption", "Encrypt with the key file");
        sees("key file");

        click("Change API_KEY");
        fill("Value", "hunter2-second");
        press(KeyCode.ENTER);
        click("Add");
        fill("Name", "MORE");
        fill("Value", "hunter2-more");
        click("Save");
        find("Change MORE");
        assertThat(onFx(() -> stage.getScene().getFocusOwner().getAccessibleText()))
                .isEqualTo("Add");
        click("Remove OLD");
        click("Remove");
        eventually(() -> assertThat(read(".env")).matches("# keep\nAPI_KEY=encrypted:.*\nMORE=encrypted:.*\n"));
        assertThat(screen()).doesNotContain("hunter2");
        sees("OLD is missing");
        choose("Encryption", "Decrypt the file…");
        click("Decrypt");
        seesNo("key file");
        choose("Encryption", "Encrypt with a password…");
        fill("New password", "pw");
        fill("The same again", "pw");
        click("Use this password");
        eventually(() -> assertThat(read(".env")).contains("MORE=ENC("));
        click("Close");
        assertThat(sendActive().target()).isEqualTo("/hunter2-second/hunter2-more");
    }

    @Test
    void aChangeLeavesTheEditorsOtherControlsInPlace() {
        write(".env", "KEPT=shown\nGONE=1\n");
        launch(request("r", "GET", "/"));
        sees("No environment");
        requestTab("Variables");
        click("Edit");
        click("Reveal KEPT");
        sees("shown");
        List<String> names = List.of("Add", "Encryption", "Change KEPT");
        List<Node> before = names.stream().map(this::find).toList();
        click("Remove GONE");
        click("Remove");
        eventually(() -> assertThat(visible()).noneMatch(node -> "Change GONE".equals(node.getAccessibleText())));
        // A control that is replaced between press and release loses the click.
        assertThat(names.stream().map(this::find)).containsExactlyElementsOf(before);
        sees("shown");
    }

    @Test
    void anUnloadedLocalFileAndAChangeOfEncodingAreMentioned() {
        write(".env", "A=é\n".getBytes(ISO_8859_1));
        write(".env.local", "B=1\n");
        launch(request("r", "GET", "/"));
        requestTab("Variables");
        sees(".env.local is not loaded");
        click("Edit");
        click("Change A");
        fill("Value", "日");
        click("Save");
        sees("written as UTF-8");
    }
}
