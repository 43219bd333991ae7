package dev.sello.ui.kit;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.MenuButton;

/** Picks one of a few choices. It is much lighter to build than a ComboBox, which needs a list view. */
public final class Picker<T> extends MenuButton {
    private final ObjectProperty<T> value;
    private Runnable onPick = () -> {};

    public Picker(String name, List<T> choices) {
        value = new SimpleObjectProperty<>(choices.get(0));
        setAccessibleText(name);
        setMnemonicParsing(false);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("picker");
        value.subscribe(chosen -> setText(chosen.toString()));
        offer(choices);
    }

    public void offer(List<T> choices) {
        getItems()
                .setAll(choices.stream()
                        .map(choice -> Controls.item(choice.toString(), () -> {
                            value.set(choice);
                            onPick.run();
                        }))
                        .toList());
    }

    /** Called for the user's choices only. */
    public void onPick(Runnable listener) {
        onPick = listener;
    }

    public ObjectProperty<T> valueProperty() {
        return value;
    }

    public T getValue() {
        return value.get();
    }

    public void setValue(T chosen) {
        value.set(chosen);
    }
}
