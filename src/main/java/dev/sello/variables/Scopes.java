package dev.sello.variables;

import static java.util.Objects.requireNonNull;

import dev.sello.request.Field;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.secrets.envcrypt.Keyring;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The scopes that Sello knows. */
public final class Scopes {
    public static final Scope EMPTY = values(Map.of(), "nowhere", false);

    static final Map<String, Supplier<String>> BUILT_IN = Map.of(
            "$uuid", () -> UUID.randomUUID().toString(),
            "$timestamp", () -> Long.toString(Instant.now().getEpochSecond()),
            "$isoTimestamp", () -> Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            "$randomInt", () -> Integer.toString(ThreadLocalRandom.current().nextInt(1000)));

    private Scopes() {}

    public static Scope values(Map<String, String> values, String source, boolean secret) {
        return Scope.of(
                values.keySet(),
                name -> new Variable(name, source, secret, false, () -> requireNonNull(values.get(name))));
    }

    /** The request's own rows; the last active one of a name wins. */
    public static Scope rows(List<Field> rows) {
        return rows(rows, "this request");
    }

    public static Scope rows(List<Field> rows, String source) {
        Map<String, Field> last = new LinkedHashMap<>();
        Field.active(rows).forEach(row -> last.put(row.name().strip(), row));
        return Scope.of(last.keySet(), name -> {
            Field row = requireNonNull(last.get(name));
            return new Variable(name, source, row.secret(), true, row::value);
        });
    }

    public static Scope dotenv(EnvVariables variables, Keyring keyring) {
        return Scope.of(variables.names(), name -> {
            EnvVariables.Definition definition = variables.find(name).orElseThrow();
            String source = definition.file().fileName() + ", line "
                    + definition.entry().line();
            return new Variable(name, source, true, false, () -> keyring.value(variables, definition))
                    .lockedIf(Form.of(definition.entry()) != Form.PLAIN
                            || definition.entry().rightSide().contains("${"));
        });
    }

    /** Defines every name, for looking at a request without its surroundings. */
    public static Scope standIns(String value) {
        return new Scope() {
            @Override
            public Optional<Variable> find(String name) {
                return Optional.of(new Variable(name, "a stand-in", false, false, () -> value));
            }

            @Override
            public Collection<String> names() {
                return List.of();
            }
        };
    }

    /** Finds every made-up value, but lists only the basic ones, which would otherwise bury the user's own names. */
    public static Scope builtIn() {
        return new Scope() {
            @Override
            public Optional<Variable> find(String name) {
                return Optional.ofNullable(BUILT_IN.get(name))
                        .or(() -> name.startsWith("$") ? MadeUp.findValid(name) : Optional.empty())
                        .map(value -> new Variable(name, "Sello, new for each send", false, false, value));
            }

            @Override
            public Collection<String> names() {
                return new TreeSet<>(BUILT_IN.keySet());
            }
        };
    }

    /** The scope's names and, once a {@code $} is typed, those of all made-up values. */
    public static Collection<String> namesToComplete(Scope scope, String typed) {
        return typed.startsWith("$")
                ? Stream.concat(scope.names().stream(), MadeUpNames.ALL.stream())
                        .distinct()
                        .toList()
                : scope.names();
    }
}
