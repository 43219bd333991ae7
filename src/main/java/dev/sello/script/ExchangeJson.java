package dev.sello.script;

import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Requests and responses as scripts see them. */
public final class ExchangeJson {
    private ExchangeJson() {}

    public static Map<String, @Nullable Object> of(Request request) {
        return Json.object(
                "method",
                request.method(),
                "url",
                request.url(),
                "headers",
                rows(request.headers()),
                "body",
                body(request.body()));
    }

    private static List<Map<String, @Nullable Object>> rows(List<Field> rows) {
        return rows.stream()
                .map(row -> Json.object(
                        "name", row.name(), "value", row.value(), "active", row.active(), "secret", row.secret()))
                .toList();
    }

    private static Map<String, @Nullable Object> body(Body body) {
        if (body instanceof Body.Raw raw) {
            return Json.object("type", "raw", "format", raw.format().key(), "text", raw.text());
        }
        return Json.object(
                "type",
                body instanceof Body.UrlEncoded
                        ? "urlencoded"
                        : body instanceof Body.Multipart
                                ? "multipart"
                                : body instanceof Body.FromFile ? "file" : "none",
                "fields",
                rows(Body.fieldsOf(body)));
    }

    /** The request with whichever of its parts the JSON has. A script cannot name a file. */
    public static Request apply(Tree json, Request request) {
        if (json.get("method").isPresent() && !Request.isToken(json.text("method"))) {
            throw new Failure(
                    Kind.SCRIPT, "The script set a method that is not valid.", "Use one word, such as GET or POST.");
        }
        Request changed = json.get("method").isPresent() ? request.withMethod(json.text("method")) : request;
        changed = json.get("url").isPresent() ? changed.withUrl(json.text("url")) : changed;
        changed = json.get("headers").isPresent() ? changed.withHeaders(fields(json.get("headers"))) : changed;
        return json.get("body").isPresent() && !json.text("body").equals(Json.write(body(request.body())))
                ? changed.withBody(body(json.get("body"), request.body()))
                : changed;
    }

    private static List<Field> fields(Tree rows) {
        return rows.items().stream()
                .map(row -> new Field(
                        row.text("name"),
                        row.text("value"),
                        !row.text("active").equals("false"),
                        row.get("secret").isTrue()))
                .toList();
    }

    private static Body body(Tree json, Body old) {
        return switch (json.text("type")) {
            case "raw" ->
                new Body.Raw(
                        Stream.of(Body.Format.values())
                                .filter(format -> format.key().equals(json.text("format")))
                                .findFirst()
                                .orElse(Body.Format.OCTET_STREAM),
                        json.text("text"));
            case "urlencoded" -> new Body.UrlEncoded(fields(json.get("fields")));
            case "multipart" ->
                new Body.Multipart(
                        fields(json.get("fields")), old instanceof Body.Multipart parts ? parts.files() : List.of());
            case "file" -> old;
            default -> Body.NONE;
        };
    }

    /** As it went out, with the headers that Sello added. */
    public static Map<String, @Nullable Object> sent(Request wire, Head head) {
        return of(wire.withUrl(head.first().url().text())
                .withHeaders(head.first().headers().stream()
                        .map(header -> Field.of(header.name(), header.value()))
                        .toList()));
    }

    /** Without its body, which a script asks for. */
    public static Map<String, @Nullable Object> of(Response response) {
        Head head = response.head();
        return Json.object(
                "status",
                head.status(),
                "statusText",
                head.statusText().replaceFirst("^[0-9]+ ?", ""),
                "url",
                head.last().url().text(),
                "timeMs",
                response.time().toMillis(),
                "size",
                response.size(),
                "headers",
                head.headers().stream()
                        .map(header -> Json.object("name", header.name(), "value", header.value()))
                        .toList());
    }
}
