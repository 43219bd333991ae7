package dev.sello.ui.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.ui.WindowTest;
import dev.sello.ui.kit.Controls;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EditingAidsFlowTest extends WindowTest {
    @Test
    void aBodyIsClosedCheckedAndReplacedIn() {
        launch(request("r", "POST", "/", "[body]", "type = 'raw'", "format = 'json'"));
        String whole = "{\"a\":[{{N}},\"{ \\\" [\",{}],\"b\":\"\"}";
        fill("Request body", whole);
        assertThat(valueOf("Request body")).isEqualTo(whole);
        fill("Request body", "{");
        press(KeyCode.ENTER);
        type("\"a\": [");
        press(KeyCode.BACK_SPACE);
        type("[x, x, X");
        assertThat(valueOf("Request body")).isEqualTo("{\n  \"a\": [x, x, X]\n}");
        type("]");
        press(KeyCode.ENTER);
        type("}");
        sees("Expected a value.");
        click("Find in the body");
        type("x");
        sees("1 of 3");
        fill("Replace with", "1");
        click("Replace");
        sees("[1, x, X]", "1 of 2");
        click("Replace all");
        sees("{\n  \"a\": [1, 1, 1]\n}");
        seesNo("Expected a value.");
        shortcut(KeyCode.Z);
        assertThat(valueOf("Request body")).isEqualTo("{\n  \"a\": [1, x, X]\n}");
    }

    @Test
    void rowsArePastedAndEditedAsText() {
        launch(request("r", "GET", "/"));
        requestTab("Headers");
        click("Name of header 1");
        paste("A: 1\nKey: hunter2\n");
        click("Mark header 2 as secret");
        click("Edit headers as text");
        assertThat(valueOf("Lines of headers")).isEqualTo("A: 1\nKey: ••••••\n");
        fill("Lines of headers", "Key: ••••••");
        press(KeyCode.ENTER);
        type("B: 2");
        click("Table");
        assertThat(valueOf("Name of header 2")).isEqualTo("B");
        assertThat(sendActive().headerLines()).contains("Key: hunter2", "B: 2").doesNotContain("A: 1");
    }

    @Test
    void anUndefinedVariableIsDefinedFromItsCard() {
        launch(request("r", "GET", "/", "[headers]", "A = '{{WHO}}'"));
        requestTab("Headers");
        hoverOver("undefined");
        click("Define");
        robot.interact(() -> Controls.copy("Ada"));
        click("Value of WHO");
        shortcut(KeyCode.V);
        click("Add");
        hoverOver("defined");
        sees("Ada", "WHO comes from this request");
        assertThat(sendActive().header("A")).isEqualTo("Ada");
    }

    private void hoverOver(String tint) {
        eventually(() -> {
            Node shape = find(node -> node.getStyleClass().containsAll(List.of("tint", tint)));
            Bounds bounds = Objects.requireNonNull(onFx(() -> shape.localToScreen(shape.getLayoutBounds())));
            pointer().moveMouse(new Point2D(bounds.getCenterX(), bounds.getCenterY()));
        });
    }
}
