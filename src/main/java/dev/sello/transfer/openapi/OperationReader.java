package dev.sello.transfer.openapi;

import dev.sello.cartero.OperationNote.Given;
import dev.sello.cartero.OperationNote.In;
import dev.sello.content.Syntax;
import dev.sello.content.format.TemplateFormatting;
import dev.sello.openapi.ApiDocument;
import dev.sello.openapi.Operation;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the request of one operation. */
final class OperationReader {
    private final Tree root;
    private final Operation operation;
    private final Examples examples;
    private final Consumer<String> note;
    private final Map<String, Tree> parameters = new LinkedHashMap<>();
    private final Map<Given, List<Field>> given = new LinkedHashMap<>();

    OperationReader(ApiDocument document, Operation operation, Consumer<String> note) {
        this.root = document.root();
        this.operation = operation;
        this.note = note;
        examples = new Examples(document, note);
        Stream.of(operation.item(), operation.definition())
                .flatMap(owner -> examples.resolve(owner.get("parameters")).items().stream())
                .map(examples::resolve)
                .filter(Tree::isPresent)
                .forEach(parameter ->
                        parameters.put(ParameterRows.placeOf(parameter) + " " + parameter.text("name"), parameter));
    }

    ApiOperation read(String baseUrl) {
        Tree definition = operation.definition();
        if (parameters.values().stream()
                .anyMatch(one -> !ParameterRows.placeOf(one).matches("path|query|header|cookie|body|formdata"))) {
            note.accept("a parameter has no known place, so it was left out.");
        }
        Security security = Security.of(root, definition, examples, note);
        Target target = Target.of(ApiOperation.urlOf(operation.path()));
        Request request = withBody(Request.of(operation.method(), "")
                .withTarget(target.withRows(Stream.of(target.rows(), rows(In.QUERY), security.query())
                        .flatMap(List::stream)
                        .toList()))
                .withHeaders(Stream.of(rows(In.HEADER), rows(In.COOKIE), security.headers())
                        .flatMap(List::stream)
                        .toList())
                .withVariables(variables(baseUrl))
                .withAuth(security.auth())
                .withDescription((definition.text("summary").strip() + "\n"
                                + examples.resolve(definition.get("description"))
                                        .text())
                        .strip()));
        String name = Requests.first(definition, "operationId", "summary");
        return new ApiOperation(
                operation.path(),
                operation.id(),
                name.isEmpty() ? operation.method() + " " + operation.path() : name,
                Examples.firstOf(definition.get("tags")).text(),
                request,
                given);
    }

    /** A path parameter without an example is off: a made-up value could name something real. */
    private List<Field> variables(String baseUrl) {
        List<Field> variables = new ArrayList<>();
        Stream.of(operation.definition(), operation.item())
                .map(owner -> examples.resolve(owner.get("servers")))
                .filter(servers -> !servers.items().isEmpty())
                .findFirst()
                .map(servers -> Servers.first(root, servers, note))
                .filter(url -> !url.equals(baseUrl))
                .ifPresent(url -> variables.add(Field.of(ApiOperation.BASE, url)));
        for (Tree parameter : in("path")) {
            String value =
                    examples.isGiven(parameter) ? rowsOf(parameter).get(0).value() : "";
            variables.add(
                    Field.of(Batch.variableName(parameter.text("name")), value).withActive(!value.isEmpty()));
        }
        return variables;
    }

    private List<Tree> in(String place) {
        return parameters.values().stream()
                .filter(parameter -> ParameterRows.placeOf(parameter).equals(place))
                .toList();
    }

    private List<Field> rowsOf(Tree parameter) {
        return ParameterRows.of(parameter, examples.of(parameter), note).toList();
    }

    private List<Field> rows(In place) {
        List<Field> all = new ArrayList<>();
        for (Tree parameter : in(place == In.FORM ? "formdata" : place.key())) {
            List<Field> rows = rowsOf(parameter).stream()
                    .map(row ->
                            place == In.COOKIE ? row.withName("Cookie").withValue(row.name() + "=" + row.value()) : row)
                    .map(row -> parameter.text("type").equals("file") ? asUpload(row) : row)
                    .toList();
            given.put(new Given(place, parameter.text("name")), rows);
            all.addAll(rows);
        }
        return all;
    }

    private Field asUpload(Field row) {
        return row.withValue(Requests.upload("", note)).withActive(false);
    }

    private Request withBody(Request request) {
        String consumes = Examples.firstOf(
                        operation.definition().get("consumes").or(root.get("consumes")))
                .text();
        if (!in("body").isEmpty()) {
            return withBody(
                    request,
                    consumes.isEmpty() ? "application/json" : consumes,
                    in("body").get(0));
        }
        if (!in("formdata").isEmpty()) {
            Set<String> files = in("formdata").stream()
                    .filter(parameter -> parameter.text("type").equals("file"))
                    .map(parameter -> parameter.text("name"))
                    .collect(Collectors.toSet());
            boolean multipart = consumes.startsWith("multipart") || !files.isEmpty();
            given.put(
                    new Given(In.BODY, multipart ? "multipart/form-data" : "application/x-www-form-urlencoded"),
                    List.of());
            return request.withBody(form(multipart, rows(In.FORM), files));
        }
        return examples.resolve(operation.definition().get("requestBody")).get("content").members().entrySet().stream()
                .min(Comparator.comparing(media -> !media.getKey().contains("json")))
                .map(media -> withBody(request, media.getKey(), examples.resolve(media.getValue())))
                .orElse(request);
    }

    private Request withBody(Request request, String type, Tree media) {
        given.put(new Given(In.BODY, type), List.of());
        Tree example = examples.of(media);
        Tree schema = examples.resolve(media.get("schema"));
        if (type.startsWith("multipart/") || type.startsWith("application/x-www-form-urlencoded")) {
            return request.withBody(form(type.startsWith("multipart/"), schema, example));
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

    /** A field that a request gains later is on only if it is required, so that what worked is sent as before. */
    private Body form(boolean multipart, Tree schema, Tree example) {
        Set<String> files = examples.properties(schema).entrySet().stream()
                .filter(property -> multipart
                        && examples.resolve(property.getValue().get("items").or(property.getValue()))
                                .text("format")
                                .equals("binary"))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<String> required =
                schema.get("required").items().stream().map(Tree::text).toList();
        List<Field> all = new ArrayList<>();
        example.members().forEach((name, value) -> {
            List<Field> rows = ParameterRows.repeated(name, value, true)
                    .map(row -> files.contains(name) ? asUpload(row) : row)
                    .toList();
            given.put(
                    new Given(In.FORM, name),
                    rows.stream()
                            .map(row -> row.withActive(row.active() && required.contains(name)))
                            .toList());
            all.addAll(rows);
        });
        return form(multipart, all, files);
    }

    private static Body form(boolean multipart, List<Field> rows, Set<String> files) {
        return multipart
                ? new Body.Multipart(
                        rows.stream().filter(row -> !files.contains(row.name())).toList(),
                        rows.stream().filter(row -> files.contains(row.name())).toList())
                : new Body.UrlEncoded(rows);
    }
}
