package dev.sello.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sello.files.Json;
import java.io.IOException;
import java.io.OutputStream;

/** Prints one JSON document and a line end. */
final class JsonOutput {
    /** Writes the document. */
    @FunctionalInterface
    interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private JsonOutput() {}

    static void print(OutputStream out, Object value) throws IOException {
        stream(out, json -> Json.write(json, value));
    }

    static void stream(OutputStream out, Content content) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            content.writeTo(json);
            json.writeRaw('\n');
        }
    }
}
