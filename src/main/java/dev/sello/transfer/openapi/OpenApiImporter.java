package dev.sello.transfer.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.content.Syntax;
import dev.sello.content.format.TemplateFormatting;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads OpenAPI 3 and Swagger 2. Operations are grouped by their first tag. */
public final class OpenApiImporter {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");
    private static final Pattern PATH_PARAMETER = Pattern.compile("\\{([^{}]+)}");
    private static final String BASE = "baseUrl";

    private final Tree root;
    private final Batch batch;

    public OpenApiImporter(Tree root, Place place, Batch batch) {
        if (!root.text("openapi").startsWith("3") && !root.text("swagger").startsWith("2")) {
            throw new Failure(
                    Kind.FILE,
                    place.at(1, 1),
                    "This is neither OpenAPI 3 nor Swagger 2.",
                    "It needs an openapi or swagger key with its version.");
        }
        this.root = root;
        this.batch = batch;
    }

    public void read(Batch.Folder top) {
        Map<String, Batch.Folder> folders = new HashMap<>();
        if (root.get("servers").items().size() > 1) {
            batch.note("servers", "the requests use the first; choose another with --var " + BASE + "=URL.");
        }
        if (root.get("webhooks").isPresent()) {
            batch.note("webhooks", "they do not carry over.");
        }
        root.get("paths").members().forEach((path, reference) -> {
            Tree item = new Examples(root, text -> batch.note(path, text)).resolve(reference);
            item.members().forEach((method, operation) -> {
                if (METHODS.contains(method)) {
                    String tag = Examples.firstOf(operation.get("tags")).text();
                    readOperation(
                            path,
                            method,
                            item,
                            operation,
                            tag.isEmpty() ? top : folders.computeIfAbsent(tag, name -> new Batch.Folder(top, name)));
                }
            });
        });
    }

    private String baseUrl(Tree item, Tree operation) {
        Tree server = Examples.firstOf(
                operation.get("servers").or(item.get("servers")).or(root.get("servers")));
        String url = root.get("host").isPresent()
                ? Examples.firstOf(root.get("schemes")).or(new Tree("https")).text() + "://" + root.text("host")
                        + root.text("basePath")
                : PATH_PARAMETER
                        .matcher(server.text("url") + root.text("basePath"))
                        .replaceAll(name -> Matcher.quoteReplacement(server.get("variables", name.group(1), "default")
                                .text()));
        if (!url.contains("//")) {
            batch.note("servers", "the document names no host, so " + BASE + " starts with http://localhost.");
        }
        return (url.startsWith("//") ? "https:" + url : url.contains("://") ? url : "http://localhost" + url)
                .replaceFirst("/+$", "");
    }

    private void readOperation(String path, String method, Tree item, Tree operation, Batch.Folder folder) {
        String given = Requests.first(operation, "operationId", "summary");
        String name = given.isEmpty() ? method + " " + path : given;
        Consumer<String> note = text -> batch.note(folder.label(name), text);
        Examples examples = new Examples(root, note);
        Map<String, Tree> parameters = new LinkedHashMap<>();
        Stream.of(item, operation)
                .flatMap(owner -> owner.get("parameters").items().stream())
                .map(examples::resolve)
                .forEach(parameter -> parameters.put(parameter.text("in") + " " + parameter.text("name"), parameter));
        Function<String, List<Tree>> in = place -> parameters.values().stream()
                .filter(parameter -> parameter.text("in").equals(place))
                .toList();
        Function<String, List<Field>> rows = place -> in.apply(place).stream()
                .flatMap(parameter -> ParameterRows.of(parameter, examples.of(parameter), note))
                .toList();
        List<Field> variables = new ArrayList<>(List.of(Field.of(BASE, baseUrl(item, operation))));
        rows.apply("path").forEach(row -> variables.add(row.withName(Batch.variableName(row.name()))));
        Request request = Request.of(method, "")
                .withVariables(variables)
                .withTarget(Target.of(Placeholder.of(BASE)
                                + PATH_PARAMETER
                                        .matcher(path)
                                        .replaceAll(found -> Placeholder.of(Batch.variableName(found.group(1)))))
                        .withRows(rows.apply("query")))
                .withHeaders(Stream.concat(
                                rows.apply("header").stream(),
                                rows.apply("cookie").stream()
                                        .map(row -> row.withName("Cookie").withValue(row.name() + "=" + row.value())))
                        .toList());
        String consumes = Examples.firstOf(operation.get("consumes").or(root.get("consumes")))
                .text();
        if (!in.apply("body").isEmpty()) {
            request = withBody(
                    request,
                    consumes.isEmpty() ? "application/json" : consumes,
                    in.apply("body").get(0),
                    examples,
                    note);
        } else if (!in.apply("formData").isEmpty()) {
            Set<String> files = in.apply("formData").stream()
                    .filter(parameter -> parameter.text("type").equals("file"))
                    .map(parameter -> parameter.text("name"))
                    .collect(Collectors.toSet());
            request = withForm(
                    request, consumes.startsWith("multipart") || !files.isEmpty(), rows.apply("formData"), files, note);
        }
        Map<String, Tree> content =
                examples.resolve(operation.get("requestBody")).get("content").members();
        Optional<String> type =
                content.keySet().stream().min(Comparator.comparing(candidate -> !candidate.contains("json")));
        if (type.isPresent()) {
            request = withBody(request, type.get(), requireNonNull(content.get(type.get())), examples, note);
        }
        batch.add(
                folder,
                name,
                (operation.text("summary") + "\n" + operation.text("description")).strip(),
                withSecurity(request, operation, examples, note));
    }

