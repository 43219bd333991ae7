package dev.sello.cli.terminal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sello.platform.text.Json;
import java.io.IOException;
import java.io.OutputStream;

/** Prints one JSON document and a line end. */
public final class JsonOutput {
    /** Writes the document. */
    @FunctionalInterface
    public interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private JsonOutput() {}

    public static void print(OutputStream out, Object value) throws IOException {
        stream(out, json -> Json.write(json, value));
    }

    public static void stream(OutputStream out, Content content) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            content.writeTo(json);
            json.writeRaw('\n');
        }
    }
}
