package dev.sello.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class ViewsFlowTest extends WindowTest {
    @Test
    void aListIsSortedAndSavedAndOtherBodiesGetTheirOwnViews() {
        launch(request("r", "GET", "/"));
        server.answer(RawServer.json("{\"items\":[{\"id\":10,\"name\":\"=A1\"},{\"id\":9,\"name\":\"Ada\"}]}"));
        sendActive();
        click("Table");
        click("Sort by id");
        sees("2 rows", "Ada");
        Node heading = find("Sort by name");
        Node value = find("Ada");
        assertThat(onFx(() -> heading.getLayoutBounds().getWidth()))
                .isEqualTo(onFx(() -> value.getLayoutBounds().getWidth()));
        picked.add(project.resolve("rows.csv"));
        eventually(() -> assertThat(screen()).containsSubsequence("Ada", "=A1"));
        click("Save as CSV…");
        eventually(() -> assertThat(read("rows.csv")).endsWith("\"9\",\"Ada\"\r\n\"10\",\"'=A1\"\r\n"));

        server.answer(RawServer.reply(200, "<r><n>one</n><m>two</m></r>", "Content-Type: text/xml"));
        sendActive();
        click("Filter with XPath");
        type("//n");
        seesNo("two");
        sees("<n>one</n>");

        server.answer(
                RawServer.reply(502, "<html><body><h1>Bad gateway</h1></body></html>", "Content-Type: text/html"));
        sendActive();
        click("Preview");
        find("Bad gateway");
        click("Pretty");
        sees("\n    <h1>Bad gateway</h1>\n");

        server.answer(RawServer.reply(200, "aGVsbG8gd29ybGQ=", "Content-Type: text/plain"));
        sendActive();
        sees("aGVsbG8gd29ybGQ=");
        chooseFromMenu("Response body", "Decode base64");
        sees("hello world");
    }
}
