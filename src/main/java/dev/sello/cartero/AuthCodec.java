package dev.sello.cartero;

import dev.sello.auth.AuthKind;
import dev.sello.auth.AuthKinds;
import dev.sello.request.Auth;
import dev.sello.request.AuthDeclaration;
import dev.sello.request.AuthField;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;

/** The tables that hold credentials, read and written by what each kind declares. */
final class AuthCodec {
    /** Cartero's own table. It wants every key there, and keeps those that it does not know. */
    private static final String CARTEROS = "authorization";

    static final List<String> TABLES =
            AuthKinds.ALL.stream().map(AuthKind::table).distinct().toList();

    private AuthCodec() {}

    static Auth read(TomlTable root, Findings findings) {
        Auth found = Auth.NONE;
        for (String name : TABLES) {
            Auth auth = findings.table(root, name)
                    .filter(table -> !table.isEmpty())
                    .map(table -> read(root, name, table, findings))
                    .orElse(Auth.NONE);
            if (!auth.isNone() && !found.isNone()) {
                findings.error(
                        Findings.entry(root, name),
                        "The request has both [" + found.kind().table() + "] and [" + name + "].",
                        "Keep one.");
            }
            found = auth.isNone() ? found : auth;
        }
        return found;
    }

    private static Auth read(TomlTable root, String name, TomlTable table, Findings findings) {
        List<AuthKind> kinds = kindsIn(name).toList();
        TomlKeyValue owner = Findings.entry(root, name);
        if (name.equals(CARTEROS)) {
            findings.checkSpelling(
                    table, kinds.stream().flatMap(AuthCodec::keys).collect(Collectors.toSet()));
        }
        String type = kinds.get(0).type().isEmpty()
                ? ""
                : findings.type(table, owner, kinds.get(kinds.size() - 1).type());
        AuthKind kind = kinds.stream()
                .filter(one -> one.type().equals(type))
                .findFirst()
                .orElse(null);
        if (kind == null) {
            Optional<AuthKind> elsewhere = AuthKinds.ALL.stream()
                    .filter(one -> !type.isEmpty() && one.type().equals(type))
                    .findFirst();
            if (type.equals("none")) {
                return Auth.NONE;
            }
            if (elsewhere.isPresent()) {
                findings.error(
                        Findings.entry(table, "type"),
                        "The type \"" + type + "\" belongs in ["
                                + elsewhere.get().table() + "].",
                        "Rename the table [" + name + "] to [" + elsewhere.get().table() + "].");
            } else {
                findings.unknown(
                        table,
                        "type",
                        "authorization type",
                        kinds.stream()
                                        .map(AuthKind::type)
                                        .filter(one -> !one.equals("none"))
                                        .map(one -> one + ", ")
                                        .collect(Collectors.joining())
                                        .replaceFirst(", $", " or ")
                                + "none");
            }
            return Auth.NONE;
        }
        if (!name.equals(CARTEROS)) {
            findings.allowOnly(table, "[" + name + "]", keys(kind).toList());
        }
        Auth auth = Auth.blank(kind);
        for (AuthField field : kind.fields()) {
            auth = switch (field.shape()) {
                case TEXT, SECRET ->
                    auth.with(field, findings.text(table, field.key()).orElse(""));
                case ROWS -> auth.with(field, new RowReader(findings).rows(table, field.key()));
                case FLAG -> auth.with(field, findings.flag(table, field.key(), false));
                case CHOICE -> auth.with(field, choice(kind, field, table, owner, findings));
                case OPTIONAL_CHOICE ->
                    Findings.entry(table, field.key()) == null
                            ? auth
                            : auth.with(field, choice(kind, field, table, owner, findings));
            };
        }
        return auth;
    }

    private static String choice(
            AuthKind kind, AuthField field, TomlTable table, @Nullable TomlKeyValue owner, Findings findings) {
        String chosen = findings.keyword(table, field.key(), "").replace('_', '-');
        List<String> keys = field.choices().stream().map(AuthField.Choice::key).toList();
        if (!keys.contains(chosen)) {
            TomlKeyValue entry = Findings.entry(table, field.key());
            findings.error(
                    entry == null ? owner : entry,
                    "The " + kind.title() + " " + field.key() + " is missing or unknown.",
                    "Use " + String.join(" or ", keys) + ".");
        }
        return chosen;
    }

    static void write(MutableTomlTable root, Auth auth) {
        AuthDeclaration kind = auth.kind();
        TABLES.stream().filter(name -> !name.equals(kind.table())).forEach(root::remove);
        if (auth.isNone()) {
            return;
        }
        MutableTomlTable table = kind.type().isEmpty()
                ? root.getOrCreateTable(kind.table())
                : TomlStrings.typed(
                        root,
                        kind.table(),
                        kind.type(),
                        kindsIn(kind.table())
                                .flatMap(AuthCodec::keys)
                                .filter(key -> keys(kind).noneMatch(key::equals))
                                .toArray(String[]::new));
        for (AuthField field : kind.fields()) {
            boolean implied = field.shape() == AuthField.Shape.OPTIONAL_CHOICE
                    && Findings.entry(table, field.key()) == null
                    && auth.get(field).equals(field.choices().get(0).key());
            if (field.shape() == AuthField.Shape.ROWS) {
                RowWriter.write(table, field.key(), auth.rows(field));
            } else if (implied || (auth.get(field).isEmpty() && !kind.table().equals(CARTEROS))) {
                table.remove(field.key());
            } else if (field.shape() == AuthField.Shape.FLAG) {
                table.set(field.key(), true);
            } else {
                TomlStrings.set(table, field.key(), auth.get(field));
            }
        }
    }

    private static Stream<AuthKind> kindsIn(String table) {
        return AuthKinds.ALL.stream().filter(kind -> kind.table().equals(table));
    }

    private static Stream<String> keys(AuthDeclaration kind) {
        return Stream.concat(
                kind.type().isEmpty() ? Stream.of() : Stream.of("type"),
                kind.fields().stream().map(AuthField::key));
    }
}
