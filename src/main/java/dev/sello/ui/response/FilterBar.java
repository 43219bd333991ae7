package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Media;
import dev.sello.content.Syntax;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The JSONPath or XPath that filters a body, and the button that brings it up. */
final class FilterBar {
    private final ToggleButton button = iconToggle(Feather.FILTER, "Filter with JSONPath");
    private final TextField jsonPath = styled(field("JSONPath", "$.items[0].name"), "code");
    private final TextField xpath = styled(field("XPath", "//item/name"), "code");
    private final HBox bar = row("strip", grow(jsonPath), grow(xpath));

    FilterBar(Runnable onChange) {
        button.setOnAction(event -> {
            show(bar, button.isSelected());
            active().requestFocus();
            onChange.run();
        });
        jsonPath.textProperty().subscribe(onChange);
        xpath.textProperty().subscribe(onChange);
        show(bar, false);
        show(xpath, false);
    }

    Node button() {
        return button;
    }

    Node bar() {
        return bar;
    }

    String jsonPath() {
        return button.isSelected() ? jsonPath.getText() : "";
    }

    String xpath() {
        return button.isSelected() ? xpath.getText() : "";
    }

    boolean isFiltering() {
        return bar.isVisible() && !active().getText().isBlank();
    }

    void offerFor(Media media) {
        show(jsonPath, !media.isXml());
        show(xpath, media.isXml());
        named(button, media.isXml() ? "Filter with XPath" : "Filter with JSONPath");
        show(button, media.syntax() == Syntax.JSON || media.isXml());
        show(bar, button.isVisible() && button.isSelected());
    }

    void withdraw() {
        show(button, false);
        show(bar, false);
    }

    private TextField active() {
        return xpath.isVisible() ? xpath : jsonPath;
    }
}
