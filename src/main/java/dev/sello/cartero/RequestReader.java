package dev.sello.cartero;

import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.TomlText;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Request;
import dev.sello.request.Target;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;

/** Turns {@code .cartero} text into a request. */
final class RequestReader {
    static final String SECRET_PARAMS = "secret-params";

    private static final List<String> SHARED_KEYS = Stream.concat(
                    Stream.of("version", "headers", "variables", "expect", OptionsCodec.TABLE, ScriptsCodec.TABLE),
                    AuthCodec.TABLES.stream())
            .toList();
    static final Set<String> ROOT_KEYS = Stream.concat(
                    SHARED_KEYS.stream(),
                    Stream.of(
                            "url",
                            "method",
                            "body",
                            GraphQlCodec.TABLE,
                            "inactive-params",
                            "capture",
                            WebSocketCodec.TABLE))
            .collect(Collectors.toUnmodifiableSet());

    private final TextFile source;
    private final Place place;
    private final Findings findings;
    private final RowReader tables;

    RequestReader(TextFile source, Place place) {
        this.source = source;
        this.place = place;
        this.findings = new Findings(place);
        this.tables = new RowReader(findings);
    }

    RequestDocument read() {
        TomlTable root = TomlText.parse(source.text(), place, Kind.REQUEST_FILE);
        findings.checkSpelling(root, ROOT_KEYS);
        findings.finish();
        checkVersion(root);
        Target target = new Target(
                findings.requiredText(root, null, "url", "http://localhost:8080/"),
                secretParams(root),
                tables.rows(root, "inactive-params").stream()
                        .map(row -> row.withActive(false))
                        .toList());
        return finish(
                root,
                Request.of(method(root), "")
                        .withTarget(target)
                        .withWebSocket(WebSocketCodec.read(root, findings))
                        .withBody(GraphQlCodec.read(root, body(root), findings)));
    }

    /** Only Sello reads this file, so an unknown key is an error: ignoring one would send requests without it. */
    RequestDocument readFolder() {
        TomlTable root = TomlText.parse(source.text(), place, Kind.REQUEST_FILE);
        findings.allowOnly(
                root,
                RequestDocument.FOLDER_FILE,
                Stream.concat(SHARED_KEYS.stream(), Stream.of(FolderKeysCodec.ENVIRONMENTS, FolderKeysCodec.ROOT))
                        .toList());
        findings.finish();
        if (Findings.entry(root, "version") != null) {
            checkVersion(root);
        }
        return finish(root, Request.of("GET", "").withFolder(FolderKeysCodec.read(root, findings)));
    }

    /** Adds what requests and folders both have. */
    private RequestDocument finish(TomlTable root, Request own) {
        Request request = own.withHeaders(tables.rows(root, "headers"))
                .withVariables(tables.rows(root, "variables"))
                .withAuth(AuthCodec.read(root, findings))
                .withChecks(ChecksCodec.read(root, findings))
                .withOptions(OptionsCodec.read(root, findings))
                .withScripts(ScriptsCodec.read(root, findings))
                .withDescription(LeadingComment.read(source.text()));
        return new RequestDocument(
                request,
                source,
                Stream.concat(source.encodingWarning(place).stream(), findings.finish().stream())
                        .toList());
    }

    private void checkVersion(TomlTable root) {
        TomlKeyValue version = Findings.entry(root, "version");
        if (version == null) {
            findings.error(null, "The key \"version\" is missing.", "Start the file with version = 1.");
        } else if (!version.value().isLong()) {
            findings.error(version, "The version must be the integer 1.", "Write version = 1, without quotes.");
        } else if (version.value().getLong() != 1) {
            findings.error(
                    version,
                    "Version " + version.value().getLong() + " of the format is not supported.",
                    "This Sello reads version 1.");
        }
    }

    private String method(TomlTable root) {
        String method =
                findings.requiredText(root, null, "method", "GET").strip().toUpperCase(Locale.ROOT);
        TomlKeyValue entry = Findings.entry(root, "method");
        if (entry != null && !Request.isToken(method)) {
            findings.error(entry, "The method is not a valid HTTP method.", "Use one word, such as GET or POST.");
        } else if (entry != null && !Request.COMMON_METHODS.contains(method)) {
            findings.warn(entry, "The method " + method + " is unusual.", "Sello sends it; Cartero would send GET.");
        }
        return method;
    }

    private List<String> secretParams(TomlTable root) {
        TomlKeyValue entry = Findings.entry(root, SECRET_PARAMS);
        return entry == null
                ? List.of()
                : tables.named(entry).stream().map(name -> name.row().value()).toList();
    }

    private Body body(TomlTable root) {
        TomlKeyValue entry = Findings.entry(root, "body");
        if (entry == null) {
            return Body.NONE;
        }
        if (!entry.value().isTable()) {
            return new Body.Raw(
                    Body.Format.OCTET_STREAM, findings.text(root, "body").orElse(""));
        }
        TomlTable table = entry.value().getTable();
        findings.checkSpelling(table, Set.of("type", "format", "body", "variables", "files", "path", "content_type"));
        return switch (findings.type(table, entry, "raw")) {
            case "none" -> Body.NONE;
            case "urlencoded" -> new Body.UrlEncoded(tables.rows(table, "variables"));
            case "multipart" -> new RowReader(findings, true).multipart(table);
            case "raw" ->
                new Body.Raw(format(table), findings.text(table, "body").orElse(""));
            case "file" ->
                new Body.FromFile(
                        findings.requiredText(table, entry, "path", "data.bin"),
                        findings.text(table, "content_type").orElse(""));
            default -> {
                findings.unknown(table, "type", "body type", "raw, urlencoded, multipart, file or none");
                yield Body.NONE;
            }
        };
    }

    private Body.Format format(TomlTable table) {
        String key = findings.keyword(table, "format", Body.Format.OCTET_STREAM.key());
        for (Body.Format format : Body.Format.values()) {
            if (format.key().equals(key)) {
                return format;
            }
        }
        findings.unknown(table, "format", "body format", "json, xml or octet-stream");
        return Body.Format.OCTET_STREAM;
    }
}
