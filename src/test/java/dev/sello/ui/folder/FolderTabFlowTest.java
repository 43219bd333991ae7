package dev.sello.ui.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.Request;
import dev.sello.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTabFlowTest extends WindowTest {
    @TempDir
    Path shop;

    @Test
    void aDraftOfNewSettingsComesBackAndOnlySavingMakesTheFile() {
        Path file = shop.resolve("sello.toml");
        launch(shop, file);
        click("Options");
        fill("Option Timeout in seconds", "7x");
        sees("Not used");
        click("Environments");
        click("Add an environment");
        type("staging");
        press(KeyCode.ENTER);
        click("Add a name");
        type("BASE");
        press(KeyCode.ENTER);
        sees("missing");
        fill("BASE in staging", "here");
        click("Edit the description");
        type("The shop");
        click("Done");
        quit();
        assertThat(file).doesNotExist();
        launch();
        sees("The shop");
        shortcut(KeyCode.S);
        eventually(() -> assertThat(file)
                .content()
                .contains("# The shop", "timeout = 7\n", "[environments.staging]", "BASE = \"here\""));
    }

    @Test
    void aRequestShowsAnInheritedOptionAndThePickerLeadsToTheTable() throws IOException {
        Files.writeString(
                shop.resolve("sello.toml"),
                "version = 1\n[options]\ntimeout = 9\n[environments.staging]\nBASE = \"there\"\n");
        Path request = shop.resolve("a.cartero");
        RequestDocument.of(Request.of("GET", "{{BASE}}")).save(request);
        launch(shop, request);
        click("Options");
        sees("Inherited from " + shop.getFileName());
        choose("Environment", "Edit shared environments");
        assertThat(valueOf("BASE in staging")).isEqualTo("there");
    }

    @Test
    void brokenSettingsAreMarkedAndLeftAlone() throws IOException {
        Path file =
                Files.writeString(Files.createDirectory(shop.resolve("inner")).resolve("sello.toml"), "[broken");
        launch(shop);
        find("Broken folder settings");
        chooseFromMenu("Folder inner", "Folder settings");
        sees("The file is left as it is");
        shortcut(KeyCode.S);
        quit();
        assertThat(file).hasContent("[broken");
    }
}
