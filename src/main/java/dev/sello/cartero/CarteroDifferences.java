package dev.sello.cartero;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sello.platform.text.TomlText;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Field;
import dev.sello.request.Request;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlEntry;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;
import org.tomlj.TomlVersion;

/** Finds what Cartero would reject or send differently in a file that Sello reads. No message quotes a value. */
public final class CarteroDifferences {
    private static final Set<String> CARTERO_KEYS =
            Set.of("version", "url", "method", "headers", "variables", "authorization", "body", "inactive-params");
    private static final String REJECTS = "Cartero rejects ";
    private final Findings findings;
    private final CarteroVariables variables;

    private CarteroDifferences(Findings findings, CarteroVariables variables) {
        this.findings = findings;
        this.variables = variables;
    }

    /** In file order. The predicate says whether the {@code .env} file that Cartero would load defines a name. */
    public static List<Problem> in(RequestDocument document, Place file, Predicate<String> inDotenv) {
        Findings findings = new Findings(file);
        CarteroDifferences differences =
                new CarteroDifferences(findings, new CarteroVariables(document.request(), inDotenv, findings));
        String text = document.source().text();
        if (!new String(document.source().bytes(), UTF_8).replace("\r", "").endsWith(text.replace("\r", ""))) {
            findings.warn(null, REJECTS + "a file that is not UTF-8.", "Save it as UTF-8.");
        }
        differences.root(TomlText.parse(text, file, Kind.REQUEST_FILE), document.request());
        Stream<Problem> newerSyntax = Toml.parse(text, TomlVersion.V1_0_0).errors().stream()
                .map(error -> new Problem(
                        Kind.REQUEST_FILE,
                        file.at(error.position().line(), error.position().column()),
                        REJECTS + "TOML 1.1.",
                        "Keep an inline table on one line with no last comma, and write \\e and \\x as \\u escapes."));
        return Stream.concat(newerSyntax, findings.finish().stream())
                .distinct()
                .sorted(Comparator.comparing(
                        problem -> requireNonNull(problem.place()),
                        Comparator.comparingInt(Place::line).thenComparingInt(Place::column)))
                .toList();
    }

    private void root(TomlTable root, Request request) {
        text(root, null, "url").ifPresent(variables::inUrl);
        if (!Request.COMMON_METHODS.contains(request.method())) {
            findings.warn(
                    Findings.entry(root, "method"), "Cartero sends GET in place of " + request.method() + ".", "");
        }
        TomlText.entries(root).stream()
                .filter(entry -> RequestReader.ROOT_KEYS.contains(entry.key()) && !CARTERO_KEYS.contains(entry.key()))
                .forEach(entry -> ignored(entry, entry.key()));
        rows(root, "headers", variables::inRow);
        rows(root, "variables", variables::inDefinition);
        rows(root, "inactive-params", (where, row) -> {});
        entries(root, "headers").stream()
                .filter(entry -> Field.active(read(entry)).size() > 1)
                .forEach(entry -> findings.warn(
                        entry,
                        "Cartero sends only the last \"" + entry.key() + "\" header.",
                        "Join the values in one row."));
        TomlKeyValue auth = Findings.entry(root, "authorization");
        if (auth != null) {
            authorization(auth);
        }
        TomlKeyValue body = Findings.entry(root, "body");
        if (body != null && body.value().isTable()) {
            body(body);
        } else if (body != null) {
            text(root, null, "body").ifPresent(variables::inBody);
        }
    }

    private void authorization(TomlKeyValue owner) {
        TomlTable table = owner.value().getTable();
        List<String> keys =
                switch (keyword(owner, "type", List.of("basic", "bearer"))) {
                    case "basic" -> List.of("username", "password");
                    case "bearer" -> List.of("token");
                    default -> List.of();
                };
        keys.forEach(key -> text(table, owner, key)
                .ifPresent(entry -> variables.inText(entry, entry.value().getString())));
    }

