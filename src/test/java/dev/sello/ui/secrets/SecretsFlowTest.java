package dev.sello.ui.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.KeyFile;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.store.settings.Settings;
import dev.sello.testing.FixedPassword;
import dev.sello.ui.AimedClick;
import dev.sello.ui.WindowTest;
import dev.sello.ui.window.ManagerWindow;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class SecretsFlowTest extends WindowTest {
    private void drag(String from, String to) {
        Point2D target = AimedClick.centreOf(find(to));
        pointAt(from);
        pointer().pressMouse(MouseButton.PRIMARY);
        for (int step = 0; step < 6; step++) {
            pointer().moveMouse(target.add(step, 0));
            settle();
        }
        pointer().releaseMouse(MouseButton.PRIMARY);
    }

    @Test
    void aSecretIsImportedDraggedRotatedAndWrittenToBothProjects() {
        write("shop/.env", "# shop\nSTRIPE_KEY=sk_test_first\n");
        write("blog/.env", "# blog\nPORT=1 # keep\n");
        launch(request("shop/r", "GET", "/{{STRIPE_KEY}}"));
        shortcut(KeyCode.DIGIT3);
        find("Create an encrypted registry");
        press(KeyCode.SPACE);
        fill("New password", "master");
        fill("The same again", "master");
        click("Use this password");
        click("Import .env");
        click("OK");
        find("STRIPE_KEY in default");

        picked.add(project.resolve("blog"));
        choose("Project", "Another folder…");
        sees("Drag a secret or a .env file here.");
        drag("Secret STRIPE_KEY", "Environment default");
        sees("Stripe · 2 places");

        click("Open STRIPE_KEY");
        sees(
                "Used in 2 places",
                project.resolve("shop").toString(),
                project.resolve("blog").toString());
        click("Change the value…");
        fill("Value", "sk_test_second");
        click("Save");
        click("Copy default to .env");
        sees("added");
        click("Write");
        eventually(() -> assertThat(read("blog/.env")).isEqualTo("# blog\nPORT=1 # keep\nSTRIPE_KEY=sk_test_second\n"));
        choose("Project", project.resolve("shop").toString());
        sees(".env has an older value of STRIPE_KEY.");
        click("Copy default to .env");
        sees("updated");
        assertThat(screen()).doesNotContain("sk_test");
        click("Write");
        eventually(() -> assertThat(read("shop/.env")).isEqualTo("# shop\nSTRIPE_KEY=sk_test_second\n"));
        assertThat(sello("secrets", "where", "STRIPE_KEY").out()).hasLineCount(2);

        choose("Registry", "Lock");
        sees("Locked");
        shortcut(KeyCode.ENTER);
        fill("Password", "master");
        press(KeyCode.ENTER);
        sees("200 OK");
        assertThat(server.last().target()).isEqualTo("/sk_test_second");
    }

    @Test
    void theManagersOwnWindowServesOthersAndBindsByKeyboard() {
        sello("secrets", "init", "--plaintext").succeeded();
        write(".env.example", "TOKEN=\n");
        robot.interact(() -> {
            stage = new Stage();
            ManagerWindow.install(stage, Settings.DEFAULTS, environment, project, null);
            stage.show();
        });
        try {
            eventually(() -> assertThat(sello("secrets", "status").out()).contains("Manager   running"));
            stdin = "t0k";
            sello("secrets", "set", "TOKEN").succeeded();
            sees("The registry is plain text");
            click("Link them");
            click("New environment");
            type("production");
            press(KeyCode.ENTER);
            click("Secret TOKEN");
            click("Bind the selected secret in production");
            press(KeyCode.ENTER);
            click("Copy production to .env");
            click("Write production secrets");
            eventually(() -> assertThat(read(".env.production")).isEqualTo("TOKEN=t0k\n"));
            fill("Search secrets", "zzz");
            seesNo("2 places");
        } finally {
            robot.interact(stage::close);
        }
        assertThat(sello("secrets", "status").out()).contains("not running");
    }

    @Test
    void aSecretGetsItsProvidersNameAndChosenOnesGoToAChosenFile() {
        sello("secrets", "init", "--plaintext").succeeded();
        write(".env", "AI=first\nPORT=1\n");
        sello("secrets", "import", ".env").succeeded();
        launch(request("r", "GET", "/"));
        shortcut(KeyCode.DIGIT3);
        click("Open AI");
        click("Provider and tool…");
        fill("Provider", "OpenAI");
        fill("Tool", "Cron");
        click("Save");
        sees("OpenAI · 1 place");
        assertThat(sello("secrets", "list", "--json").out()).contains("\"provider\":\"OpenAI\",\"tool\":\"Cron\"");
        click("Secret AI");
        click("Bind the selected secret in default");
        click("OPENAI_API_KEY");
        click("Bind");
        find("OPENAI_API_KEY in default");
        click("Copy default to .env");
        click("All of the secrets");
        seesNo("Write");
        click("Copy OPENAI_API_KEY");
        choose("File", ".env.local");
        sees(project.resolve(".env.local").toString());
        click("Write");
        eventually(() -> assertThat(read(".env.local")).isEqualTo("OPENAI_API_KEY=first\n"));
        assertThat(read(".env")).isEqualTo("AI=first\nPORT=1\n");
    }

    @Test
    void importAndCopyMentionAFileThatWasLeftUnlocked() {
        sello("secrets", "init", "--plaintext").succeeded();
        write(".env", "TOKEN=hunter2-secret\n");
        sello("env", "init", "--generate").succeeded();
        sello("env", "encrypt", ".env", "--in-place").succeeded();
        Keyring keyring = new Keyring(KeyFile.standard(folders()), new FixedPassword("unused"));
        Unlocked unlocked = Unlocked.prepare(
                project.resolve(".env"), folders(), new EnvCrypt(keyring, environment, EnvCrypt.Progress.NONE));
        unlocked.open();
        // A broken line keeps it from being encrypted again.
        write(".env", "TOKEN=`hunter2-secret\n");
        unlocked.close();
        write(".env", "TOKEN=hunter2-secret\n");
        launch(request("r", "GET", "/"));
        shortcut(KeyCode.DIGIT3);
        click("Import .env");
        sees("Imported .env into default", "was left open");
        click("OK");
        seesNo("was left open");
        click("Copy default to .env");
        sees("unchanged", "was left open");
    }
}
