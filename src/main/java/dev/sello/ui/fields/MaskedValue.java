package dev.sello.ui.fields;

import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.label;

import dev.sello.request.Field;
import dev.sello.ui.services.Services;
import java.util.concurrent.Callable;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;

/** A mask in place of a value, which is fetched only when the user reveals it. */
public final class MaskedValue {
    private final Label text = label(Field.MASK, "code", "muted");
    private final ToggleButton reveal;

    /** The callable runs in the background, and may ask for a password. */
    public MaskedValue(String name, Callable<String> value, Services services) {
        reveal = iconToggle(Feather.EYE, "Reveal " + name);
        text.setMinWidth(0);
        reveal.setOnAction(event -> {
            text.setText(Field.MASK);
            if (reveal.isSelected()) {
                services.background()
                        .run(
                                value,
                                found -> text.setText(reveal.isSelected() ? SingleLine.display(found) : Field.MASK),
                                problem -> {
                                    reveal.setSelected(false);
                                    services.toasts().problem(problem);
                                });
            }
        });
    }

    public Label text() {
        return text;
    }

    public ToggleButton toggle() {
        return reveal;
    }
}
