package dev.sello.secrets.registry;

import dev.sello.platform.files.DataFolders;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.password.Passwords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The registry as its clients see it. Every method blocks, and asks for the password only if it turns out to be needed. */
public final class Registry {
    private static final String WHAT = "the secrets registry";

    private final RegistryFiles files;
    private final Passwords passwords;
    private final Vault vault = new Vault(Duration.ZERO);
    private final Transport transport;

    /** The state of the store and its manager. */
    public record Status(boolean exists, boolean encrypted, boolean locked, boolean manager, long secrets) {}

    /** A bound secret's value at one revision. */
    public record Value(String variable, String secret, String value, long revision) {
        @Override
        public String toString() {
            return variable;
        }
    }

    /** What became of one key: {@code created}, {@code reused}, or {@code conflict} if it is bound to another value. */
    public record Imported(String variable, String secret, String outcome) {
        public String describe() {
            return outcome.equals("conflict")
                    ? "not imported: it is bound to " + secret + ", which has another value"
                    : outcome + (secret.equals(variable) ? "" : " as " + secret);
        }
    }

    /** A file that holds an older value of a secret. */
    public record StaleCopy(Path file, String variable, String secret) {}

    public Registry(DataFolders folders, Passwords passwords) {
        this.files = new RegistryFiles(folders);
        this.passwords = passwords;
        this.transport = new Transport(files, vault);
    }

    public RegistryFiles files() {
        return files;
    }

    /** Costs one look at the file system, and loads no database code. */
    public boolean exists() {
        return Files.exists(files.database());
    }

    /** For the key that this process holds while no manager runs. */
    public void lockWhenIdleFor(Duration limit) {
        vault.setIdleLimit(limit);
    }

    /** Makes this process the manager, with the key that it holds. Empty if another one is. */
    public Optional<Manager> startManager(Duration idleLimit) {
        vault.setIdleLimit(idleLimit);
        return Manager.start(files, vault, Duration.ofSeconds(10));
    }

    public Status status() {
        Tree status = send("status");
        return new Status(
                status.get("exists").isTrue(),
                status.get("encrypted").isTrue(),
                status.get("locked").isTrue(),
                status.get("manager").isTrue(),
                status.get("secrets").number(0));
    }

    public void create(boolean encrypted) {
        send("init", "plaintext", !encrypted, "password", encrypted && !exists() ? passwords.create(WHAT) : "");
    }

    public void unlock() {
        withPassword(password -> send("unlock", "password", password));
    }

    public void lock() {
        vault.lock();
        send("lock");
    }

    /** Changes the password, or converts: no new password means plain text. */
    public void rekey(Supplier<Optional<String>> newPassword) {
        String old = status().encrypted() ? withPassword(password -> send("unlock", "password", password)) : "";
        Optional<String> next = newPassword.get();
        send("rekey", "password", old, "plaintext", next.isEmpty(), "newPassword", next.orElse(""));
    }

    public String newPassword() {
        return passwords.create(WHAT);
    }

    public void backUp(Path file) {
        send("backup", "file", absolute(file));
    }

    /** Returns where the previous registry was kept, or an empty text. */
    public String restore(Path file) {
        return send("restore", "file", absolute(file)).text();
    }

    /** A part that is null stays as it is. */
    public void set(
            String name,
            @Nullable String value,
            @Nullable String notes,
            @Nullable String provider,
            @Nullable String tool) {
        call("set", "name", name, "value", value, "notes", notes, "provider", provider, "tool", tool);
    }

    public String value(String name) {
        return call("get", "name", name).text("value");
    }

    public String notes(String name) {
        return call("get", "name", name).text("notes");
    }

    public void remove(String name) {
        call("remove", "name", name);
    }

    /** A limit of -1 means all. */
    public List<Secret> search(String text, int limit) {
        return call("list", "search", text, "limit", limit).items().stream()
                .map(Secret::fromJson)
                .toList();
    }

    public Secret secret(String name) {
        return search(name, -1).stream()
                .filter(secret -> secret.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Failure(Kind.NOT_FOUND, "There is no secret named " + name + ".", ""));
    }

    public List<Binding> where(String name) {
        return bindings(call("where", "name", name));
    }

