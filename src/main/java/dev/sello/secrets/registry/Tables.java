package dev.sello.secrets.registry;

import static java.util.Objects.requireNonNullElse;

import dev.sello.platform.sqlite.Database;
import dev.sello.platform.text.Json;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the registry's rows. Names and places are open; values, and every change, need the seal. */
final class Tables {
    private static final String BINDINGS = "SELECT secret, project, environment, variable FROM bindings ";
    private static final Database.Reader<Binding> BINDING =
            row -> new Binding(row.getString(1), Path.of(row.getString(2)), row.getString(3), row.getString(4));

    private final Database database;
    private final Supplier<Seal> seal;

    Tables(Database database, Supplier<Seal> seal) {
        this.database = database;
        this.seal = seal;
    }

    List<Secret> search(String text, long limit) {
        return database.query(
                """
                SELECT name, provider, tool, (SELECT count(*) FROM bindings WHERE secret = name) FROM secrets
                WHERE instr(lower(name || ' ' || provider || ' ' || tool), lower(?)) ORDER BY name LIMIT ?""",
                row -> new Secret(row.getString(1), row.getString(2), row.getString(3), row.getLong(4)),
                text,
                limit);
    }

    boolean has(String name) {
        return database.number("SELECT count(*) FROM secrets WHERE name = ?", name) > 0;
    }

    void require(String name) {
        if (!has(name)) {
            throw new Failure(Kind.NOT_FOUND, "There is no secret named " + name + ".", "See sello secrets list.");
        }
    }

    String value(String name) {
        return sealed(name, "value");
    }

    String notes(String name) {
        return sealed(name, "notes");
    }

    private String sealed(String name, String column) {
        require(name);
        Seal current = seal.get();
        return database.query(
                        "SELECT " + column + " FROM secrets WHERE name = ?",
                        row -> current.open(row.getBytes(1), name, column),
                        name)
                .get(0);
    }

    /** Every value that opens, by name. An altered row is left out, so that it blocks only its own use. */
    Map<String, String> values() {
        Seal current = seal.get();
        Map<String, String> values = new LinkedHashMap<>();
        database.query(
                        "SELECT name, value FROM secrets ORDER BY name",
                        row -> Map.entry(row.getString(1), requireNonNullElse(row.getBytes(2), new byte[0])))
                .forEach(row -> {
                    try {
                        values.put(row.getKey(), current.open(row.getValue(), row.getKey(), "value"));
                    } catch (Failure altered) {
                        // It is reported when it is asked for.
                    }
                });
        return values;
    }

    /** A part that is null stays as it is. */
    void set(
            String name,
            @Nullable String value,
            @Nullable String notes,
            @Nullable String provider,
            @Nullable String tool) {
        Seal current = seal.get();
        if (value == null) {
            require(name);
        }
        boolean rotates = value != null && !holds(name, value);
        database.execute(
                "INSERT OR IGNORE INTO secrets VALUES (?, x'', ?, '', '', 0)", name, current.close("", name, "notes"));
        database.execute(
                """
                UPDATE secrets SET value = coalesce(?, value), notes = coalesce(?, notes), provider = coalesce(?, provider), tool = coalesce(?, tool),
                revision = revision + ? WHERE name = ?""",
                value == null ? null : current.close(value, name, "value"),
                notes == null ? null : current.close(notes, name, "notes"),
                provider,
                tool,
                rotates ? 1 : 0,
                name);
    }

    private boolean holds(String name, String value) {
        try {
            return has(name) && value(name).equals(value);
        } catch (Failure altered) {
            return false;
        }
    }

    void remove(String name) {
        require(name);
        database.execute("DELETE FROM secrets WHERE name = ?", name);
    }

    List<Binding> bindings() {
        return database.query(BINDINGS + "ORDER BY project, environment, variable", BINDING);
    }

    List<Binding> where(String name) {
        require(name);
        return database.query(BINDINGS + "WHERE secret = ? ORDER BY project, environment, variable", BINDING, name);
    }

    /** The bindings of the folder and of those above it. */
    List<Binding> reaching(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .flatMap(project -> database
                        .query(
                                BINDINGS + "WHERE project = ? ORDER BY environment, variable",
                                BINDING,
                                project.toString())
                        .stream())
                .toList();
    }

