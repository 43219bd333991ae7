package dev.sello.cartero;

import dev.sello.request.Body;
import java.util.List;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;

/** The {@code [graphql]} table, which takes the place of {@code [body]}. */
final class GraphQlCodec {
    static final String TABLE = "graphql";

    private GraphQlCodec() {}

    /** The table's document, or else the body that the file has. */
    static Body read(TomlTable root, Body other, Findings findings) {
        TomlTable table = findings.table(root, TABLE).orElse(null);
        if (table == null) {
            return other;
        }
        TomlKeyValue owner = Findings.entry(root, TABLE);
        if (!(other instanceof Body.None)) {
            findings.error(owner, "The request has both [body] and [graphql].", "Keep one.");
        }
        findings.allowOnly(table, "[graphql]", List.of("query", "variables", "operation"));
        return new Body.GraphQl(
                findings.requiredText(table, owner, "query", "{ __typename }"),
                findings.text(table, "variables").orElse(""),
                findings.text(table, "operation").orElse(""));
    }

    static void write(MutableTomlTable root, Body body) {
        if (!(body instanceof Body.GraphQl graphQl)) {
            root.remove(TABLE);
            return;
        }
        MutableTomlTable table = root.getOrCreateTable(TABLE);
        TomlStrings.set(table, "query", graphQl.query());
        setOptional(table, "variables", graphQl.variables());
        setOptional(table, "operation", graphQl.operation());
    }

    private static void setOptional(MutableTomlTable table, String key, String text) {
        if (text.isEmpty()) {
            table.remove(key);
        } else {
            TomlStrings.set(table, key, text);
        }
    }
}
