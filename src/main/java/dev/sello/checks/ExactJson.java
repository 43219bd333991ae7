package dev.sello.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ValueNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.serialization.NodeReader;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;

/** Reads JSON for the schema validator, with numbers as exact decimals. */
final class ExactJson implements NodeReader {
    private static final int LARGEST_SCALE = 10_000;
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .setNodeFactory(new JsonNodeFactory() {
                // Dividing by a number such as 1e999999999 would never end.
                @Override
                public ValueNode numberNode(BigDecimal number) {
                    if (Math.abs((long) number.scale()) > LARGEST_SCALE) {
                        throw JsonSchemas.unusable("A number is beyond the limit of " + LARGEST_SCALE + " digits.");
                    }
                    return super.numberNode(number);
                }
            });

    /** The name starts the failure's message. */
    static JsonNode read(String text, String name) {
        try {
            JsonNode node = MAPPER.readTree(text.startsWith("\uFEFF") ? text.substring(1) : text);
            if (node.isMissingNode()) {
                throw JsonSchemas.unusable(name + " is empty.");
            }
            return node;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw JsonSchemas.unusable(name + " is not valid JSON"
                    + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + ".");
        }
    }

    @Override
    public JsonNode readTree(String content, InputFormat format) {
        return read(content, "The schema");
    }

    @Override
    public JsonNode readTree(InputStream content, InputFormat format) throws IOException {
        return readTree(new String(content.readAllBytes(), UTF_8), format);
    }
}
