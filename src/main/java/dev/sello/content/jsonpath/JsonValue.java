package dev.sello.content.jsonpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.JsonText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON value that keeps its exact text. Objects and arrays are parsed only when entered. Not for several threads. */
public final class JsonValue {
    public static final int MAX_DEPTH = 1000;
    private static final int MOST_DIGITS = 10_000;
    private static final int LONGEST_LIST_MEBIBYTES = 256;
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNestingDepth(MAX_DEPTH)
                    .build())
            .build();

    public enum Type {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private final byte[] source;
    private final int start;
    private final int end;
    private @Nullable Map<String, JsonValue> members;
    private @Nullable List<JsonValue> items;

    private JsonValue(byte[] source, int start, int end) {
        this.source = source;
        this.start = start;
        this.end = end;
    }

    /** Empty unless the UTF-8 text is one JSON document. One that is too deep is a failure, since it may be valid. */
    public static Optional<JsonValue> parse(byte[] text) {
        int base =
                text.length >= 3 && text[0] == (byte) 0xEF && text[1] == (byte) 0xBB && text[2] == (byte) 0xBF ? 3 : 0;
        try (JsonParser parser = JSON.createParser(text, base, text.length - base)) {
            if (parser.nextToken() == null) {
                return Optional.empty();
            }
            JsonValue root = current(parser, text, base);
            return parser.nextToken() == null ? Optional.of(root) : Optional.empty();
        } catch (StreamConstraintsException tooDeep) {
            throw new Failure(Kind.USAGE, "The JSON is nested deeper than the limit of " + MAX_DEPTH + " levels.", "");
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    public static JsonValue ofText(String text) {
        return ofJson('"' + JsonText.escape(text) + '"');
    }

    static JsonValue ofNumber(long number) {
        return ofJson(Long.toString(number));
    }

    public static JsonValue ofList(List<JsonValue> items) {
        if (items.stream().mapToLong(item -> item.end - item.start).sum() > (long) LONGEST_LIST_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.USAGE,
                    "The matches exceed the limit of " + LONGEST_LIST_MEBIBYTES + " MiB.",
                    "Narrow the JSONPath.");
        }
        JsonValue list = ofJson(items.stream().map(JsonValue::json).collect(Collectors.joining(",", "[", "]")));
        list.items = List.copyOf(items);
        return list;
    }

    /** The text must be valid, with no white space around it. */
    static JsonValue ofJson(String json) {
        byte[] bytes = json.getBytes(UTF_8);
        return new JsonValue(bytes, 0, bytes.length);
    }

    private static JsonValue current(JsonParser parser, byte[] source, int base) throws IOException {
        int start = base + (int) parser.currentTokenLocation().getByteOffset();
        if (parser.currentToken().isScalarValue() && parser.currentToken() != JsonToken.VALUE_STRING) {
            return new JsonValue(source, start, start + parser.getTextLength());
        }
        parser.skipChildren().finishToken();
        return new JsonValue(
                source, start, base + (int) parser.currentLocation().getByteOffset());
    }

    public Type type() {
        return switch (source[start]) {
            case '{' -> Type.OBJECT;
            case '[' -> Type.ARRAY;
            case '"' -> Type.STRING;
            case 't', 'f' -> Type.BOOLEAN;
            case 'n' -> Type.NULL;
            default -> Type.NUMBER;
        };
    }

    /** As it was written. */
    public String json() {
        return new String(source, start, end - start, UTF_8);
    }

    /** A string without its quotes and escapes, and the JSON of anything else. */
    public String text() {
        if (type() != Type.STRING) {
            return json();
        }
        String inner = new String(source, start + 1, end - start - 2, UTF_8);
        if (inner.indexOf('\\') < 0) {
            return inner;
        }
        try (JsonParser parser = JSON.createParser(source, start, end - start)) {
            return parser.nextTextValue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only for a number. Arithmetic on one beyond the limit would take minutes. */
    public BigDecimal number() {
        String tooLong = "A number is beyond the limit of " + MOST_DIGITS + " digits.";
        try {
            BigDecimal number = end - start > MOST_DIGITS ? null : new BigDecimal(json());
            if (number == null || Math.abs((long) number.scale()) > MOST_DIGITS) {
                throw new Failure(Kind.USAGE, tooLong, "");
            }
            return number;
        } catch (NumberFormatException hugeExponent) {
            throw new Failure(Kind.USAGE, tooLong, "");
        }
    }

    /** Empty unless this is an object. Of a repeated name, the last value counts. */
    public Map<String, JsonValue> members() {
        if (type() != Type.OBJECT) {
            return Map.of();
        }
        if (members == null) {
            Map<String, JsonValue> found = new LinkedHashMap<>();
            enter(found::put);
            members = Collections.unmodifiableMap(found);
        }
        return members;
    }

    /** Empty unless this is an array. */
    public List<JsonValue> items() {
        if (type() != Type.ARRAY) {
            return List.of();
        }
        if (items == null) {
            List<JsonValue> found = new ArrayList<>();
            enter((name, item) -> found.add(item));
            items = Collections.unmodifiableList(found);
        }
        return items;
    }

    Collection<JsonValue> children() {
        return type() == Type.OBJECT ? members().values() : items();
    }

    private void enter(BiConsumer<String, JsonValue> child) {
        try (JsonParser parser = JSON.createParser(source, start, end - start)) {
            parser.nextToken();
            while (!parser.nextValue().isStructEnd()) {
                child.accept(Objects.requireNonNullElse(parser.currentName(), ""), current(parser, source, start));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The number of items, members or code points. Other values have none. */
    public Optional<Integer> length() {
        return switch (type()) {
            case OBJECT, ARRAY -> Optional.of(children().size());
            case STRING -> Optional.of((int) text().codePoints().count());
            default -> Optional.empty();
        };
    }

    /** Equality by meaning: numbers as exact decimals, and members in any order. */
    public boolean sameAs(JsonValue other) {
        if (Arrays.equals(source, start, end, other.source, other.start, other.end)) {
            return true;
        }
        if (type() != other.type()) {
            return false;
        }
        return switch (type()) {
            case NUMBER -> number().compareTo(other.number()) == 0;
            case OBJECT -> sameMembers(other.members());
            case ARRAY -> sameItems(other.items());
            default -> text().equals(other.text());
        };
    }

    // These two use loops, since streams would overflow the stack within the depth limit.
    private boolean sameMembers(Map<String, JsonValue> others) {
        for (Map.Entry<String, JsonValue> member : members().entrySet()) {
            JsonValue other = others.get(member.getKey());
            if (other == null || !member.getValue().sameAs(other)) {
                return false;
            }
        }
        return members().size() == others.size();
    }

    private boolean sameItems(List<JsonValue> others) {
        boolean same = items().size() == others.size();
        for (int i = 0; same && i < others.size(); i++) {
            same = items().get(i).sameAs(others.get(i));
        }
        return same;
    }
}
