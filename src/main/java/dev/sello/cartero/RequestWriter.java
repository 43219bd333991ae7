package dev.sello.cartero;

import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.TomlText;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import java.util.List;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;

/** Writes the difference between two requests into the parsed file. */
final class RequestWriter {
    private final MutableTomlTable root;

    private RequestWriter(String text) {
        this.root = Toml.parse(text);
    }

    static String create(Request request) {
        return edit(TextFile.of("version = 1\nurl = \"\"\nmethod = \"GET\"\n"), Request.of("GET", ""), request);
    }

    static String edit(TextFile source, Request before, Request after) {
        RequestWriter writer = new RequestWriter(source.text());
        writer.write(before, after);
        String text = TomlText.write(writer.root);
        return before.description().equals(after.description())
                ? text
                : LeadingComment.replace(text, after.description(), source.lineEnd());
    }

    private void write(Request before, Request after) {
        if (!before.url().equals(after.url())) {
            TomlStrings.set(root, "url", after.url());
        }
        if (!before.method().equals(after.method())) {
            TomlStrings.set(root, "method", after.method());
        }
        if (!before.target().secretParams().equals(after.target().secretParams())) {
            writeSecretParams(after.target().secretParams());
        }
        writeRows(root, "headers", before.headers(), after.headers());
        writeRows(root, "variables", before.variables(), after.variables());
        FolderKeysCodec.write(root, before.folder(), after.folder());
        if (!before.auth().equals(after.auth())) {
            AuthCodec.write(root, after.auth());
        }
        if (!before.body().equals(after.body())) {
            writeBody(before.body(), after.body());
            GraphQlCodec.write(root, after.body());
        }
        writeRows(
                root,
                "inactive-params",
                before.target().inactiveParams(),
                after.target().inactiveParams());
        WebSocketCodec.write(root, before.webSocket(), after.webSocket());
        OptionsCodec.write(root, before.options(), after.options());
        ScriptsCodec.write(root, before.scripts(), after.scripts());
        ChecksCodec.write(root, before.checks(), after.checks());
    }

    private void writeSecretParams(List<String> names) {
        if (names.isEmpty()) {
            root.remove(RequestReader.SECRET_PARAMS);
        } else {
            root.set(RequestReader.SECRET_PARAMS, MutableTomlArray.copyOf(names));
        }
    }

    private static void writeRows(MutableTomlTable parent, String key, List<Field> before, List<Field> after) {
        if (!before.equals(after)) {
            RowWriter.write(parent, key, after);
        }
    }

    private void writeBody(Body before, Body body) {
        if (body instanceof Body.Raw raw) {
            writeRaw(before, raw);
        } else if (body instanceof Body.UrlEncoded form) {
            writeForm(
                    TomlStrings.typed(root, "body", "urlencoded", "format", "body", "files", "path", "content_type"),
                    form.fields(),
                    false);
        } else if (body instanceof Body.Multipart form) {
            MutableTomlTable table =
                    TomlStrings.typed(root, "body", "multipart", "format", "body", "path", "content_type");
            writeForm(table, form.fields(), true);
            RowWriter.write(table, "files", form.files(), true);
        } else if (body instanceof Body.FromFile file) {
            MutableTomlTable table = TomlStrings.typed(root, "body", "file", "format", "body", "variables", "files");
            TomlStrings.set(table, "path", file.path());
            if (file.contentType().isEmpty()) {
                table.remove("content_type");
            } else {
                TomlStrings.set(table, "content_type", file.contentType());
            }
        } else {
            root.remove("body");
        }
    }

    /** Cartero expects the table of a form even when it has no rows. */
    private static void writeForm(MutableTomlTable body, List<Field> rows, boolean parts) {
        if (rows.isEmpty()) {
            body.getOrCreateTable("variables").clear();
        } else {
            RowWriter.write(body, "variables", rows, parts);
        }
    }

    private void writeRaw(Body before, Body.Raw raw) {
        if (root.isString("body") && raw.format() == Body.Format.OCTET_STREAM) {
            TomlStrings.set(root, "body", raw.text());
            return;
        }
        MutableTomlTable table = TomlStrings.typed(root, "body", "raw", "variables", "files", "path", "content_type");
        if (!(before instanceof Body.Raw old) || old.format() != raw.format()) {
            TomlStrings.set(table, "format", raw.format().key());
        }
        TomlStrings.set(table, "body", raw.text());
    }
}
