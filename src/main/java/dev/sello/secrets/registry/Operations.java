package dev.sello.secrets.registry;

import dev.sello.platform.files.DataFolders;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers the registry's protocol. The manager and a lone command both go through this. */
final class Operations {
    static final long VERSION = 1;

    /** The error codes of the protocol. */
    static final Map<Kind, String> CODES = Map.of(
            Kind.LOCKED,
            "locked",
            Kind.PASSWORD,
            "wrong-password",
            Kind.NOT_FOUND,
            "not-found",
            Kind.DAMAGED,
            "damaged",
            Kind.FILE,
            "file",
            Kind.USAGE,
            "bad-request");

    private final Store store;
    private final DataFolders folders;
    private final boolean managed;

    Operations(Store store, DataFolders folders, boolean managed) {
        this.folders = folders;
        this.store = store;
        this.managed = managed;
    }

    static String refusal(Problem problem) {
        return Json.write(Json.object(
                "v",
                VERSION,
                "ok",
                false,
                "error",
                CODES.getOrDefault(problem.kind(), "bad-request"),
                "message",
                problem.located(),
                "hint",
                problem.hint()));
    }

    /** One line in, one line out. */
    synchronized String answer(String line) {
        try {
            Tree json = parse(line);
            if (!(json.get("v").value() instanceof Integer version) || version != VERSION) {
                throw new Failure(
                        Kind.USAGE,
                        "The message must be a JSON object with \"v\": " + VERSION + ".",
                        "No other version of the protocol is known.");
            }
            return Json.write(Json.object(
                    "v",
                    VERSION,
                    "ok",
                    true,
                    "result",
                    perform(new Message(json)).value()));
        } catch (Failure failure) {
            return refusal(failure.problem());
        } catch (RuntimeException | OutOfMemoryError e) {
            return refusal(Failure.problemOf(e));
        }
    }

    private static Tree parse(String line) {
        try {
            return Json.parse(line, new Place("the message", 0, 0));
        } catch (Failure unreadable) {
            throw unreadable.problem().reason() == Problem.Reason.MALFORMED_JSON
                    ? new Failure(Kind.USAGE, "The message is not valid JSON.", "")
                    : new Failure(Kind.USAGE, unreadable.problem().message(), "");
        }
    }

    private Tree perform(Message message) {
        String operation = message.text("op");
        switch (operation) {
            case "init" ->
                store.create(
                        message.json().get("plaintext").isTrue()
                                ? Optional.empty()
                                : Optional.of(message.text("password")));
            case "unlock" -> store.unlock(message.text("password"));
            case "lock" -> store.lock();
            case "rekey" ->
                store.rekey(
                        message.optional("password").orElse(""),
                        message.json().get("plaintext").isTrue()
                                ? Optional.empty()
                                : Optional.of(message.text("newPassword")));
            case "backup" -> store.backUp(message.path("file"));
            case "restore" -> {
                return new Tree(
                        store.restore(message.path("file")).map(Path::toString).orElse(null));
            }
            case "export" -> {
                return new Tree(SocketExport.perform(message, store, folders));
            }
            case "status" -> {
                return new Tree(Json.object(
                        "manager",
                        managed,
                        "exists",
                        store.exists(),
                        "encrypted",
                        store.exists() && store.isEncrypted(),
                        "locked",
                        store.exists() && store.isLocked(),
                        "secrets",
                        store.exists() ? store.database().number("SELECT count(*) FROM secrets") : 0));
            }
            case "set", "remove", "bind", "unbind", "import", "copied", "add-environment", "remove-environment" -> {
                Seal seal = store.seal();
                List<Map<String, @Nullable Object>> results = new ArrayList<>();
                store.database()
                        .transaction(
                                () -> write(operation, message, new Tables(store.database(), () -> seal), results));
                return new Tree(operation.equals("import") ? results : null);
            }
            default -> {
                return read(operation, message, new Tables(store.database(), store::seal));
            }
        }
        return new Tree(null);
    }