    private static Request withBody(
            Request request, String type, Tree media, Examples examples, Consumer<String> note) {
        Tree example = examples.of(media);
        Tree schema = examples.resolve(media.get("schema"));
        if (type.startsWith("multipart/") || type.startsWith("application/x-www-form-urlencoded")) {
            Set<String> files = examples.properties(schema).entrySet().stream()
                    .filter(property -> examples.resolve(
                                    property.getValue().get("items").or(property.getValue()))
                            .text("format")
                            .equals("binary"))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            return withForm(
                    request,
                    type.startsWith("multipart/"),
                    example.members().entrySet().stream()
                            .flatMap(member -> ParameterRows.repeated(member.getKey(), member.getValue(), true))
                            .toList(),
                    files,
                    note);
        }
        if (schema.text("format").equals("binary")) {
            return request.withBody(new Body.FromFile(Requests.upload("", note), type));
        }
        boolean json = type.contains("json") || type.equals("*/*");
        boolean verbatim = example.value() instanceof String text
                && (!json || text.stripLeading().matches("(?s)[{\\[].*"));
        if (!json && !verbatim) {
            note.accept("there is no example of its " + type + " body.");
        }
        String text = verbatim
                ? example.text()
                : json
                        ? TemplateFormatting.format(
                                Json.write(example.or(new Tree(Map.of())).value()), Syntax.JSON, 2)
                        : "";
        return Requests.withText(request, Placeholder.escapeAll(text), type.equals("*/*") ? "application/json" : type);
    }

    private static Request withForm(
            Request request, boolean multipart, List<Field> rows, Set<String> files, Consumer<String> note) {
        return request.withBody(
                !multipart
                        ? new Body.UrlEncoded(rows)
                        : new Body.Multipart(
                                rows.stream()
                                        .filter(row -> !files.contains(row.name()))
                                        .toList(),
                                rows.stream()
                                        .filter(row -> files.contains(row.name()))
                                        .map(row -> row.withValue(Requests.upload("", note))
                                                .withActive(false))
                                        .toList()));
    }

    private Request withSecurity(Request plain, Tree operation, Examples examples, Consumer<String> note) {
        Request request = plain;
        for (Map.Entry<String, Tree> required : Examples.firstOf(
                        operation.get("security").or(root.get("security")))
                .members()
                .entrySet()) {
            Tree scheme = examples.resolve(root.get("components", "securitySchemes")
                    .or(root.get("securityDefinitions"))
                    .get(required.getKey()));
            String kind = (scheme.text("type").equals("http") ? scheme.text("scheme") : scheme.text("type"))
                    .toLowerCase(Locale.ROOT);
            Tree client = scheme.text("flow").equals("application") ? scheme : scheme.get("flows", "clientCredentials");
            Tree flow = client.or(
                    scheme.text("flow").equals("accessCode") ? scheme : scheme.get("flows", "authorizationCode"));
            if (kind.equals("apikey")) {
                String key = Placeholder.of(Batch.variableName(required.getKey()));
                request = scheme.text("in").equals("cookie")
                        ? request.withDefaultHeader("Cookie", scheme.text("name") + "=" + key)
                        : Requests.withApiKey(
                                request,
                                scheme.text("name"),
                                key,
                                scheme.text("in").equals("query"));
            } else if (flow.isPresent()) {
                request = request.withAuth(OAuth2Auth.of(new OAuthClient(
                        !client.isPresent(),
                        flow.text("tokenUrl"),
                        flow.text("authorizationUrl"),
                        "{{CLIENT_ID}}",
                        "{{CLIENT_SECRET}}",
                        required.getValue().items().stream().map(Tree::text).collect(joining(" ")),
                        false,
                        "")));
            } else {
                request = Requests.withAuth(
                        request,
                        kind,
                        new Tree(Map.of("username", "{{USERNAME}}", "password", "{{PASSWORD}}", "token", "{{TOKEN}}")),
                        note);
            }
        }
        return request;
    }
}
