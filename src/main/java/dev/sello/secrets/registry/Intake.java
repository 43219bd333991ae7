package dev.sello.secrets.registry;

import dev.sello.platform.text.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a file's values into the registry. An equal secret is reused, and a different one is never overwritten. */
final class Intake {
    /** Short values such as 3000 or true are equal by chance; longer ones are the same key under another name. */
    private static final int DISTINCTIVE_LENGTH = 16;

    private final Tables tables;
    private final Map<String, String> known;
    private final Map<String, String> byValue = new HashMap<>();

    Intake(Tables tables) {
        this.tables = tables;
        this.known = tables.values();
        known.forEach((name, value) -> byValue.putIfAbsent(value, name));
    }

    /** The secret in the wanted binding is only the name to try first. */
    Map<String, @Nullable Object> take(Binding wanted, String value, String provider, Optional<Path> file) {
        Binding present = tables.at(wanted.project(), wanted.environment(), wanted.variable())
                .orElse(null);
        if (present != null && !value.equals(known.get(present.secret()))) {
            return result(present, "conflict");
        }
        String name = present != null ? present.secret() : nameFor(wanted.secret(), value);
        boolean created = !known.containsKey(name);
        if (created) {
            tables.set(name, value, null, provider, null);
            known.put(name, value);
        }
        Binding binding = new Binding(name, wanted.project(), wanted.environment(), wanted.variable());
        tables.bind(binding);
        file.ifPresent(path -> tables.noteCopy(path, binding.variable(), name, tables.revision(name)));
        return result(binding, created ? "created" : "reused");
    }

    private String nameFor(String first, String value) {
        String name = first;
        for (int n = 2; tables.has(name) && !value.equals(known.get(name)); n++) {
            name = first + "_" + n;
        }
        return known.containsKey(name) || value.length() < DISTINCTIVE_LENGTH
                ? name
                : byValue.getOrDefault(value, name);
    }

    private static Map<String, @Nullable Object> result(Binding binding, String outcome) {
        return Json.object("variable", binding.variable(), "name", binding.secret(), "outcome", outcome);
    }
}
