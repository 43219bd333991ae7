package dev.sello.request;

import java.util.function.UnaryOperator;

/** A message that is kept with its WebSocket request. With a file, that goes as a binary message in place of the text. */
public record SavedMessage(String name, String text, String file) {
    public static SavedMessage ofText(String text) {
        return new SavedMessage("", text, "");
    }

    public boolean isFile() {
        return !file.isEmpty();
    }

    public SavedMessage mapTexts(UnaryOperator<String> change) {
        return new SavedMessage(name, change.apply(text), change.apply(file));
    }

    @Override
    public String toString() {
        // The text may hold a secret.
        return "SavedMessage " + name;
    }
}
