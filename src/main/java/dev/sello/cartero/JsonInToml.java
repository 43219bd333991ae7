package dev.sello.cartero;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.platform.text.TomlText;
import dev.sello.problem.Failure;
import dev.sello.request.JsonText;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** An expected value: TOML in the file, and JSON text in the model. */
final class JsonInToml {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][-+]?[0-9]+)?");

    /** TOML has no null, and no integer beyond 64 bits: a table with this one key holds such a value as JSON text. */
    private static final String RAW_JSON = "$json";

    private static final int DEEPEST_PLAIN = 8;

    private JsonInToml() {}

    static String read(TomlValue value) {
        if (value.isTable()) {
            TomlTable table = value.getTable();
            return table.size() == 1 && table.get(List.of(RAW_JSON)) instanceof String raw
                    ? raw
                    : TomlText.entries(table).stream()
                            .map(entry -> '"' + JsonText.escape(entry.key()) + "\":" + read(entry.value()))
                            .collect(joining(",", "{", "}"));
        }
        if (value.isArray()) {
            return IntStream.range(0, value.getArray().size())
                    .mapToObj(i -> read(value.getArray().entry(i).value()))
                    .collect(joining(",", "[", "]"));
        }
        String typed = TomlText.asTyped(value).orElseThrow();
        if (value.isLong() || value.isBoolean()) {
            return value.get().toString();
        }
        String number = typed.replace("_", "").replaceFirst("^\\+", "");
        return value.get() instanceof Double && JSON_NUMBER.matcher(number).matches()
                ? number
                : '"' + JsonText.escape(typed) + '"';
    }

    /** Plain TOML where that reads back as the same text. Anything else, half-typed JSON included, is kept as it is. */
    static void set(MutableTomlTable table, String key, String json) {
        try {
            Optional<JsonValue> value = JsonValue.parse(json.getBytes(UTF_8));
            if (value.isPresent()
                    && read(table.set(List.of(key), plain(value.get(), 0))
                                    .entry(List.of(key))
                                    .value())
                            .equals(json)) {
                return;
            }
        } catch (Failure tooDeep) {
            // It is kept as it is, below.
        }
        table.set(List.of(key), raw(json));
    }

    private static Object plain(JsonValue value, int depth) {
        if (value.type() == JsonValue.Type.STRING) {
            return TomlStrings.value(value.text());
        }
        if (value.type() == JsonValue.Type.ARRAY && depth < DEEPEST_PLAIN) {
            MutableTomlArray list = MutableTomlArray.createInline();
            value.items().forEach(item -> list.add(plain(item, depth + 1)));
            return list;
        }
        if (value.type() == JsonValue.Type.OBJECT && depth < DEEPEST_PLAIN) {
            MutableTomlTable table = MutableTomlTable.createInline();
            value.members()
                    .forEach((name, member) ->
                            table.set(List.of(new String(name.getBytes(UTF_8), UTF_8)), plain(member, depth + 1)));
            return table;
        }
        return value.json().matches("true|false|-?(0|[1-9][0-9]{0,17})(\\.[0-9]{1,30})?")
                ? TomlValue.parse(value.json())
                : raw(value.json());
    }

    private static MutableTomlTable raw(String json) {
        return MutableTomlTable.createInline().set(List.of(RAW_JSON), TomlStrings.value(json));
    }
}
