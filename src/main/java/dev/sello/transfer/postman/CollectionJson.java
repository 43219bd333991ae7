package dev.sello.transfer.postman;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderFiles;
import dev.sello.collection.FolderLayer;
import dev.sello.collection.Inheritance;
import dev.sello.collection.RequestFiles;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import dev.sello.request.SecretNames;
import dev.sello.send.RequestSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a folder and all that is below it as a Postman collection, and its shared environments beside it. */
final class CollectionJson {
    private static final String SCHEMA = "https://schema.getpostman.com/json/collection/v2.1.0/collection.json";

    private final Node root;
    private final ExportedSecrets secrets;
    private final Map<String, Field> variables = new LinkedHashMap<>();
    private final Map<String, Map<String, Field>> environments = new LinkedHashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    /** A request with what it inherits, or a folder with its own settings. */
    private record Node(
            Path path,
            Request own,
            Inheritance inheritance,
            @Nullable List<Node> children) {}

    CollectionJson(Path folder, FolderFiles files) {
        root = readFolder(folder, files);
        root.inheritance().layers().forEach(layer -> declare(layer.settings(), true));
        nodes(root).filter(node -> node.children() != null).forEach(node -> declare(node.own(), false));
        Set<String> taken = new HashSet<>(variables.keySet());
        environments.values().forEach(rows -> taken.addAll(rows.keySet()));
        nodes(root)
                .flatMap(node -> node.own().texts().stream())
                .flatMap(text -> Placeholder.in(text).stream())
                .forEach(used -> taken.add(used.name()));
        secrets = new ExportedSecrets(taken);
        // The first pass learns every secret, so that one is hidden even where it stands before its row.
        environments();
        collection();
    }

    private Node readFolder(Path folder, FolderFiles files) {
        Inheritance inheritance = files.load(folder, null);
        if (!inheritance.errors().isEmpty()) {
            throw new Failure(inheritance.errors());
        }
        warnings.addAll(inheritance.warnings());
        List<Node> children = RequestFiles.list(folder).stream()
                .map(entry -> entry.folder()
                        ? readFolder(entry.path(), files)
                        : new Node(
                                entry.path(),
                                RequestSource.read(entry.path(), warnings::add).request(),
                                inheritance,
                                null))
                .filter(node -> nodes(node).anyMatch(inner -> inner.children() == null))
                .toList();
        return new Node(
                folder,
                inheritance.layers().stream()
                        .filter(layer -> layer.folder().equals(folder))
                        .map(FolderLayer::settings)
                        .findFirst()
                        .orElse(Request.of("GET", "")),
                inheritance,
                children);
    }

    private static Stream<Node> nodes(Node node) {
        return Stream.concat(
                Stream.of(node),
                Objects.requireNonNullElse(node.children(), List.<Node>of()).stream()
                        .flatMap(CollectionJson::nodes));
    }

    /** Postman has variables only at the top, so those of inner folders move up where the name is free. */
    private void declare(Request settings, boolean replaces) {
        BiConsumer<Map<String, Field>, List<Field>> add = (into, rows) -> rows.forEach(row ->
                into.merge(row.name(), row, (old, next) -> next.active() && (replaces || !old.active()) ? next : old));
        add.accept(variables, settings.variables());
        settings.folder()
                .environments()
                .forEach((name, rows) ->
                        add.accept(environments.computeIfAbsent(name, key -> new LinkedHashMap<>()), rows));
    }

    boolean isEmpty() {
        return nodes(root).count() == 1;
    }

    List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    Map<String, Tree> environments() {
        Map<String, Tree> all = new LinkedHashMap<>();
        environments.forEach((name, rows) -> all.put(
                name,
                new Tree(Json.object(
                        "name",
                        name,
                        "values",
                        rows.values().stream()
                                .map(row -> Json.object(
                                        "key",
                                        row.name(),
                                        "value",
                                        secrets.variable(row),
                                        "type",
                                        SecretNames.isSecret(row) ? "secret" : "default",
                                        "enabled",
                                        row.active()))
                                .toList(),
                        "_postman_variable_scope",
                        "environment"))));
        return all;
    }

    Tree collection() {
        List<Map<String, @Nullable Object>> declared = new ArrayList<>();
        variables
                .values()
                .forEach(row -> declared.add(RequestJson.object(
                        "key", row.name(), "value", secrets.variable(row), "disabled", !row.active())));
        RequestJson json = writer(root);
        Request settings = root.inheritance().apply(Request.of("GET", ""), null);
        // Postman follows redirects unless it is told not to.
        RequestOptions options =
                settings.options().over(RequestOptions.NONE.with(RequestOption.FOLLOW_REDIRECTS, List.of("false")));
        Map<String, @Nullable Object> collection = RequestJson.object(
                "info",
                RequestJson.object(
                        "name",
                        String.valueOf(root.path().getFileName()),
                        "description",
                        secrets.text(root.own().description()),
                        "schema",
                        SCHEMA),
                "auth",
                json.auth(settings.auth()),
                "event",
                root.inheritance().layers().stream()
                        .flatMap(layer -> json.events(layer.settings()).stream())
                        .toList(),
                "protocolProfileBehavior",
                json.behavior(settings.withOptions(options)),
                "item",
                items(root));
        secrets.standIns().forEach(name -> declared.add(RequestJson.object("key", name, "value", "")));
        collection.put("variable", declared);
        return new Tree(collection);
    }

