package dev.sello.ui.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class ChecksFlowTest extends WindowTest {
    private static final String BODY = "{\"items\":[1,2],\"total\":42,\"owner\":{\"name\":\"Ada\"}}";

    private void save(String... expected) {
        shortcut(KeyCode.S);
        eventually(() -> assertThat(read("r.cartero")).contains(expected));
    }

    private void offered(String text, String item) {
        chooseFromMenu(
                () -> find(node -> node instanceof Text shown && shown.getText().equals(text)), item);
    }

    @Test
    void oneTableEditsEveryKindOfCheckAndLeavesTheRestAsWritten() {
        server.answer(RawServer.json(BODY));
        String several = "{ json = '$.total',   greater = 0, at-most = 100 }";
        write("sello.toml", "[expect]\nthat = [{ json = '$.owner', type = 'object' }]\n");
        launch(request(
                "r",
                "GET",
                "/",
                "[expect]",
                "that = [",
                "  " + several + ", # sane",
                "]",
                "[expect.json]",
                "'$.owner.name' = 'Ada'",
                "[expect.headers]",
                "Content-Type = 'json'"));
        requestTab("Checks");
        sees("Inherited from project", "has type object");
        assertThat(List.of(valueOf("Subject of check 1"), valueOf("Value of check 2"), valueOf("Value of check 4")))
                .containsExactly("$.owner.name", "json", "100");
        fill("Expected status", "200, 201");
        fill("Subject of check 5", "$.items[");
        find("Fault in check 5");
        type("*]");
        choose("Test of check 5", "has count");
        fill("Value of check 5", "two");
        find("Fault in check 5");
        fill("Value of check 5", "2");
        click("Delete check 2");
        click("Undo");
        click("Value of check 1");
        choose("Test of check 1", "does not equal");
        click("Value of check 1");
        shortcut(KeyCode.Z);
        save(several, "# sane", "[200, 201]", "count = 2", "'$.owner.name' = 'Ada'", "Content-Type = 'json'");
        sendActive();
        sees("7/7");
    }

    @Test
    void aResponseOffersTheChecksThatFitIt() {
        server.answer(RawServer.json(BODY));
        launch(request("r", "GET", "/"));
        sendActive();
        offered("42", "Expect greater than…");
        shortcut(KeyCode.A);
        type("40");
        click("Add");
        offered("\"items\"", "Expect 2 items");
        offered("\"Ada\"", "Expect this value");
        chooseFromMenu("200 OK", "Expect status 200");
        save("greater = 40", "count = 2", "Ada", "status = 200");
        sendActive();
        sees("4/4");
    }

    @Test
    void anXmlValueIsCheckedAndCaptured() {
        server.answer(RawServer.reply(200, "<a><name>Ada</name></a>", "Content-Type: application/xml"));
        launch(request("r", "GET", "/"));
        sendActive();
        offered("Ada", "Expect this value");
        offered("Ada", "Capture this value…");
        click("Capture");
        save("/a/name", "NAME", "xpath");
        sendActive();
        sees("2/2");
    }

    @Test
    void aFailureComesFirstAndManyResultsUnfold() {
        server.answer(RawServer.json(BODY));
        launch(request(
                "r",
                "GET",
                "/",
                "[expect]",
                "that = [" + "{ json = '$.total', exists = true },".repeat(300)
                        + "{ json = '$.owner', equals = { name = 'Bo' } }]"));
        sendActive();
        sees("300/301");
        click("Checks");
        sees("Expected", "Actual", "Show more (261 hidden)");
        assertThat(((Label) find("Difference in $.owner")).getText()).contains("name");
    }
}
