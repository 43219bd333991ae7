package dev.sello.ui.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.ui.WindowTest;
import dev.sello.ui.kit.Sections;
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
        sees("it is still 7");
        click("Environments");
        click("Add an environment");
        type("staging");
        press(KeyCode.ENTER);
        click("Add a name");
        type("BASE");
        press(KeyCode.ENTER);
        sees("missing");
        fill("BASE in staging", "here");
        click("Add a description");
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
        Sections tabs = (Sections) find(node -> node instanceof Sections);
        robot.interact(() -> tabs.select("Options"));
        sees("Inherited from " + shop.getFileName());
        assertThat(encodingLineIsShown()).isFalse();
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

    @Test
    void theTableRenamesRemovesAndConcealsAndKeepsComments() throws IOException {
        Path file = Files.writeString(
                shop.resolve("sello.toml"),
                "version = 1\n\n[variables]\nBASE = \"b\" # kept\n\n[environments.old]\nBASE = \"x\"\nTOKEN = \"hidden-value\"\n\n[environments.local]\nUSER = \"ada\"\n");
        launch(shop);
        find("Files");
        sees("No requests here yet.");
        shortcut(KeyCode.P);
        type("sello.toml");
        click(() -> find("sello.toml"));
        click("Environments");
        sees("from Variables");
        assertThat(screen()).doesNotContain("hidden-value");
        choose("old", "Rename…");
        shortcut(KeyCode.A);
        type("staging");
        press(KeyCode.ENTER);
        choose("USER", "Remove…");
        click("Remove");
        click("Save");
        eventually(() -> assertThat(file)
                .content()
                .contains("# kept", "[environments.staging]", "hidden-value", "[environments.local]")
                .doesNotContain("USER", ".old"));
    }

    @Test
    void settingsThatAppearMeanwhileAreAConflict() throws IOException {
        Path file = shop.resolve("sello.toml");
        launch(file);
        click("Options");
        click("Ignore the settings of the folders above");
        picked.add(shop.resolve("login.cartero"));
        click("Add to Send first");
        Files.writeString(file, "version = 1\n");
        click("Keep my edits");
        seesNo("Keep my edits");
        click("Save");
        eventually(() -> assertThat(file).content().contains("root = true", "needs = [\"login.cartero\"]"));
    }

    @Test
    void aTabWithoutRoomIsInTheMenu() {
        launch(shop.resolve("sello.toml"));
        Sections sections = (Sections) find(node -> node instanceof Sections);
        robot.interact(() -> sections.setMaxWidth(260));
        choose("More tabs", "Options");
        sees("Follow redirects");
    }

    @Test
    void theEncodingOptionShowsWhereAFolderSetsIt() throws IOException {
        Files.writeString(shop.resolve("sello.toml"), "version = 1\n[options]\nencode-variables = false\n");
        Path request = shop.resolve("a.cartero");
        RequestDocument.of(Request.of("GET", "http://localhost/")).save(request);
        launch(shop, request);
        Sections tabs = (Sections) find(node -> node instanceof Sections);
        robot.interact(() -> tabs.select("Options"));
        sees("Inherited from " + shop.getFileName());
        assertThat(encodingLineIsShown()).isTrue();
    }

    private boolean encodingLineIsShown() {
        return ((OptionsPane) find(node -> node instanceof OptionsPane))
                .getChildren()
                .get(RequestOption.ENCODE_VARIABLES.ordinal())
                .isVisible();
    }
}
