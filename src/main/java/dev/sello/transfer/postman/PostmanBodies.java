package dev.sello.transfer.postman;

import dev.sello.platform.text.Tree;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Requests;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads a request's body as Postman sends it. */
final class PostmanBodies {
    private static final Map<String, String> RAW_TYPES = Map.of(
            "json",
            "application/json",
            "xml",
            "application/xml",
            "html",
            "text/html",
            "javascript",
            "application/javascript");

    private PostmanBodies() {}

    static Request read(Request request, Tree body, Consumer<String> note) {
        return switch (body.text("mode")) {
            case "raw" ->
                raw(
                        request,
                        body.text("raw"),
                        body.get("options", "raw", "language").text());
            case "urlencoded" ->
                body.get("urlencoded").items().isEmpty()
                        ? request
                        : request.withBody(new Body.UrlEncoded(Requests.rows(body.get("urlencoded"), "key")));
            case "formdata" ->
                body.get("formdata").items().isEmpty() ? request : multipart(request, body.get("formdata"), note);
            case "file" -> file(request, body.get("file"), note);
            case "graphql" ->
                Requests.withGraphQl(
                        request,
                        new Body.GraphQl(
                                body.get("graphql", "query").text(),
                                body.get("graphql", "variables").text(),
                                body.get("graphql", "operationName").text()));
            default -> request;
        };
    }

    private static Request raw(Request request, String text, String language) {
        if (text.isEmpty()) {
            return request;
        }
        boolean json = language.isEmpty()
                ? request.header("Content-Type")
                        .orElse("")
                        .toLowerCase(Locale.ROOT)
                        .contains("json")
                : language.equals("json");
        Request typed = Requests.withText(
                request, json ? Requests.withoutComments(text) : text, RAW_TYPES.getOrDefault(language, "text/plain"));
        // A table would encode its variables, while a text takes them as they are.
        return typed.body() instanceof Body.UrlEncoded
                ? request.withBody(new Body.Raw(Body.Format.OCTET_STREAM, text))
                : typed;
    }

    private static Request file(Request request, Tree file, Consumer<String> note) {
        if (file.text("src").isEmpty() && !file.text("content").isEmpty()) {
            return raw(request, file.text("content"), "text");
        }
        String path = Requests.upload(file.text("src"), note);
        String type = request.header("Content-Type").isPresent() ? "" : typeOf(path);
        return path.isEmpty() ? request : request.withBody(new Body.FromFile(path, type));
    }

    /** Postman goes by the file's extension. */
    private static String typeOf(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(".json")
                ? "application/json"
                : Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(path), "");
    }

    private static Request multipart(Request request, Tree parts, Consumer<String> note) {
        List<Body.Part> all = new ArrayList<>();
        for (Tree part : parts.items()) {
            Field row = Requests.row(part, "key")
                    .withPart(new PartKeys(part.text("contentType"), part.text("fileName"), 0));
            if (!part.text("type").equals("file")) {
                all.add(new Body.Part(row, false));
                continue;
            }
            Tree source = part.get("src");
            List<String> paths = source.items().isEmpty()
                    ? List.of(source.value() instanceof String path ? path : "")
                    : source.items().stream().map(Tree::text).toList();
            for (String path : paths) {
                // A part whose file was never chosen goes out empty.
                all.add(new Body.Part(row.withValue(Requests.upload(path, row.active() ? note : unused -> {})), true));
            }
        }
        // Postman replaces a typed type that is not multipart.
        return request.withBody(Body.Multipart.of(all))
                .withHeaders(request.headers().stream()
                        .map(row -> row.name().equalsIgnoreCase("Content-Type")
                                        && !row.value().matches("(?is)\\s*multipart/.*|.*\\{\\{.*")
                                ? row.withActive(false)
                                : row)
                        .toList());
    }
}