    private void body(TomlKeyValue owner) {
        TomlTable table = owner.value().getTable();
        String type = keyword(owner, "type", List.of("raw", "urlencoded", "multipart"));
        if (type.equals("raw")) {
            if (table.contains("format")) {
                keyword(owner, "format", List.of("json", "xml", "octet-stream"));
            }
            if (table.contains("body")) {
                text(table, owner, "body").ifPresent(variables::inBody);
            }
        } else if (type.equals("urlencoded") || type.equals("multipart")) {
            if (!table.contains("variables")) {
                findings.warn(
                        owner, REJECTS + "a form without [body.variables].", "Add that table, even if it is empty.");
            }
            rows(table, "variables", (where, row) -> {
                variables.inRow(where, row);
                if (row.active()
                        && where.value().isTable()
                        && where.value().getTable().contains(RowReader.POSITION)) {
                    findings.warn(where, "Cartero ignores position, and sends the rows of one name together.", "");
                }
            });
            TomlKeyValue files = Findings.entry(table, "files");
            if (files != null && type.equals("multipart")) {
                ignored(files, "body.files");
            }
        }
    }

    private void ignored(TomlKeyValue entry, String name) {
        if (!entry.value().isTable() || !entry.value().getTable().isEmpty()) {
            findings.warn(entry, "Cartero ignores [" + name + "], and drops it when it saves.", "");
        }
    }

    /** Returns the word as Sello reads it. */
    private String keyword(TomlKeyValue owner, String key, List<String> known) {
        Optional<TomlKeyValue> entry = text(owner.value().getTable(), owner, key);
        String word = entry.map(found -> found.value().getString()).orElse("");
        if (entry.isPresent() && !known.contains(word)) {
            findings.warn(
                    entry.get(),
                    REJECTS + "this " + key + " in [" + owner.key() + "].",
                    "It knows only " + String.join(", ", known) + ", in lower case.");
        }
        return word.strip().toLowerCase(Locale.ROOT);
    }

    /** The entry of a key that Cartero needs as a string, if it is one. */
    private Optional<TomlKeyValue> text(TomlTable table, @Nullable TomlKeyValue owner, String key) {
        TomlKeyValue entry = Findings.entry(table, key);
        if (entry == null) {
            findings.warn(owner, REJECTS + "this table without \"" + key + "\".", "Add the key, or remove the table.");
        } else if (!entry.value().isString()) {
            unquoted(entry, key);
        }
        return Optional.ofNullable(entry).filter(found -> found.value().isString());
    }

    private void unquoted(TomlEntry entry, String name) {
        findings.warn(entry, REJECTS + "\"" + name + "\" without quotes.", "Put the value in quotes.");
    }

    private void rows(TomlTable parent, String key, BiConsumer<TomlEntry, Field> more) {
        for (TomlKeyValue entry : entries(parent, key)) {
            List<Field> rows = read(entry);
            for (int i = 0; i < rows.size(); i++) {
                TomlEntry row =
                        entry.value().isArray() ? entry.value().getArray().entry(i) : entry;
                TomlValue value = row.value();
                if (value.isTable() && !value.getTable().keySet().containsAll(List.of("value", "active", "secret"))) {
                    findings.warn(
                            row,
                            REJECTS + "the row \"" + entry.key() + "\" without all of value, active and secret.",
                            "Add the missing keys.");
                }
                if (value.isTable() ? !value.getTable().isString("value") : !value.isString()) {
                    unquoted(row, entry.key());
                }
                more.accept(row, rows.get(i));
            }
        }
    }

    private List<TomlKeyValue> entries(TomlTable parent, String key) {
        return findings.table(parent, key).map(TomlText::entries).orElse(List.of());
    }

    /** The file's own warnings have been given already. */
    private static List<Field> read(TomlKeyValue entry) {
        return new RowReader(new Findings(new Place("", 0, 0)))
                .named(entry).stream().map(RowReader.Stored::row).toList();
    }
}
