package dev.sello.transfer.bruno;

import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.platform.text.JsonOrYaml;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import dev.sello.request.Request;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import dev.sello.transfer.batch.Requests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a Bruno collection, in {@code .bru} or YAML files. */
public final class BrunoImporter {
    private static final String EXTENSIONS = "bru|ya?ml";
    private static final Set<String> SETTINGS_FILES = Set.of("collection", "opencollection", "folder");
    private static final Map<String, String> TEXT_TYPES = Map.of(
            "json",
            "application/json",
            "xml",
            "application/xml",
            "text",
            "text/plain",
            "sparql",
            "application/sparql-query");

    private final Batch batch;

    /** What a request gets from the folders above it. */
    private record Inherited(List<Field> headers, Tree auth, Map<String, String> variables, boolean scripts) {
        static final Inherited NOTHING = new Inherited(List.of(), new Tree(null), Map.of(), false);

        Inherited with(Tree call, Tree runtime, boolean isRequest) {
            List<Field> own = Requests.rows(call.get("headers"), "name");
            Stream<Field> kept = headers.stream()
                    .filter(Field::active)
                    .filter(row -> Field.active(own).stream()
                            .noneMatch(other -> other.name().equalsIgnoreCase(row.name())));
            Map<String, String> all = new LinkedHashMap<>(variables);
            all.putAll(Requests.values(Requests.rows(runtime.get("variables"), "name")));
            String type = call.get("auth", "type").or(call.get("auth")).text();
            boolean inherits = type.equals("inherit") || (!isRequest && (type.isEmpty() || type.equals("none")));
            return new Inherited(
                    Stream.concat(kept, own.stream()).toList(),
                    inherits ? auth : call.get("auth"),
                    all,
                    scripts || !runtime.get("scripts").items().isEmpty());
        }
    }

    private record Child(Path path, Tree content) {}

    public BrunoImporter(Batch batch) {
        this.batch = batch;
    }

    public void readSingle(String text, Place place) {
        Tree file = text.stripLeading().matches("(?s)[\\w:-]+\\s*\\{.*")
                ? BruFile.parse(text, place)
                : JsonOrYaml.parse(text, place);
        String name = file.get("info", "name").text();
        readRequest(file, name.isBlank() ? "request" : name, batch.root, Inherited.NOTHING);
    }

    public void readCollection(Path root) {
        Tree settings = settingsOf(root).get("request");
        Inherited inherited = Inherited.NOTHING.with(settings, settings, false);
        inherited.variables().forEach(batch::share);
        if (Files.isDirectory(root.resolve("environments"))) {
            Documents.children(root.resolve("environments")).stream()
                    .filter(file -> Documents.hasExtension(file, EXTENSIONS))
                    .forEach(this::readEnvironment);
        }
        readFolder(
                root, batch.root, new Inherited(inherited.headers(), inherited.auth(), Map.of(), inherited.scripts()));
    }

    private Tree parse(Path file) {
        String text = Documents.text(file, batch);
        return Documents.hasExtension(file, "bru")
                ? BruFile.parse(text, Place.of(file))
                : JsonOrYaml.parse(text, Place.of(file));
    }

    private Tree settingsOf(Path folder) {
        return Documents.children(folder).stream()
                .filter(file ->
                        Documents.hasExtension(file, EXTENSIONS) && SETTINGS_FILES.contains(Documents.stem(file)))
                .findFirst()
                .map(this::parse)
                .orElse(new Tree(null));
    }

    private void readEnvironment(Path file) {
        Map<String, String> values = batch.environment(Documents.stem(file));
        for (Tree variable : parse(file).get("variables").items()) {
            Field row = Requests.row(variable, "name");
            if (variable.get("secret").isTrue() || !row.active()) {
                batch.note(
                        "environment " + Documents.stem(file),
                        row.name()
                                + (row.active()
                                        ? " is a secret that Bruno keeps elsewhere; set it yourself."
                                        : " is off, so it was left out."));
            } else {
                values.put(row.name(), row.value());
            }
        }
    }

    /** Folders come before requests, as in Bruno's runner. */
    private void readFolder(Path path, Batch.Folder folder, Inherited inherited) {
        List<Child> children = Documents.children(path).stream()
                .filter(child -> Files.isDirectory(child)
                        ? !(folder.parent == null && Documents.name(child).equals("environments"))
                        : Documents.hasExtension(child, EXTENSIONS) && !SETTINGS_FILES.contains(Documents.stem(child)))
                .map(child -> new Child(child, Files.isDirectory(child) ? settingsOf(child) : parse(child)))
                .sorted(Comparator.comparing((Child child) -> !Files.isDirectory(child.path()))
                        .thenComparingLong(
                                child -> child.content().get("info", "seq").number(Long.MAX_VALUE)))
                .toList();
        for (Child child : children) {
            boolean isFolder = Files.isDirectory(child.path());
            String name = child.content()
                    .get("info", "name")
                    .or(new Tree(isFolder ? Documents.name(child.path()) : Documents.stem(child.path())))
                    .text();
            if (isFolder) {
                readFolder(
                        child.path(),
                        new Batch.Folder(folder, name),
                        inherited.with(
                                child.content().get("request"), child.content().get("request"), false));
            } else {
                readRequest(child.content(), name, folder, inherited);
            }
        }
    }

