package dev.sello.content.jsonpath;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.sello.platform.bytes.Bytes;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The value of any type that a position in a JSON text points at.
 *
 * @param json the exact text of a scalar, and empty for a list or an object
 * @param count how many items or members it has
 */
public record JsonTarget(String path, String name, JsonValue.Type type, String json, int count) {
    private static final class Open {
        final long start;
        int count;

        Open(long start) {
            this.start = start;
        }
    }

    /** A key points at its value, and either bracket at its list or object. */
    public static Optional<JsonTarget> at(Bytes text, long position) {
        Deque<Open> open = new ArrayDeque<>();
        int wantedDepth = -1;
        try (JsonParser parser = new JsonFactory().createParser(text.stream())) {
            for (JsonToken token = parser.nextValue(); token != null; token = parser.nextValue()) {
                parser.finishToken();
                long end = parser.currentLocation().getByteOffset();
                boolean reached = wantedDepth < 0 && end >= position;
                if (token.isStructEnd()) {
                    Open closed = open.pop();
                    if (reached || open.size() == wantedDepth) {
                        JsonValue.Type type =
                                token == JsonToken.END_ARRAY ? JsonValue.Type.ARRAY : JsonValue.Type.OBJECT;
                        return JsonLocation.at(withScalarAt(text, closed.start), closed.start + 1)
                                .map(place -> new JsonTarget(place.path(), place.name(), type, "", closed.count));
                    }
                    continue;
                }
                if (!open.isEmpty()) {
                    open.element().count++;
                }
                if (token.isStructStart()) {
                    wantedDepth = reached ? open.size() : wantedDepth;
                    open.push(new Open(end - 1));
                } else if (reached) {
                    return JsonLocation.at(text, position)
                            .map(place -> new JsonTarget(
                                    place.path(),
                                    place.name(),
                                    JsonValue.ofJson(place.json()).type(),
                                    place.json(),
                                    0));
                }
            }
            return Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** The text up to a list or an object, with a scalar in its place, which has the same path. */
    private static Bytes withScalarAt(Bytes text, long start) {
        return new Bytes() {
            @Override
            public long size() {
                return start + 2;
            }

            @Override
            public int read(long position, byte[] into, int offset, int length) {
                if (position < start) {
                    return text.read(position, into, offset, (int) Math.min(length, start - position));
                }
                return Bytes.of(new byte[] {'"', '"'}).read(position - start, into, offset, length);
            }
        };
    }

    /** A string without its quotes and escapes. */
    public String text() {
        return json.isEmpty() ? "" : JsonValue.ofJson(json).text();
    }
}
