package dev.sello.cartero;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckTest;
import dev.sello.platform.text.TomlText;
import dev.sello.request.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;

/** The list {@code that} in {@code [expect]}. An edit touches only the checks, and the keys in them, that changed. */
final class ThatCodec {
    static final String KEY = "that";
    private static final String EXAMPLE = "Write it like that = [{ json = \"$.total\", greater = 0 }].";

    private ThatCodec() {}

    static List<Check> read(TomlTable expect, Findings findings) {
        TomlKeyValue entry = Findings.entry(expect, KEY);
        if (entry == null) {
            return List.of();
        }
        if (!entry.value().isArray()) {
            findings.error(entry, "\"that\" must be a list of checks.", EXAMPLE);
            return List.of();
        }
        TomlArray list = entry.value().getArray();
        return IntStream.range(0, list.size())
                .mapToObj(i -> check(list.entry(i), findings))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Check> check(TomlEntry entry, Findings findings) {
        if (!entry.value().isTable()) {
            findings.error(entry, "A check must be a table.", EXAMPLE);
            return Optional.empty();
        }
        TomlTable table = entry.value().getTable();
        List<String> subjects =
                table.keySet().stream().filter(CheckSubject.keys()::contains).toList();
        if (subjects.size() != 1) {
            findings.error(
                    entry,
                    "A check needs exactly one subject.",
                    "Use one of " + String.join(", ", CheckSubject.keys()) + ".");
            return Optional.empty();
        }
        String subject = subjects.get(0);
        List<Check.Test> tests = new ArrayList<>();
        for (TomlKeyValue test : TomlText.entries(table)) {
            if (CheckTest.of(test.key()).isPresent()) {
                tests.add(new Check.Test(test.key(), JsonInToml.read(test.value())));
            } else if (!test.key().equals(subject)) {
                findings.error(
                        test,
                        "Unknown test \"" + test.key() + "\".",
                        Spelling.meant(test.key(), Set.copyOf(CheckTest.keys()))
                                .map(meant -> "Did you mean " + meant + "?")
                                .orElse("Use " + String.join(", ", CheckTest.keys()) + "."));
            }
        }
        return Optional.of(new Check(subject, findings.text(table, subject).orElse(""), tests));
    }

    static void write(MutableTomlTable expect, List<Check> before, List<Check> after) {
        if (before.equals(after)) {
            return;
        }
        if (after.isEmpty()) {
            expect.remove(KEY);
            return;
        }
        if (before.isEmpty()) {
            expect.set(KEY, MutableTomlArray.createInline());
        }
        MutableTomlArray list = expect.getOrCreateArray(KEY);
        List<Check> now = new ArrayList<>(before);
        for (int i = 0; i < after.size(); i++) {
            List<Check> wanted = after.subList(i, after.size());
            while (i < now.size()
                    && !wanted.contains(now.get(i))
                    && now.subList(i, now.size()).contains(after.get(i))) {
                list.remove(i);
                now.remove(i);
            }
            if (i == now.size()) {
                list.add(table(after.get(i)));
                now.add(after.get(i));
            } else if (!now.get(i).equals(after.get(i)) && wanted.contains(now.get(i))) {
                list.insertBefore(i, table(after.get(i)));
                now.add(i, after.get(i));
            } else {
                edit(list, i, now.get(i), after.get(i));
            }
        }
        while (list.size() > after.size()) {
            list.remove(after.size());
        }
    }

    private static void edit(MutableTomlArray list, int index, Check before, Check after) {
        List<String> keys = keys(before);
        if (keys.size() > keys(after).size() || !keys.equals(keys(after).subList(0, keys.size()))) {
            list.set(index, table(after));
            return;
        }
        MutableTomlTable table = list.getTable(index);
        TomlStrings.set(table, after.subject(), after.expression());
        after.tests().stream()
                .filter(test -> !before.tests().contains(test))
                .forEach(test -> JsonInToml.set(table, test.key(), test.value()));
    }

    private static List<String> keys(Check check) {
        return Stream.concat(Stream.of(check.subject()), check.tests().stream().map(Check.Test::key))
                .toList();
    }

    private static MutableTomlTable table(Check check) {
        MutableTomlTable table = MutableTomlTable.createInline();
        TomlStrings.set(table, check.subject(), check.expression());
        check.tests().forEach(test -> JsonInToml.set(table, test.key(), test.value()));
        return table;
    }
}
