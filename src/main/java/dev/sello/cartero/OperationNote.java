package dev.sello.cartero;

import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.TomlText;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Request;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;

/**
 * The {@code [sync]} table: which OpenAPI operation a request was made from, and the parameters that it was given. It
 * tells a parameter that the user deleted from one that is new, and finds the request whatever its name and URL.
 *
 * @param path as the document spells it, such as <code>/pets/{id}</code>
 * @param id the operation's ID, or empty
 * @param removed whether the last sync found the operation gone
 */
public record OperationNote(String method, String path, String id, Set<Given> given, boolean removed) {
    static final String TABLE = "sync";

    /** Where a parameter goes. Each is a key of the table. */
    public enum In {
        QUERY,
        HEADER,
        COOKIE,
        FORM,
        BODY;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A parameter, a form's field, or a body by its content type. */
    public record Given(In in, String name) {
        public String describe() {
            return in.key() + " " + name;
        }
    }

    public OperationNote {
        method = method.toUpperCase(Locale.ROOT);
        given = Collections.unmodifiableSet(new LinkedHashSet<>(given));
    }

    public String operation() {
        return method + " " + path;
    }

    public OperationNote asRemoved() {
        return new OperationNote(method, path, id, given, true);
    }

    public static Optional<OperationNote> read(TextFile source, Place place) {
        Findings findings = new Findings(place);
        TomlTable root = TomlText.parse(source.text(), place, Kind.REQUEST_FILE);
        Optional<OperationNote> note = findings.table(root, TABLE).map(table -> read(root, table, findings));
        findings.finish();
        return note;
    }

    private static OperationNote read(TomlTable root, TomlTable table, Findings findings) {
        TomlKeyValue owner = Findings.entry(root, TABLE);
        String[] words = findings.requiredText(table, owner, "operation", "GET /pets")
                .strip()
                .split(" +", 2);
        if (words.length < 2 && table.isString("operation")) {
            findings.error(
                    Findings.entry(table, "operation"),
                    "The operation needs a method and a path.",
                    "Write operation = \"GET /pets\".");
        }
        Set<Given> given = new LinkedHashSet<>();
        for (In in : In.values()) {
            TomlKeyValue entry = Findings.entry(table, in.key());
            if (entry != null) {
                new RowReader(findings)
                        .named(entry)
                        .forEach(name -> given.add(new Given(in, name.row().value())));
            }
        }
        return new OperationNote(
                words[0],
                words[words.length - 1],
                findings.text(table, "id").orElse(""),
                given,
                findings.flag(table, "removed", false));
    }

    /** The table by itself, to end a new file with. */
    public RequestDocument newFile(Request request) {
        TextFile plain = RequestDocument.of(request).source();
        return new RequestDocument(request, plain.withText(plain.text() + "\n" + into("")), List.of());
    }

    /** A file's text with only the lines changed that this note needs. */
    public String into(String text) {
        MutableTomlTable root = Toml.parse(text);
        MutableTomlTable table = root.getOrCreateTable(TABLE);
        TomlStrings.set(table, "operation", operation());
        if (id.isEmpty()) {
            table.remove("id");
        } else {
            TomlStrings.set(table, "id", id);
        }
        for (In in : In.values()) {
            List<String> names = given.stream()
                    .filter(one -> one.in() == in)
                    .map(Given::name)
                    .toList();
            if (names.isEmpty()) {
                table.remove(in.key());
            } else if (!(table.get(in.key()) instanceof TomlArray old
                    && old.toList().equals(names))) {
                MutableTomlArray list = MutableTomlArray.createInline();
                names.forEach(name -> list.add(TomlStrings.value(name)));
                table.set(in.key(), list);
            }
        }
        if (removed) {
            table.set("removed", true);
        } else {
            table.remove("removed");
        }
        return TomlText.write(root);
    }
}
