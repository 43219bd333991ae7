package dev.sello.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Small things that a person meets every day. */
class FinishFlowTest extends WindowTest {
    @Test
    void everyTabOfARequestFitsBesideItsResponse() {
        request("r", "GET", "/?a=1", "[expect]\nstatus = 200");
        launch(project, project.resolve("r.cartero"));
        sees("Params", "Scripts", "Options");
    }

    @Test
    void aRequestOpensOnATabThatHoldsSomething() {
        launch(request("r", "GET", "/", "[scripts]\nafter = 'console.log(41 + 1)'"));
        sees("console.log(41 + 1)");
    }

    @Test
    void theInvitationNamesTheKeysThatWereChosen() {
        launch(request("r", "GET", "/"));
        sees("Press Ctrl+Enter to send");
        shortcut(KeyCode.COMMA);
        click("Keys");
        Node field = find("Keys for Send");
        robot.interact(field::requestFocus);
        press(KeyCode.ENTER);
        press(KeyCode.F5);
        press(KeyCode.ESCAPE);
        sees("Press F5 to send");
    }

    @Test
    void theEnvironmentMenuStaysInsideTheWindow() {
        launch(request("r", "GET", "/"));
        click("Environment");
        sees("Edit shared environments");
        Node item = find("Edit shared environments");
        assertThat(onFx(() -> item.localToScreen(item.getLayoutBounds()).getMaxX()))
                .isLessThan(stage.getX() + stage.getWidth());
    }

    @Test
    void aRunThatPassesShowsItsFirstResponse() {
        server.answer(RawServer.json("{\"first\": 1}"));
        request("r", "GET", "/");
        launch(project);
        sees("r");
        shortcut(KeyCode.R);
        sees("1 passed", "\"first\": 1");
    }
}
