package dev.sello.content.jsonpath;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.sello.platform.bytes.Bytes;
import dev.sello.request.JsonText;
import java.io.IOException;
import java.util.Optional;

/** The scalar at a position in a JSON text: its JSONPath, its own name, and its exact text. */
public record JsonLocation(String path, String name, String json) {
    /** The first scalar that ends after the position, so that a click on a key finds its value. */
    public static Optional<JsonLocation> at(Bytes text, long position) {
        try (JsonParser parser = new JsonFactory().createParser(text.stream())) {
            for (JsonToken token = parser.nextValue(); token != null; token = parser.nextValue()) {
                if (token.isScalarValue()) {
                    String value = parser.getText();
                    if (parser.currentLocation().getByteOffset() >= position) {
                        return Optional.of(new JsonLocation(
                                pathOf(parser.getParsingContext()),
                                requireNonNullElse(parser.currentName(), "value"),
                                token == JsonToken.VALUE_STRING ? '"' + JsonText.escape(value) + '"' : value));
                    }
                }
            }
            return Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    private static String pathOf(JsonStreamContext context) {
        if (context.inRoot()) {
            return "$";
        }
        String name = context.getCurrentName();
        return pathOf(context.getParent())
                + (context.inArray()
                        ? "[" + context.getCurrentIndex() + "]"
                        : name.matches("[A-Za-z_][A-Za-z0-9_-]*")
                                ? "." + name
                                : "['"
                                        + JsonText.escape(name)
                                                .replace("\\\"", "\"")
                                                .replace("'", "\\'") + "']");
    }
}
