package dev.sello.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.ui.WindowTest;
import java.nio.file.Path;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class AroundRequestsFlowTest extends WindowTest {
    private void tabsAre(int count, String front) {
        TabPane strip = (TabPane) find("Open requests");
        eventually(() -> {
            assertThat(onFx(stage::getTitle)).isEqualTo(front + " – Sello");
            assertThat(onFx(() -> strip.getTabs().size())).isEqualTo(count);
        });
    }

    @Test
    void aPreviewGivesWayUntilItIsUsedAndClosedTabsComeBack() {
        request("a", "GET", "/a");
        request("b", "GET", "/b");
        Path last = request("c", "GET", "/c");
        launch(project);
        click("Request a");
        tabsAre(1, "a");
        click("Request b");
        tabsAre(1, "b");
        sendActive();
        click("Request a");
        tabsAre(2, "a");
        shortcut(KeyCode.L);
        type("x");
        click("Request c");
        tabsAre(3, "c");
        chooseFromMenu(last.toString(), "Close others");
        click("Don't save");
        tabsAre(1, "c");
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.T);
        tabsAre(2, "a");
    }

    @Test
    void aReplacementSkipsTheFilesThatAreLeftOut() {
        request("a", "GET", "/old");
        request("b", "GET", "/old");
        launch(project);
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.H);
        type("/old");
        fill("Replacement", "/new");
        sees("2 matches in 2 files", "/new'");
        click("b.cartero");
        sees("1 match in 1 file");
        click("Replace");
        sees("Replaced 1 match in 1 file");
        assertThat(read("a.cartero")).contains("/new");
        assertThat(read("b.cartero")).contains("/old");
    }

    @Test
    void changedKeysAreKeptAndAConflictIsNamed() {
        launch();
        shortcut(KeyCode.COMMA);
        click("Keys");
        click("Keys for New request");
        shortcut(KeyCode.Q);
        sees("is taken by “Quit”");
        shortcut(KeyCode.K);
        find("Reset New request");
        quit();
        launch();
        sees("Ctrl+K", "Import");
        shortcut(KeyCode.K);
        tabsAre(1, "Untitled");
        shortcut(KeyCode.COMMA);
        click("Keys");
        click("Reset New request");
        assertThat(valueOf("Keys for New request")).isEqualTo("Ctrl+T");
    }
}
