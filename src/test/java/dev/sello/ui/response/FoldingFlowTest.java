package dev.sello.ui.response;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FoldingFlowTest extends WindowTest {
    private static String clipboard() {
        return onFx(() -> Clipboard.getSystemClipboard().getString());
    }

    @Test
    void smallAndLargeBodiesAreFoldedSearchedAndCopied() {
        launch(request("r", "GET", "/"));
        server.answer(RawServer.json("{\"a\":[1,{\"deep\":true}]}"));
        sendActive();
        click("Fold line 2");
        sees("\"a\": [ 2 items ]");
        click("Response body");
        shortcut(KeyCode.A);
        shortcut(KeyCode.C);
        eventually(() -> assertThat(clipboard()).contains("\"deep\": true").doesNotContain("items"));
        shortcut(KeyCode.F);
        type("deep");
        sees("\"deep\": true");
        click("$.a[1].deep");
        eventually(() -> assertThat(clipboard()).isEqualTo("$.a[1].deep"));
        click("Close find (Esc)");

        server.answer(RawServer.json("{\"list\":[" + "{\"n\":1},".repeat(5000) + "{\"last\":2}]}"));
        sendActive();
        sees("\"n\": 1");
        eventually(() -> {
            click(() -> find(node -> node.getStyleClass().contains("large-viewer")));
            press(KeyCode.ALT, KeyCode.DIGIT1);
            assertThat(screen()).contains("\"list\": [ 5,001 items ]");
        });
        shortcut(KeyCode.F);
        type("last");
        sees("\"last\": 2", "{ 1 key },", "$.list[5000].last");
    }
}
