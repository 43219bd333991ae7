package dev.sello.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class KeyboardFlowTest extends WindowTest {
    private Node focused() {
        return onFx(() -> stage.getScene().getFocusOwner());
    }

    /** The names of the controls that these keys visit, from the URL until they are back there. */
    private List<String> round(KeyCode... keys) {
        shortcut(KeyCode.L);
        Node url = focused();
        List<Node> visited = new ArrayList<>();
        do {
            press(keys);
            assertThat(visited).doesNotContain(focused());
            visited.add(focused());
        } while (!focused().equals(url));
        return visited.stream().map(node -> onFx(node::getAccessibleText)).toList();
    }

    @Test
    void tabGoesRoundTheWindowInBothDirections() {
        server.answer(RawServer.json("{\"a\":1}"));
        launch(request("r", "POST", "/", "[body]", "type = 'raw'", "format = 'json'", "body = '{}'"));
        sendActive();
        sees("\"a\": 1");
        assertThat(round(KeyCode.TAB)).containsSubsequence("Request body", "Save the response", "Files pane", "URL");
        assertThat(round(KeyCode.SHIFT, KeyCode.TAB))
                .containsSubsequence("Files pane", "Save the response", "Request body", "URL");
        for (String tab : List.of("Params", "Headers", "Variables", "Auth", "Checks", "Scripts", "Options")) {
            requestTab(tab);
            assertThat(round(KeyCode.TAB)).as(tab).contains("Save the response");
        }
    }

    @Test
    void theShortcutGoesToTheTreeAndFoldsItFromThere() {
        request("b", "GET", "/two");
        launch(project, request("a", "GET", "/one"));
        find("Request b");
        find("URL");
        shortcut(KeyCode.L);
        shortcut(KeyCode.DIGIT1);
        assertThat(focused().getAccessibleText()).isEqualTo("Files");
        shortcut(KeyCode.DIGIT1);
        assertThat(visible()).noneMatch(node -> "Request b".equals(node.getAccessibleText()));
    }

    @Test
    void arrowsWalkThroughTheTabsOnOfferAndKeepTheRing() {
        launch(request("r", "GET", "/"));
        requestTab("Body");
        shortcut(KeyCode.L);
        press(KeyCode.TAB);
        press(KeyCode.TAB);
        List<String> walked = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            press(KeyCode.RIGHT);
            ToggleButton tab = (ToggleButton) focused();
            assertThat(onFx(() -> Set.copyOf(tab.getPseudoClassStates())))
                    .map(PseudoClass::getPseudoClassName)
                    .contains("selected", "focus-visible");
            walked.add(tab.getText());
        }
        assertThat(walked).containsExactly("Checks", "Scripts", "Options", "Params");
    }
}
