package dev.sello.transfer.importer;

import dev.sello.request.Field;
import dev.sello.request.FolderKeys;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.transfer.batch.Batch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides where each value goes: into a {@code sello.toml}, which is committed, or into a {@code .env} file. */
final class Placement {
    private static final Pattern SCHEME = Pattern.compile("(?i)(bearer|basic|token) +(?=\\S)");

    private final Map<Batch.Folder, Request> settings = new LinkedHashMap<>();
    private final Map<String, List<Field>> environments = new LinkedHashMap<>();
    private final Map<Path, Map<String, String>> secrets = new LinkedHashMap<>();
    private final Set<String> inPaths = new HashSet<>();
    private final Set<String> inSubfolders = new HashSet<>();
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    Placement(Batch batch) {
        Map<Batch.Folder, Request> given = batch.settings();
        Map<String, List<Field>> givenEnvironments = batch.environments();
        for (Batch.Item item : batch.items()) {
            Placeholder.in(item.request().url().replaceFirst("(?s)[?#].*", ""))
                    .forEach(used -> inPaths.add(used.name()));
            reserveNames(item.request());
        }
        given.forEach((folder, own) -> {
            reserveNames(own);
            if (folder.parent != null) {
                own.variables().forEach(row -> inSubfolders.add(row.name()));
            }
        });
        givenEnvironments
                .values()
                .forEach(rows -> reserveNames(Request.of("GET", "").withVariables(rows)));
        given.forEach((folder, own) -> settings.put(folder, placeFolder(folder, own)));
        Set<String> names = new HashSet<>();
        givenEnvironments.forEach((name, rows) -> placeEnvironment(environmentName(name, names), rows));
        settings.computeIfPresent(
                batch.root,
                (root, own) -> own.withFolder(new FolderKeys(own.folder().root(), environments)));
        settings.values().removeIf(Request.of("GET", "")::equals);
    }

    private void reserveNames(Request request) {
        request.variables().forEach(row -> taken.add(row.name()));
        request.checks().captures().forEach(capture -> taken.add(capture.name()));
        request.texts().forEach(text -> Placeholder.in(text).forEach(used -> taken.add(used.name())));
    }

    /** {@code .env} wins over every folder, so a secret that holds for only some of them gets a name of its own there. */
    private Request placeFolder(Batch.Folder folder, Request own) {
        List<Field> rows = new ArrayList<>();
        for (Field row : own.variables()) {
            if (!isLiteralSecret(row)) {
                rows.add(undefinedIfEmpty(row));
            } else if (row.active() && folder.parent == null && !inSubfolders.contains(row.name())) {
                keep(EnvFiles.BASE, row.name(), row.value());
            } else {
                rows.add(row.withValue(hide(
                        EnvFiles.BASE,
                        (folder.parent == null ? "default" : folder.name) + "_" + row.name(),
                        row.value())));
            }
        }
        return own.withVariables(rows)
                .withHeaders(own.headers().stream()
                        .map(row -> isLiteralSecret(row) ? hiddenHeader(folder, row) : row)
                        .toList())
                .withAuth(
                        own.auth().secrets().isEmpty()
                                ? own.auth()
                                : own.auth()
                                        .map((field, text) -> field.isSecret() && isLiteral(text)
                                                ? hide(EnvFiles.BASE, folder.name + "_" + field.key(), text)
                                                : text));
    }

    private Field hiddenHeader(Batch.Folder folder, Field row) {
        Matcher scheme = SCHEME.matcher(row.value());
        int start = scheme.lookingAt() ? scheme.end() : 0;
        String name = folder.name + "_" + (start > 0 ? "token" : row.name());
        return row.withSecret(false)
                .withValue(row.value().substring(0, start)
                        + hide(EnvFiles.BASE, name, row.value().substring(start)));
    }

    private void placeEnvironment(String name, List<Field> given) {
        String file = EnvFiles.BASE + "." + name;
        List<Field> rows = new ArrayList<>();
        for (Field row : given) {
            if (!isLiteralSecret(row)) {
                rows.add(undefinedIfEmpty(row));
            } else if (row.active()) {
                keep(file, row.name(), row.value());
            } else {
                rows.add(row.withValue(hide(file, "unused_" + row.name(), row.value())));
            }
        }
        if (!rows.isEmpty()) {
            environments.put(name, rows);
        }
    }

    private static String environmentName(String given, Set<String> used) {
        String stem = Layout.safe(given, "imported").toLowerCase(Locale.ROOT);
        stem = EnvFiles.isName(stem) ? stem : "imported";
        String name = stem;
        for (int n = 2;
                EnvFiles.environmentOf(Path.of(EnvFiles.BASE + "." + name)).isEmpty() || !used.add(name);
                n++) {
            name = stem + "-" + n;
        }
        return name;
    }

    /** Keeps the value under a new name, and gives the placeholder that stands for it. */
    private String hide(String file, String wanted, String value) {
        String stem =
                wanted.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_").replaceAll("^[_0-9]+|_$", "");
        stem = stem.isEmpty() ? "SECRET" : stem;
        String name = stem;
        for (int n = 2; !taken.add(name); n++) {
            name = stem + "_" + n;
        }
        keep(file, name, value);
        return Placeholder.of(name);
    }

    /** A value from {@code .env} is never expanded, so it needs no escapes. */
    private void keep(String file, String name, String value) {
        secrets.computeIfAbsent(Path.of(file), key -> new LinkedHashMap<>()).put(name, value.replace("{{!", "{{"));
    }

    private static boolean isLiteralSecret(Field row) {
        return SecretNames.isSecret(row) && isLiteral(row.value());
    }

    private static boolean isLiteral(String value) {
        return !value.isEmpty() && Placeholder.in(value).stream().allMatch(Placeholder::escaped);
    }

    /** An empty token or path segment would go out unnoticed, while an undefined one stops the send. */
    Field undefinedIfEmpty(Field row) {
        return row.value().isEmpty() && (SecretNames.isSecret(row) || inPaths.contains(row.name()))
                ? row.withActive(false)
                : row;
    }

    /** Only those that say something. */
    Map<Batch.Folder, Request> settings() {
        return settings;
    }

    /** The values of each {@code .env} file. */
    Map<Path, Map<String, String>> secrets() {
        return secrets;
    }
}
