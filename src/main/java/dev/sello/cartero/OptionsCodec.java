package dev.sello.cartero;

import dev.sello.platform.text.TomlText;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** The {@code [options]} table. */
final class OptionsCodec {
    static final String TABLE = "options";

    private OptionsCodec() {}

    static RequestOptions read(TomlTable root, Findings findings) {
        TomlTable table = findings.table(root, TABLE).orElse(null);
        if (table == null) {
            return RequestOptions.NONE;
        }
        findings.allowOnly(
                table,
                "[options]",
                Stream.of(RequestOption.values()).map(RequestOption::key).toList());
        Map<RequestOption, List<String>> values = new HashMap<>();
        for (RequestOption option : RequestOption.values()) {
            TomlKeyValue entry = Findings.entry(table, option.key());
            if (entry != null) {
                List<String> texts = texts(entry.value(), option.shape());
                if (!texts.stream().allMatch(option.shape()::accepts)) {
                    findings.error(
                            entry,
                            "The option " + option.key() + " is not valid.",
                            "Write " + option.shape().expected() + ".");
                }
                values.put(option, texts);
            }
        }
        return new RequestOptions(values);
    }

    /** What is neither text nor a number comes out empty, which no option accepts. */
    private static List<String> texts(TomlValue value, RequestOption.Shape shape) {
        Stream<TomlValue> items = value.isArray() && shape.isList()
                ? IntStream.range(0, value.getArray().size())
                        .mapToObj(i -> value.getArray().entry(i).value())
                : Stream.of(value);
        return items.map(item -> item.isLong()
                        ? Long.toString(item.getLong())
                        : TomlText.asTyped(item).orElse(""))
                .toList();
    }

    static void write(MutableTomlTable root, RequestOptions before, RequestOptions after) {
        if (before.equals(after)) {
            return;
        }
        MutableTomlTable table = root.getOrCreateTable(TABLE);
        for (RequestOption option : RequestOption.values()) {
            List<String> value = after.values().get(option);
            if (value == null) {
                table.remove(option.key());
            } else if (!value.equals(before.values().get(option))) {
                set(table, option, value);
            }
        }
        if (table.isEmpty()) {
            root.remove(TABLE);
        }
    }

    private static void set(MutableTomlTable table, RequestOption option, List<String> value) {
        switch (option.shape()) {
            case FLAG, COUNT, SECONDS -> table.set(option.key(), TomlValue.parse(value.get(0)));
            case VERSION, PATH -> table.set(option.key(), value.get(0));
            case PATHS, WORDS -> {
                MutableTomlArray list = MutableTomlArray.createInline();
                value.forEach(list::add);
                table.set(option.key(), list);
            }
        }
    }
}