    /** The bindings that reach a folder, or all of them. */
    public List<Binding> bindings(@Nullable Path folder) {
        return bindings(call("bindings", "folder", folder == null ? null : absolute(folder)));
    }

    private static List<Binding> bindings(Tree list) {
        return list.items().stream().map(Binding::fromJson).toList();
    }

    public void bind(Binding binding) {
        change("bind", binding);
    }

    /** An empty variable means every name that the secret has there. */
    public void unbind(Binding binding) {
        change("unbind", binding);
    }

    private void change(String operation, Binding binding) {
        call(
                operation,
                "name",
                binding.secret(),
                "project",
                absolute(binding.project()),
                "environment",
                binding.environment(),
                "variable",
                binding.variable());
    }

    public List<String> environments(Path project) {
        return Stream.concat(
                        Stream.of(Binding.DEFAULT),
                        call("environments", "project", absolute(project)).items().stream()
                                .map(Tree::text))
                .distinct()
                .toList();
    }

    /** Without a project, it is offered in all. */
    public void addEnvironment(@Nullable Path project, String name) {
        call("add-environment", "project", project == null ? null : absolute(project), "environment", name);
    }

    public void removeEnvironment(Path project, String name) {
        call("remove-environment", "project", absolute(project), "environment", name);
    }

    /** The values in force for a folder: all of them, or one variable's. */
    public List<Value> resolve(Path folder, String environment, @Nullable String variable) {
        return call("resolve", "folder", absolute(folder), "environment", environment, "variable", variable)
                .items()
                .stream()
                .map(found -> new Value(
                        found.text("variable"),
                        found.text("name"),
                        found.text("value"),
                        found.get("revision").number(0)))
                .toList();
    }

    /** Imports the values that are not empty, all or none. */
    public List<Imported> importValues(
            Path project, String environment, Path file, Map<String, String> values, Profiles profiles) {
        List<?> list = values.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> Json.object(
                        "variable",
                        entry.getKey(),
                        "value",
                        entry.getValue(),
                        "provider",
                        profiles.recognise(entry.getKey(), entry.getValue())))
                .toList();
        return call(
                        "import",
                        "project",
                        absolute(project),
                        "environment",
                        environment,
                        "file",
                        absolute(file),
                        "values",
                        list)
                .items()
                .stream()
                .map(result -> new Imported(result.text("variable"), result.text("name"), result.text("outcome")))
                .toList();
    }

    void noteCopies(Path file, List<Value> values) {
        call(
                "copied",
                "file",
                absolute(file),
                "values",
                values.stream()
                        .map(value -> Json.object(
                                "variable", value.variable(), "name", value.secret(), "revision", value.revision()))
                        .toList());
    }

    public List<StaleCopy> staleCopies() {
        return call("stale").items().stream()
                .map(copy -> new StaleCopy(Path.of(copy.text("file")), copy.text("variable"), copy.text("name")))
                .filter(copy -> Files.exists(copy.file()))
                .toList();
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    private Tree call(String operation, @Nullable Object... fields) {
        if (!exists()) {
            throw Store.missing();
        }
        try {
            return send(operation, fields);
        } catch (Failure failure) {
            if (failure.problem().kind() != Kind.LOCKED) {
                throw failure;
            }
            unlock();
            return send(operation, fields);
        }
    }

    private String withPassword(Consumer<String> use) {
        return passwords.unlock(WHAT, password -> {
            try {
                use.accept(password);
                return Optional.of(password);
            } catch (Failure failure) {
                if (failure.problem().kind() != Kind.PASSWORD) {
                    throw failure;
                }
                return Optional.empty();
            }
        });
    }

    private Tree send(String operation, @Nullable Object... fields) {
        Map<String, @Nullable Object> message = Json.object("v", Operations.VERSION, "op", operation);
        message.putAll(Json.object(fields));
        Tree answer = Json.parse(transport.exchange(Json.write(message)), new Place("the manager's answer", 0, 0));
        if (!answer.get("ok").isTrue()) {
            Kind kind = Operations.CODES.entrySet().stream()
                    .filter(code -> code.getValue().equals(answer.text("error")))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(Kind.USAGE);
            throw new Failure(kind, answer.text("message"), answer.text("hint"));
        }
        return answer.get("result");
    }
}
