package dev.sello.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.sello.request.JsonText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** JSON as maps and lists that are parsed only when entered, and that can give back any value's exact text. */
final class JsonTree {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final byte[] source;
    private final IdentityHashMap<Object, String> escapedStrings = new IdentityHashMap<>();

    JsonTree(byte[] source) {
        this.source = source;
    }

    /** Checks the whole text on the way. */
    @Nullable
    Object root() throws IOException {
        try (JsonParser parser = JSON.createParser(source)) {
            if (parser.nextToken() == null) {
                throw new JsonParseException(parser, "empty");
            }
            Object root = value(parser, 0);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more than one document");
            }
            return root;
        }
    }

    private @Nullable Object value(JsonParser parser, int base) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isNumeric()) {
            return new ExactNumber(parser.getText());
        }
        if (token.isBoolean() || token == JsonToken.VALUE_NULL) {
            return token.isBoolean() ? parser.getBooleanValue() : null;
        }
        int start = base + (int) parser.currentTokenLocation().getByteOffset();
        String text = token == JsonToken.VALUE_STRING ? parser.getText() : null;
        int end = base + (int) parser.skipChildren().currentLocation().getByteOffset();
        if (text == null) {
            return token == JsonToken.START_OBJECT ? new Members(start, end) : new Elements(start, end);
        }
        if (end - start - 2 != text.length()) {
            escapedStrings.put(text, slice(start, end));
        }
        return text;
    }

    private void children(int start, int end, BiConsumer<@Nullable String, @Nullable Object> child) {
        try (JsonParser parser = JSON.createParser(source, start, end - start)) {
            parser.nextToken();
            while (!parser.nextValue().isStructEnd()) {
                child.accept(parser.currentName(), value(parser, start));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A value of this tree as it was written, or one computed from such values. */
    String text(@Nullable Object value) {
        if (value instanceof Members object) {
            return slice(object.start, object.end);
        }
        if (value instanceof Elements array) {
            return slice(array.start, array.end);
        }
        if (value instanceof String string) {
            return escapedStrings.getOrDefault(string, '"' + JsonText.escape(string) + '"');
        }
        if (value instanceof Collection<?> list) {
            return list.stream().map(this::text).collect(joining(",", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(member -> text(member.getKey()) + ":" + text(member.getValue()))
                    .collect(joining(",", "{", "}"));
        }
        return String.valueOf(value);
    }

    private String slice(int start, int end) {
        return new String(source, start, end - start, UTF_8);
    }

    private final class Members extends AbstractMap<String, @Nullable Object> {
        private final int start;
        private final int end;
        private @Nullable Map<String, @Nullable Object> members;

        Members(int start, int end) {
            this.start = start;
            this.end = end;
        }

        @Override
        public Set<Map.Entry<String, @Nullable Object>> entrySet() {
            if (members == null) {
                Map<String, @Nullable Object> found = new LinkedHashMap<>();
                children(start, end, (name, value) -> found.put(requireNonNull(name), value));
                members = found;
            }
            return members.entrySet();
        }
    }

    private final class Elements extends AbstractList<@Nullable Object> {
        private final int start;
        private final int end;
        private @Nullable List<@Nullable Object> elements;

        Elements(int start, int end) {
            this.start = start;
            this.end = end;
        }

        private List<@Nullable Object> elements() {
            if (elements == null) {
                List<@Nullable Object> found = new ArrayList<>();
                children(start, end, (name, value) -> found.add(value));
                elements = found;
            }
            return elements;
        }

        @Override
        public @Nullable Object get(int index) {
            return elements().get(index);
        }

        @Override
        public int size() {
            return elements().size();
        }
    }

    private static final class ExactNumber extends Number {
        private final String token;

        ExactNumber(String token) {
            this.token = token;
        }

        @Override
        public int intValue() {
            return (int) doubleValue();
        }

        @Override
        public long longValue() {
            return (long) doubleValue();
        }

        @Override
        public float floatValue() {
            return (float) doubleValue();
        }

        @Override
        public double doubleValue() {
            return Double.parseDouble(token);
        }

        @Override
        public String toString() {
            return token;
        }
    }
}