    Optional<Binding> at(Path project, String environment, String variable) {
        return database
                .query(
                        BINDINGS + "WHERE project = ? AND environment = ? AND variable = ?",
                        BINDING,
                        project.toString(),
                        environment,
                        variable)
                .stream()
                .findFirst();
    }

    /** The value that a binding gives, once the binding itself has proved genuine. */
    String valueOf(Binding binding) {
        verify(binding);
        return value(binding.secret());
    }

    private void verify(Binding binding) {
        Seal current = seal.get();
        database.query(
                "SELECT seal FROM bindings WHERE project = ? AND environment = ? AND variable = ?",
                row -> current.open(row.getBytes(1), rowOf(binding)),
                binding.project().toString(),
                binding.environment(),
                binding.variable());
    }

    void bind(Binding binding) {
        require(binding.secret());
        at(binding.project(), binding.environment(), binding.variable())
                .filter(other -> !other.equals(binding))
                .ifPresent(other -> {
                    throw new Failure(
                            Kind.USAGE,
                            binding.variable() + " is bound to the secret " + other.secret() + " there already.",
                            "Unbind that first, or bind under another name.");
                });
        write(binding, seal.get());
    }

    private void write(Binding binding, Seal with) {
        database.execute(
                "INSERT OR REPLACE INTO bindings VALUES (?, ?, ?, ?, ?)",
                binding.project().toString(),
                binding.environment(),
                binding.variable(),
                binding.secret(),
                with.close("", rowOf(binding)));
    }

    private static String[] rowOf(Binding binding) {
        return new String[] {
            binding.secret(), "binding", binding.project().toString(), binding.environment(), binding.variable()
        };
    }

    /** An empty variable means every name that the secret has there. */
    void unbind(Binding binding) {
        if (database.execute(
                        "DELETE FROM bindings WHERE secret = ?1 AND project = ?2 AND environment = ?3 AND ?4 IN ('', variable)",
                        binding.secret(),
                        binding.project().toString(),
                        binding.environment(),
                        binding.variable())
                == 0) {
            throw new Failure(
                    Kind.NOT_FOUND,
                    binding.secret() + " is not bound to " + binding.project() + " in " + binding.environment() + ".",
                    "See sello secrets where " + binding.secret() + ".");
        }
    }

    /** The project's own environments and the global ones, which have an empty project. */
    List<String> environments(String project) {
        return database.query(
                "SELECT name FROM environments WHERE project IN ('', ?1) UNION SELECT environment FROM bindings WHERE project = ?1",
                row -> row.getString(1),
                project);
    }

    void addEnvironment(String project, String name) {
        database.execute("INSERT OR IGNORE INTO environments VALUES (?, ?)", project, name);
    }

    void removeEnvironment(String project, String name) {
        database.execute("DELETE FROM environments WHERE project IN ('', ?) AND name = ?", project, name);
    }

    long revision(String name) {
        return database.number("SELECT revision FROM secrets WHERE name = ?", name);
    }

    /** Notes which revision of a secret a file holds. */
    void noteCopy(Path file, String variable, String name, long revision) {
        database.execute(
                "INSERT OR REPLACE INTO copies VALUES (?, ?, ?, ?)", file.toString(), variable, name, revision);
    }

    List<Map<String, @Nullable Object>> staleCopies() {
        return database.query(
                "SELECT file, variable, secret FROM copies JOIN secrets ON name = secret WHERE copies.revision != secrets.revision ORDER BY 1, 2",
                row -> Json.object("file", row.getString(1), "variable", row.getString(2), "name", row.getString(3)));
    }

    void reseal(Seal next) {
        for (Binding binding : bindings()) {
            verify(binding);
            write(binding, next);
        }
        for (Secret secret : search("", -1)) {
            String name = secret.name();
            database.execute(
                    "UPDATE secrets SET value = ?, notes = ? WHERE name = ?",
                    next.close(value(name), name, "value"),
                    next.close(notes(name), name, "notes"),
                    name);
        }
    }
}
