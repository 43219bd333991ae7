package dev.sello.transfer.importer;

import dev.sello.request.JsonText;
import dev.sello.request.Request;
import dev.sello.request.Scripts;
import dev.sello.transfer.batch.Batch;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Bruno's scripts run a request by the path of its old file, which need not resemble the name of its new one. */
final class SourcePaths {
    private SourcePaths() {}

    /** Adds the table of old and new paths to the root's settings, if any script may need it. */
    static Request addTo(Request root, Batch batch, Layout layout) {
        boolean needed = Stream.concat(
                        batch.items().stream().map(Batch.Item::request), batch.settings().values().stream())
                .map(Request::scripts)
                .anyMatch(scripts -> (scripts.before() + scripts.after()).contains("runRequest"));
        String table = batch.items().stream()
                .filter(item -> needed && !item.sourcePath().isEmpty())
                .map(item -> "  \"%s\": \"%s\",\n"
                        .formatted(
                                JsonText.escape(item.sourcePath()),
                                JsonText.escape(text(layout.pathOf(item).orElseThrow()))))
                .collect(Collectors.joining());
        if (table.isEmpty()) {
            return root;
        }
        Scripts scripts = root.scripts().withApi(Scripts.Api.BRUNO);
        return root.withScripts(scripts.with(
                Scripts.Phase.BEFORE, ("bru.runRequest.define({\n" + table + "});\n" + scripts.before()).strip()));
    }

    private static String text(Path file) {
        return file.toString().replace(File.separatorChar, '/');
    }
}
