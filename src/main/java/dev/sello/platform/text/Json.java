package dev.sello.platform.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Small JSON documents as maps, lists, strings, numbers and booleans. */
public final class Json {
    private static final int MAX_DEPTH = 200;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private Json() {}

    /** An object from alternating names and values, in that order. */
    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return object;
    }

    public static JsonGenerator generator(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    public static String write(@Nullable Object value) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    public static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : object.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(json, element);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    /** The error gives the position and never the text. */
    public static Tree parse(String text, Place place) {
        try (JsonParser json = FACTORY.createParser(text)) {
            json.nextToken();
            Object value = read(json, place);
            if (json.nextToken() != null) {
                throw new JsonParseException(json, "more follows");
            }
            return new Tree(value);
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException located ? located.getLocation() : null;
            throw new Failure(new Problem(
                            Kind.FILE,
                            at == null ? place : place.at(at.getLineNr(), at.getColumnNr()),
                            "This is not valid JSON.",
                            "Check the text there.")
                    .because(Problem.Reason.MALFORMED_JSON));
        }
    }

    private static @Nullable Object read(JsonParser json, Place place) throws IOException {
        if (json.getParsingContext().getNestingDepth() > MAX_DEPTH) {
            JsonLocation at = json.currentTokenLocation();
            throw new Failure(
                    Kind.FILE,
                    place.at(at.getLineNr(), at.getColumnNr()),
                    "This JSON is nested deeper than the limit of " + MAX_DEPTH + " levels.",
                    "");
        }
        JsonToken token = json.currentToken();
        if (token == null) {
            throw new JsonParseException(json, "empty");
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            while (json.nextValue() != JsonToken.END_OBJECT) {
                object.put(json.currentName(), read(json, place));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(json, place));
            }
            return list;
        }
        if (token.isNumeric()) {
            return json.getNumberValueExact();
        }
        return token.isBoolean() ? json.getBooleanValue() : token == JsonToken.VALUE_NULL ? null : json.getText();
    }
}
