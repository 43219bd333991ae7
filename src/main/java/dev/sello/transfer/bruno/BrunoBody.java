package dev.sello.transfer.bruno;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Requests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Bruno's kinds of body as Sello's. */
final class BrunoBody {
    private static final Map<String, String> TEXT_TYPES = Map.of(
            "json",
            "application/json",
            "xml",
            "application/xml",
            "text",
            "text/plain",
            "sparql",
            "application/sparql-query");

    private static final Pattern BLANK_LINES = Pattern.compile("(?m)^(?:[ \\t]*+\\n)++");

    private BrunoBody() {}

    /** @param inheritedType the Content-Type that a folder sets, or empty */
    static Request addTo(Request request, Tree body, String inheritedType, Consumer<String> note) {
        String type = body.text("type");
        Tree data = body.get("data");
        if (TEXT_TYPES.containsKey(type)) {
            String text = type.equals("json") ? withoutComments(data.text()) : data.text();
            if (text.isBlank() && type.equals("json")) {
                // Bruno leaves the type of an empty body to axios, whose default is a form.
                boolean untyped = inheritedType.isEmpty()
                        && request.header("Content-Type").isEmpty();
                return untyped && request.method().matches("(?i)POST|PUT|PATCH")
                        ? request.withHeaders(Stream.concat(
                                        request.headers().stream(),
                                        Stream.of(Field.of("Content-Type", "application/x-www-form-urlencoded")))
                                .toList())
                        : request;
            }
            String sentType = request.header("Content-Type").orElse(inheritedType);
            if (type.equals("json") && (sentType.isEmpty() || sentType.contains("application/json"))) {
                text = asAxiosSends(text, note);
            }
            Request typed = Requests.withText(
                    request, text, inheritedType.isEmpty() ? TEXT_TYPES.getOrDefault(type, "") : inheritedType);
            return inheritedType.isEmpty() ? typed : typed.withHeaders(request.headers());
        }
        return switch (type) {
            case "form-urlencoded" -> request.withBody(new Body.UrlEncoded(Requests.rows(data, "name")));
            case "multipart-form" ->
                data.items().isEmpty()
                        ? request.withDefaultHeader("Content-Type", "multipart/form-data; boundary=empty")
                        : multipart(request, data, note);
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
                        ? Requests.withGraphQl(
                                request,
                                new Body.GraphQl(
                                        body.text("query"),
                                        compact(Requests.withoutComments(body.text("variables"))),
                                        ""))
                        : request;
            default -> request;
        };
    }

    private static Request multipart(Request request, Tree rows, Consumer<String> note) {
        List<Body.Part> parts = new ArrayList<>();
        for (Tree part : rows.items()) {
            Field row = Requests.row(part, "name").withPart(new PartKeys(part.text("contentType"), "", 0));
            if (part.text("type").equals("file")) {
                List<Tree> paths = part.get("value").items();
                (paths.isEmpty() ? List.of(new Tree("")) : paths)
                        .forEach(path ->
                                parts.add(new Body.Part(row.withValue(Requests.upload(path.text(), note)), true)));
            } else if (part.text("type").isEmpty()) {
                note.accept("a part that is neither text nor a file is off, since bru leaves it out.");
                parts.add(new Body.Part(row.withActive(false), false));
            } else {
                parts.add(new Body.Part(row, false));
            }
        }
        if (parts.stream().noneMatch(part -> part.row().active())) {
            note.accept("every part of its form is off, so it sends the closing boundary alone; bru sends no body.");
        }
        return request.withBody(Body.Multipart.of(parts));
    }

    /** Bruno's comment remover takes a comment's whole line, and carries a blank line's spaces to the next line. */
    private static String withoutComments(String json) {
        return BLANK_LINES
                .matcher(Requests.withoutComments(json.replaceAll("(?m)^[ \\t]*//.*\\R", "")))
                .replaceAll(blank ->
                        blank.group().replaceAll("[ \\t]", "") + blank.group().replace("\n", ""));
    }

    static boolean isJson(String text) {
        try {
            Json.parse(text, Place.of(Path.of("body")));
            return true;
        } catch (Failure invalid) {
            return false;
        }
    }

    /** It does this only for {@code application/json}. */
    private static String asAxiosSends(String json, Consumer<String> note) {
        if (json.contains("{{") || isJson(json)) {
            return json.strip();
        }
        note.accept("its body is not valid JSON, so it is now one quoted string, which is what bru sends.");
        return Expressions.quoted(json);
    }

    /** Bruno parses the variables and writes them anew, and sends them even if there are none. */
    private static String compact(String json) {
        return json.isBlank() ? "{}" : json.replaceAll("(\"(?:[^\"\\\\]++|\\\\.)*+\"|\\{\\{[^{}]*+}})|\\s+", "$1");
    }
}
