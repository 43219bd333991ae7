package dev.sello.ui.fields;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Preferences;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A field for a password or token, concealed until revealed. */
public final class SecretField extends HBox {
    private final ValueField field;

    public SecretField(ValueField field, Preferences preferences, Lifetime lifetime) {
        this.field = field;
        ToggleButton reveal = iconToggle(Feather.EYE, "Reveal " + field.getAccessibleText());
        Runnable update = () -> field.conceal(preferences.get(Setting.CONCEAL) && !reveal.isSelected());
        reveal.setOnAction(event -> update.run());
        lifetime.watch(preferences.of(Setting.CONCEAL), on -> {
            show(reveal, on);
            update.run();
        });
        getStyleClass().add("line");
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(grow(field), reveal);
    }

    public ValueField field() {
        return field;
    }
}
