package dev.sello.transfer.httpfile;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import dev.sello.transfer.batch.Requests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The environments of JetBrains' two files. The private file wins, and all of its values are secret. */
final class EnvironmentFiles {
    static final String SHARED = "$shared";
    private static final String PRIVATE = "http-client.private.env.json";

    private final Map<String, Map<String, Field>> environments = new LinkedHashMap<>();
    private final Map<String, AuthConfiguration> auths = new LinkedHashMap<>();
    private final List<Path> files;
    private final Batch batch;

    /** @param folder null for pasted text */
    EnvironmentFiles(@Nullable Path folder, Batch batch) {
        this.batch = batch;
        this.files = folder == null
                ? List.of()
                : Stream.of("http-client.env.json", PRIVATE)
                        .map(folder::resolve)
                        .filter(Files::isRegularFile)
                        .toList();
        for (Path file : files) {
            Json.parse(Requests.withoutComments(Documents.text(file, batch)), Place.of(file))
                    .members()
                    .forEach((environment, values) -> read(environment, values, file.endsWith(PRIVATE)));
        }
        auths.values().forEach(auth -> auth.variables(this::put));
    }

    private void read(String environment, Tree values, boolean isPrivate) {
        values.members().forEach((name, value) -> {
            if (name.equals("Security") && value.get("Auth").isObject()) {
                value.get("Auth")
                        .members()
                        .forEach((id, settings) -> auths.computeIfAbsent(id, AuthConfiguration::new)
                                .read(environment, settings, isPrivate));
            } else if (value.isObject()) {
                batch.note(
                        name + " in the environment " + environment,
                        "a section of an environment does not carry over.");
            } else {
                put(environment, Field.of(name, value.text()).withSecret(isPrivate));
            }
        });
    }

    private void put(String environment, Field row) {
        environments.computeIfAbsent(environment, key -> new LinkedHashMap<>()).put(row.name(), row);
    }

    boolean exist() {
        return !files.isEmpty();
    }

    Set<String> variableNames() {
        return environments.values().stream()
                .flatMap(rows -> rows.keySet().stream())
                .collect(Collectors.toSet());
    }

    /** By the name that {@code $auth.token} is given. */
    Map<String, AuthConfiguration> auths() {
        return auths;
    }

    void addToBatch() {
        environments.forEach((environment, rows) -> rows.values().forEach(row -> {
            if (environment.equals(SHARED)) {
                batch.define(batch.root, row);
            } else {
                batch.define(environment, row);
            }
        }));
    }
}
