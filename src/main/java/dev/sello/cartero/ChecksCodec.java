package dev.sello.cartero;

import dev.sello.checks.CheckSubject;
import dev.sello.platform.text.TomlText;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;

/** The {@code [expect]} and {@code [capture]} tables. A half-typed value is kept, and is refused only when it is used. */
final class ChecksCodec {
    private static final Set<String> TABLES = Set.of("expect", "capture");
    private static final List<String> EXPECT_KEYS =
            List.of("status", "max-ms", "body-contains", "headers", "json", ThatCodec.KEY);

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
                status(expect, findings),
                findings.text(expect, "max-ms").orElse("").replace("_", ""),
                findings.text(expect, "body-contains").orElse(""),
                new RowReader(findings).rows(expect, "headers"),
                entries(findings.table(expect, "json"))
                        .map(entry -> Field.of(entry.key(), JsonInToml.read(entry.value())))
                        .toList(),
                ThatCodec.read(expect, findings),
                entries(findings.table(root, "capture"))
                        .map(entry -> capture(entry, findings))
                        .toList());
    }

    private static String status(TomlTable expect, Findings findings) {
        TomlKeyValue entry = Findings.entry(expect, "status");
        if (entry == null || !entry.value().isArray()) {
            return findings.text(expect, "status").orElse("");
        }
        TomlArray list = entry.value().getArray();
        List<String> statuses = IntStream.range(0, list.size())
                .mapToObj(i -> TomlText.asTyped(list.entry(i).value()).orElse(""))
                .toList();
        if (statuses.isEmpty() || statuses.contains("")) {
            findings.error(entry, "\"status\" must list codes or classes.", "Write it like status = [200, \"3xx\"].");
        }
        return String.join(", ", statuses);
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
        findings.allowOnly(table, "the capture " + entry.key(), CheckSubject.keys());
        String source = table.keySet().iterator().next();
        return new Checks.Capture(
                entry.key(), source, findings.text(table, source).orElse(""));
    }

    static void write(MutableTomlTable root, Checks before, Checks after) {
        if (!before.withCaptures(List.of()).equals(after.withCaptures(List.of()))) {
            MutableTomlTable expect = root.getOrCreateTable("expect");
            writeStatus(expect, before, after);
            scalar(expect, "max-ms", before.maxMillis(), after.maxMillis(), true);
            scalar(expect, "body-contains", before.bodyContains(), after.bodyContains(), false);
            if (!before.headers().equals(after.headers())) {
                RowWriter.write(expect, "headers", after.headers());
            }
            entries(
                    expect,
                    "json",
                    before.json(),
                    after.json(),
                    Field::name,
                    (table, row) -> JsonInToml.set(table, row.name(), row.value()));
            ThatCodec.write(expect, before.that(), after.that());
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
                (table, capture) -> table.set(
                        List.of(capture.name()),
                        MutableTomlTable.createInline()
                                .set(List.of(capture.source()), TomlStrings.value(capture.expression()))));
    }

    private static void writeStatus(MutableTomlTable expect, Checks before, Checks after) {
        List<String> statuses = after.statuses();
        if (statuses.size() < 2
                || statuses.contains("")
                || !String.join(", ", statuses).equals(after.status())) {
            scalar(expect, "status", before.status(), after.status(), true);
        } else if (!before.status().equals(after.status())) {
            MutableTomlArray list = MutableTomlArray.createInline();
            statuses.forEach(status ->
                    list.add(status.matches("[1-9][0-9]{2}") ? Long.valueOf(status) : TomlStrings.value(status)));
            expect.set("status", list);
        }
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
            BiConsumer<MutableTomlTable, T> set) {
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
                set.accept(table, row);
            }
        });
        if (table.isEmpty()) {
            parent.remove(key);
        }
    }
}