    private void readRequest(Tree file, String name, Batch.Folder folder, Inherited above) {
        Consumer<String> note = text -> batch.note(folder.label(name), text);
        Tree call = file.get("http").or(file.get("graphql"));
        if (!call.isObject()) {
            note.accept("it is not an HTTP request, so it was left out.");
            return;
        }
        Inherited inherited = above.with(call, file.get("runtime"), true);
        Map<Boolean, List<Field>> params = call.get("params").items().stream()
                .collect(Collectors.partitioningBy(
                        row -> row.text("type").equals("path"),
                        Collectors.mapping(row -> Requests.row(row, "name"), Collectors.toList())));
        Request request = Request.of(call.text("method"), "")
                .withHeaders(inherited.headers())
                .withTarget(new Target(
                        call.text("url"),
                        List.of(),
                        params.getOrDefault(false, List.of()).stream()
                                .filter(row -> !row.active())
                                .toList()))
                .withChecks(checks(file.get("runtime"), note));
        if (inherited.scripts()) {
            note.accept("its scripts, or those of its folders, do not carry over.");
        }
        request = Requests.withPathParameters(
                withBody(request, call.get("body"), note), params.getOrDefault(true, List.of()));
        batch.addTemplate(
                folder, name, file.text("docs"), withAuth(request, inherited.auth(), note), inherited.variables());
    }

    private static Request withBody(Request request, Tree body, Consumer<String> note) {
        String type = body.text("type");
        Tree data = body.get("data");
        if (TEXT_TYPES.containsKey(type)) {
            String text = type.equals("json") ? Requests.withoutComments(data.text()) : data.text();
            return Requests.withText(request, text, TEXT_TYPES.getOrDefault(type, ""));
        }
        return switch (type) {
            case "form-urlencoded" -> request.withBody(new Body.UrlEncoded(Requests.rows(data, "name")));
            case "multipart-form" -> request.withBody(Requests.multipart(data, "name", "value", note));
            case "file" ->
                data.items().stream()
                        .filter(file -> !file.get("disabled").isTrue()
                                && !Boolean.FALSE.equals(file.get("selected").value()))
                        .findFirst()
                        .map(file -> request.withBody(new Body.FromFile(
                                Requests.upload(file.text("filePath"), note), file.text("contentType"))))
                        .orElse(request);
            case "graphql", "" ->
                body.get("query").isPresent()
                        ? Requests.withGraphQl(request, body.text("query"), body.text("variables"))
                        : request;
            default -> request;
        };
    }

    private static Request withAuth(Request request, Tree auth, Consumer<String> note) {
        String flow = auth.text("flow");
        if (auth.text("type").equals("oauth2") && flow.matches("client_credentials|authorization_code")) {
            Tree client = auth.get("credentials");
            Requests.noteOAuthOptions(
                    Map.of(
                            "token_placement",
                            auth.get("token_placement").or(auth.get("tokenConfig", "placement", "query")),
                            "token_header_prefix",
                            auth.get("token_header_prefix").or(auth.get("tokenConfig", "placement", "header")),
                            "additional parameters",
                            auth.get("additionalParameters")),
                    note);
            return request.withAuth(OAuth2Auth.of(new OAuthClient(
                    flow.equals("authorization_code"),
                    auth.text("accessTokenUrl"),
                    auth.text("authorizationUrl"),
                    client.text("clientId"),
                    client.text("clientSecret"),
                    auth.text("scope"),
                    client.text("placement").equals("body"),
                    "")));
        }
        return Requests.withAuth(request, auth.text("type"), auth, note);
    }

    private static Checks checks(Tree runtime, Consumer<String> note) {
        String status = "";
        List<Field> json = new ArrayList<>();
        List<Checks.Capture> captures = new ArrayList<>();
        for (Tree assertion : runtime.get("assertions").items().stream()
                .filter(item -> !item.get("disabled").isTrue())
                .toList()) {
            String value = assertion.text("value");
            boolean equal = assertion.text("operator").equals("eq");
            Optional<String> path = jsonPath(assertion.text("expression"));
            if (equal && assertion.text("expression").equals("res.status") && value.matches("[1-5][0-9][0-9]")) {
                status = value;
            } else if (equal && path.isPresent()) {
                json.add(Field.of(
                        path.get(),
                        value.matches("-?[0-9.]+|true|false|null|\\{\\{[^{}]+}}")
                                ? value
                                : '"' + JsonText.escape(value.replaceAll("^[\"']|[\"']$", "")) + '"'));
            } else {
                note.accept("its assertion on " + assertion.text("expression") + " does not carry over.");
            }
        }
        for (Tree action : runtime.get("actions").items().stream()
                .filter(item -> !item.get("disabled").isTrue())
                .toList()) {
            String name = action.get("variable", "name").text();
            jsonPath(action.get("selector", "expression").text())
                    .ifPresentOrElse(
                            path -> captures.add(new Checks.Capture(Batch.variableName(name), "json", path)),
                            () -> note.accept("how it sets " + name + " does not carry over."));
        }
        return new Checks(status, "", "", List.of(), json, captures);
    }

    private static Optional<String> jsonPath(String expression) {
        return Optional.of(expression)
                .filter(text -> text.matches("res\\.body(\\.\\w+|\\[[0-9]+])+") && !text.endsWith(".length"))
                .map(text -> "$" + text.substring("res.body".length()));
    }
}