    /** The variables whose values were left out. */
    List<String> secretNames() {
        return Stream.concat(
                        Stream.concat(
                                        variables.values().stream(),
                                        environments.values().stream().flatMap(rows -> rows.values().stream()))
                                .filter(ExportedSecrets::isSecret)
                                .map(Field::name),
                        secrets.standIns().stream())
                .distinct()
                .toList();
    }

    private RequestJson writer(Node node) {
        return new RequestJson(secrets, text -> warn(node, text));
    }

    private void warn(Node node, String text) {
        warnings.add(new Problem(Kind.FILE, Place.of(node.path()), secrets.text(text), ""));
    }

    private List<Map<String, @Nullable Object>> items(Node folder) {
        return Objects.requireNonNull(folder.children()).stream()
                .map(node -> node.children() == null ? request(node) : folder(node))
                .toList();
    }

    private Map<String, @Nullable Object> folder(Node node) {
        RequestJson json = writer(node);
        node.own()
                .folder()
                .environments()
                .forEach((name, rows) -> Field.active(rows).stream()
                        .filter(row -> !row.equals(
                                environments.getOrDefault(name, Map.of()).get(row.name())))
                        .forEach(row -> warn(
                                node,
                                "In the environment " + name + ", " + row.name() + " takes another folder's value.")));
        return RequestJson.object(
                "name",
                title(String.valueOf(node.path().getFileName())),
                "description",
                secrets.text(node.own().description()),
                "auth",
                json.auth(node.own().auth()),
                "event",
                json.events(node.own()),
                "protocolProfileBehavior",
                json.behavior(node.own()),
                "item",
                items(node));
    }

    private Map<String, @Nullable Object> request(Node node) {
        RequestJson json = writer(node);
        Request own = node.own();
        Request request = withLocals(
                own.withHeaders(node.inheritance().apply(own, node.path()).headers()), node);
        return RequestJson.object(
                "name",
                own.scripts().name().isEmpty()
                        ? title(RequestDocument.nameOf(node.path()))
                        : own.scripts().name(),
                "event",
                json.events(request),
                "protocolProfileBehavior",
                json.behavior(request),
                "request",
                json.request(request));
    }

    /** Without the number that holds a file's place, since a list has an order of its own. */
    private static String title(String fileName) {
        return fileName.replaceFirst("^[0-9]+[-_ ](?=.)", "");
    }

    /** Fills in the variables that Postman has no place for: the request's own, and a folder's whose name is taken. */
    private Request withLocals(Request request, Node node) {
        Map<String, Field> locals = new HashMap<>();
        node.inheritance()
                .layers()
                .forEach(layer ->
                        Field.active(layer.settings().variables()).forEach(row -> locals.put(row.name(), row)));
        locals.values().removeIf(row -> row.equals(variables.get(row.name())));
        Field.active(request.variables()).forEach(row -> locals.put(row.name(), row));
        locals.replaceAll((name, row) -> row.withValue(secrets.value(row)));
        if (!Field.active(request.variables()).isEmpty() && !request.scripts().isEmpty()) {
            warn(node, "Its own variables were filled in, so its scripts cannot read them.");
        }
        Request filled = request.withVariables(List.of());
        Checks checks = request.checks();
        // As many rounds as there are variables reach the end of any chain, and end a cycle.
        for (int round = 0; round < locals.size(); round++) {
            UnaryOperator<String> inJson = text -> fill(text, locals, JsonText::escape);
            UnaryOperator<List<Field>> rows = list -> list.stream()
                    .map(row -> row.withValue(fill(row.value(), locals, value -> value)))
                    .toList();
            filled = filled.mapTexts(text -> fill(text, locals, value -> value));
            checks = checks.withBasics(
                            checks.status(), checks.maxMillis(), fill(checks.bodyContains(), locals, value -> value))
                    .withHeaders(rows.apply(checks.headers()))
                    .withJson(checks.json().stream()
                            .map(row -> row.withValue(inJson.apply(row.value())))
                            .toList())
                    .withThat(checks.that().stream()
                            .map(check -> check.mapValues(test -> inJson.apply(test.value())))
                            .toList());
        }
        return filled.withChecks(checks);
    }

    private static String fill(String text, Map<String, Field> locals, UnaryOperator<String> escape) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Placeholder used : Placeholder.in(text)) {
            Field row = locals.get(used.name());
            if (row != null && !used.escaped() && !row.value().contains(Placeholder.of(row.name()))) {
                out.append(text, done, used.start()).append(escape.apply(row.value()));
                done = used.end();
            }
        }
        return out.append(text, done, text.length()).toString();
    }
}
