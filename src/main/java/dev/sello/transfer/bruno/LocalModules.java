package dev.sello.transfer.bruno;

import dev.sello.request.Request;
import dev.sello.request.Scripts;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The collection's own files that its scripts require. Scripts cannot read files, so these are embedded as text.
 * A collection from someone else must not pull in any other file of the computer.
 */
final class LocalModules {
    private static final Pattern REQUIRE = Pattern.compile("\\brequire\\(\\s*[\"'`](?:node:)?([^\"'`$]+)[\"'`]\\s*\\)");
    /** A path may reach {@code require} through a variable, or follow {@code bru.cwd()}. */
    private static final Pattern PATH = Pattern.compile("(?<=[\"'`}])\\.{0,2}/[^\"'`\\n]{1,200}+(?=[\"'`])");

    private static final String OFFERED =
            "@faker-js/faker|ajv|atob|axios|btoa|buffer|chai|crypto-js|lodash|moment|nanoid|querystring|tv4|url|uuid|xml2js";
    private static final List<String> ENDINGS = List.of("", ".js", ".json", "/index.js");
    private static final int MOST_BYTES = 1 << 20;

    private final @Nullable Path root;
    private final Batch batch;
    private final Map<String, String> sources = new TreeMap<>();

    /** @param root the collection's folder, or null for a request that is imported alone */
    LocalModules(@Nullable Path root, Batch batch) {
        this.root = root;
        this.batch = batch;
    }

    /** Gathers the files that the script requires, and notes what it will not find. */
    void gather(String script, String where) {
        gather(script, "", where);
    }

    private void gather(String script, String folder, String where) {
        if (!script.contains("require")) {
            return;
        }
        for (String name :
                REQUIRE.matcher(script).results().map(found -> found.group(1)).toList()) {
            if (name.matches("\\.{0,2}/.*")) {
                if (find(folder, name).isEmpty()) {
                    batch.note(
                            where + " (" + name + ")",
                            "its script requires a file that is missing, over 1 MiB or outside the collection.");
                }
            } else if (!name.matches(OFFERED)) {
                batch.note(where, "its script requires the package " + name + ", which Sello does not offer.");
            }
        }
        PATH.matcher(script)
                .results()
                .forEach(found -> find(folder, found.group()).ifPresent(this::embed));
    }

    private void embed(String path) {
        if (root != null && !sources.containsKey(path)) {
            String source = Documents.text(root.resolve(path), batch).replace("\r\n", "\n");
            sources.put(path, source);
            batch.note(path, "scripts require this file, so its text is now in sello.toml.");
            if (path.endsWith(".json")) {
                batch.note(path, "Sello can require this JSON file; in bru 4.3 that is an error.");
            } else {
                Differences.inScript(source, text -> batch.note(path, text));
                gather(source, path.substring(0, path.lastIndexOf('/') + 1), path);
            }
        }
    }

    /** The path from the collection's folder, with forward slashes. */
    private Optional<String> find(String folder, String name) {
        String start = "./" + (name.startsWith("/") ? "" : folder) + name;
        return ENDINGS.stream()
                .flatMap(ending -> inside(start + ending).stream())
                .findFirst();
    }

    private Optional<String> inside(String path) {
        if (root == null) {
            return Optional.empty();
        }
        try {
            Path relative = Path.of(path).normalize();
            Path file = root.resolve(relative).toRealPath();
            return !relative.startsWith("..")
                            && file.startsWith(root.toRealPath())
                            && Documents.hasExtension(file, "c?js|json")
                            && Files.size(file) <= MOST_BYTES
                    ? Optional.of(relative.toString().replace(File.separatorChar, '/'))
                    : Optional.empty();
        } catch (IOException | InvalidPathException noSuchFile) {
            return Optional.empty();
        }
    }

    /** For the root's settings, whose before script runs ahead of every other. */
    Request addTo(Request settings) {
        if (sources.isEmpty()) {
            return settings;
        }
        String table = sources.entrySet().stream()
                .map(file -> "  " + Expressions.quoted(file.getKey()) + ": `"
                        + file.getValue().replaceAll("[\\\\`]|\\$(?=\\{)", "\\\\$0") + "`,\n")
                .collect(Collectors.joining("", "require.define({\n", "});\n"));
        Scripts scripts = settings.scripts().withApi(Scripts.Api.BRUNO);
        return settings.withScripts(scripts.with(Scripts.Phase.BEFORE, (table + scripts.before()).strip()));
    }
}
