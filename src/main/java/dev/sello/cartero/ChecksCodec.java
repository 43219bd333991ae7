package dev.sello.cartero;

import static java.util.stream.Collectors.joining;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.TomlText;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** The {@code [expect]} and {@code [capture]} tables. A half-typed value is kept, and is refused only when it is used. */
final class ChecksCodec {
    private static final Set<String> TABLES = Set.of("expect", "capture");
    private static final List<String> EXPECT_KEYS = List.of("status", "max-ms", "body-contains", "headers", "json");
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][-+]?[0-9]+)?");

    /** TOML has no null, and no integer beyond 64 bits: a table with this one key holds such a value as JSON text. */
    private static final String RAW_JSON = "$json";

    private ChecksCodec() {}

    static Checks read(TomlTable root, Findings findings) {
        // A check that is ignored would pass, so a near miss is an error here.
        root.keySet().stream()
                .filter(key -> !TABLES.contains(key) && !key.equals("export"))
                .filter(key -> key.equals("expectations")
                        || Spelling.meant(key, TABLES).isPresent())
                .forEach(key -> findings.error(
                        Findings.entry(root, key), "Unknown table \"" + key + "\".", "Use [expect] or [capture]."));
        TomlTable expect = findings.table(root, "expect").orElseGet(MutableTomlTable::create);
        findings.allowOnly(expect, "[expect]", EXPECT_KEYS);
        return new Checks(
                findings.text(expect, "status").orElse(""),
                findings.text(expect, "max-ms").orElse("").replace("_", ""),
                findings.text(expect, "body-contains").orElse(""),
                new RowReader(findings).rows(expect, "headers"),
                entries(findings.table(expect, "json"))
                        .map(entry -> Field.of(entry.key(), toJson(entry.value())))
                        .toList(),
                entries(findings.table(root, "capture"))
                        .map(entry -> capture(entry, findings))
                        .toList());
    }

    private static Stream<TomlKeyValue> entries(Optional<TomlTable> table) {
        return table.stream().flatMap(found -> TomlText.entries(found).stream());
    }

    private static Checks.Capture capture(TomlKeyValue entry, Findings findings) {
        if (!entry.value().isTable() || entry.value().getTable().size() != 1) {
            findings.error(
                    entry,
                    "The capture " + entry.key() + " needs exactly one source.",
                    "Write it like NAME = { json = \"$.token\" }.");
            return new Checks.Capture(entry.key(), "", "");
        }
        TomlTable table = entry.value().getTable();
        findings.allowOnly(table, "the capture " + entry.key(), Checks.SOURCES);
        String source = table.keySet().iterator().next();
        return new Checks.Capture(
                entry.key(), source, findings.text(table, source).orElse(""));
    }

    private static String toJson(TomlValue value) {
        if (value.isTable()) {
            TomlTable table = value.getTable();
            return table.size() == 1 && table.get(List.of(RAW_JSON)) instanceof String raw
                    ? raw
                    : entries(Optional.of(table))
                            .map(entry -> '"' + JsonText.escape(entry.key()) + "\":" + toJson(entry.value()))
                            .collect(joining(",", "{", "}"));
        }
        if (value.isArray()) {
            return IntStream.range(0, value.getArray().size())
                    .mapToObj(i -> toJson(value.getArray().entry(i).value()))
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

    private static Object fromJson(String json) {
        if (json.matches("true|false|-?(0|[1-9][0-9]{0,17})(\\.[0-9]{1,30})?")) {
            return TomlValue.parse(json);
        }
        try {
            if (json.startsWith("\"") && Json.parse(json, new Place("", 0, 0)).value() instanceof String text) {
                return TomlStrings.value(text);
            }
        } catch (Failure halfTyped) {
            // It is kept as it is, below.
        }
        return MutableTomlTable.createInline().set(List.of(RAW_JSON), TomlStrings.value(json));
    }

    static void write(MutableTomlTable root, Checks before, Checks after) {
        if (!before.withCaptures(List.of()).equals(after.withCaptures(List.of()))) {
            MutableTomlTable expect = root.getOrCreateTable("expect");
            scalar(expect, "status", before.status(), after.status(), true);
            scalar(expect, "max-ms", before.maxMillis(), after.maxMillis(), true);
            scalar(expect, "body-contains", before.bodyContains(), after.bodyContains(), false);
            if (!before.headers().equals(after.headers())) {
                RowWriter.write(expect, "headers", after.headers());
            }
            entries(expect, "json", before.json(), after.json(), Field::name, row -> fromJson(row.value()));
            if (expect.isEmpty()) {
                root.remove("expect");
            }
        }
        entries(
                root,
                "capture",
                before.captures(),
                after.captures(),
                Checks.Capture::name,
                capture -> MutableTomlTable.createInline()
                        .set(List.of(capture.source()), TomlStrings.value(capture.expression())));
    }

    private static void scalar(MutableTomlTable table, String key, String before, String after, boolean numeric) {
        if (after.isEmpty()) {
            table.remove(key);
        } else if (!before.equals(after)) {
            table.set(
                    key, numeric && after.matches("[1-9][0-9]{0,17}") ? Long.valueOf(after) : TomlStrings.value(after));
        }
    }

    /** Of rows with one name, the last is kept. */
    private static <T> void entries(
            MutableTomlTable parent,
            String key,
            List<T> before,
            List<T> after,
            Function<T, String> name,
            Function<T, Object> value) {
        if (before.equals(after)) {
            return;
        }
        MutableTomlTable table = parent.getOrCreateTable(key);
        Map<String, T> wanted = new LinkedHashMap<>();
        after.forEach(row -> wanted.put(name.apply(row), row));
        List.copyOf(table.keySet()).stream()
                .filter(old -> !wanted.containsKey(old))
                .forEach(old -> table.remove(List.of(old)));
        wanted.forEach((rowName, row) -> {
            if (!before.contains(row)
                    || before.stream()
                                    .filter(old -> name.apply(old).equals(rowName))
                                    .count()
                            > 1) {
                table.set(List.of(rowName), value.apply(row));
            }
        });
        if (table.isEmpty()) {
            parent.remove(key);
        }
    }
}