    private static Tree read(String operation, Message message, Tables tables) {
        return new Tree(
                switch (operation) {
                    case "get" ->
                        Json.object(
                                "value",
                                tables.value(message.name("name")),
                                "notes",
                                tables.notes(message.name("name")));
                    case "list" ->
                        tables
                                .search(
                                        message.optional("search").orElse(""),
                                        message.json().get("limit").number(-1))
                                .stream()
                                .map(Secret::toJson)
                                .toList();
                    case "where" ->
                        tables.where(message.name("name")).stream()
                                .map(Binding::toJson)
                                .toList();
                    case "bindings" ->
                        message.optionalPath("folder").map(tables::reaching).orElseGet(tables::bindings).stream()
                                .map(Binding::toJson)
                                .toList();
                    case "environments" ->
                        tables.environments(message.path("project").toString());
                    case "resolve" -> resolve(message, tables);
                    case "stale" -> tables.staleCopies();
                    default -> throw new Failure(Kind.USAGE, "The op is not known.", "");
                });
    }

    static Collection<Binding> inForce(Tables tables, Path folder, String environment) {
        List<Binding> reaching = tables.reaching(folder);
        if (!environment.equals(Binding.DEFAULT)
                && reaching.stream().noneMatch(binding -> binding.environment().equals(environment))) {
            throw new Failure(
                    Kind.NOT_FOUND,
                    "No secret is bound to " + folder + " in the environment " + environment + ".",
                    "Check the name.");
        }
        return Binding.inForce(reaching, environment).values();
    }

    private static List<Map<String, @Nullable Object>> resolve(Message message, Tables tables) {
        Optional<String> only = message.optional("variable");
        return inForce(tables, message.path("folder"), message.environment()).stream()
                .filter(binding -> only.isEmpty() || only.get().equals(binding.variable()))
                .map(binding -> Json.object(
                        "variable",
                        binding.variable(),
                        "name",
                        binding.secret(),
                        "value",
                        tables.valueOf(binding),
                        "revision",
                        tables.revision(binding.secret())))
                .toList();
    }

    private static void write(
            String operation, Message message, Tables tables, List<Map<String, @Nullable Object>> results) {
        switch (operation) {
            case "set" ->
                tables.set(
                        message.name("name"),
                        message.optional("value").orElse(null),
                        message.optional("notes").orElse(null),
                        message.optional("provider").orElse(null),
                        message.optional("tool").orElse(null));
            case "remove" -> tables.remove(message.name("name"));
            case "bind" ->
                tables.bind(binding(
                        message,
                        Message.requireName(message.optional("variable").orElse(message.text("name")), "variable")));
            case "unbind" ->
                tables.unbind(binding(message, message.optional("variable").orElse("")));
            case "add-environment" ->
                tables.addEnvironment(
                        message.optionalPath("project").map(Path::toString).orElse(""), message.environment());
            case "remove-environment" ->
                tables.removeEnvironment(message.path("project").toString(), message.environment());
            case "copied" ->
                message.list("values")
                        .forEach(value -> tables.noteCopy(
                                message.path("file"),
                                value.name("variable"),
                                value.name("name"),
                                value.json().get("revision").number(0)));
            default -> {
                Intake intake = new Intake(tables);
                message.list("values")
                        .forEach(value -> results.add(intake.take(
                                new Binding(
                                        value.name("variable"),
                                        message.path("project"),
                                        message.environment(),
                                        value.name("variable")),
                                value.text("value"),
                                value.optional("provider").orElse(""),
                                message.optionalPath("file"))));
            }
        }
    }

    private static Binding binding(Message message, String variable) {
        return new Binding(message.name("name"), message.path("project"), message.environment(), variable);
    }

    synchronized void close() {
        store.lock();
        store.close();
    }
}
