package dev.sello.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.auth.AuthKind;
import dev.sello.auth.AuthKinds;
import dev.sello.graphql.GraphQlJson;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Requests and responses as scripts see them. */
public final class ExchangeJson {
    private static final int BODY_MEBIBYTES = 32;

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
                body(request.body()),
                "auth",
                Json.object(
                        "type",
                        request.auth().isNone() ? "none" : request.auth().kind().type()));
    }

    private static List<Map<String, @Nullable Object>> rows(List<Field> rows) {
        return rows.stream()
                .map(row -> Json.object(
                        "name", row.name(), "value", row.value(), "active", row.active(), "secret", row.secret()))
                .toList();
    }

    private static Map<String, @Nullable Object> body(Body body) {
        if (body instanceof Body.GraphQl graphQl) {
            // An API that has no GraphQL body sees the JSON.
            return Json.object(
                    "type",
                    "raw",
                    "format",
                    Body.Format.JSON.key(),
                    "text",
                    GraphQlJson.text(graphQl),
                    "graphql",
                    Json.object(
                            "query",
                            graphQl.query(),
                            "variables",
                            graphQl.variables(),
                            "operation",
                            graphQl.operation()));
        }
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
                rows(Body.fieldsOf(body)),
                "path",
                body instanceof Body.FromFile file ? file.path() : null);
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
                ? changed.withBody(changedBody(json.get("body"), request.body()))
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

    /** A GraphQL body stays one for as long as it has that shape. */
    private static Body changedBody(Tree json, Body old) {
        Body body = body(json, old);
        if (!(old instanceof Body.GraphQl) || !(body instanceof Body.Raw raw)) {
            return body;
        }
        Tree parts = json.get("graphql");
        return parts.isObject()
                ? new Body.GraphQl(parts.text("query"), parts.text("variables"), parts.text("operation"))
                : GraphQlJson.toBody(raw).map(Body.class::cast).orElse(body);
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
            case "file" -> {
                if (old instanceof Body.FromFile) {
                    yield old;
                }
                throw new Failure(Kind.SCRIPT, "A script cannot send a file.", "Name it in the request's body.");
            }
            default -> Body.NONE;
        };
    }

    /** As it went out, with the headers that Sello added. */
    public static Map<String, @Nullable Object> sent(Request wire, Head head) {
        Request sent = wire.withUrl(head.first().url().text())
                .withHeaders(head.first().headers().stream()
                        .map(header -> Field.of(header.name(), header.value()))
                        .toList());
        return of(
                wire.options().likePostman()
                        ? sent.withDefaultHeader("Host", head.first().url().authority())
                        : sent);
    }

    /** Without its body, which a script asks for. */
    public static Map<String, @Nullable Object> of(Response response) {
        Head head = response.head();
        return Json.object(
                "status",
                head.status(),
                "statusText",
                head.statusText()
                        .substring(String.valueOf(head.status()).length())
                        .strip(),
                "url",
                head.last().url().text(),
                "timeMs",
                response.time().toMillis(),
                "size",
                response.size(),
                "cookies",
                head.cookies().stream().map(ScriptCookies::json).toList(),
                "headers",
                head.headers().stream()
                        .map(header -> Json.object("name", header.name(), "value", header.value()))
                        .toList());
    }

    public static String text(Bytes body) {
        if (body.size() > BODY_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.SCRIPT,
                    "The body is past the limit of " + BODY_MEBIBYTES + " MiB that a script can read.",
                    "");
        }
        return new String(body.slice(0, (int) body.size()), UTF_8);
    }
    /** Its members are named as in a file. */
    public static Auth auth(Tree json) {
        String type = json.text("type");
        if (type.isEmpty() || type.equals("none")) {
            return Auth.NONE;
        }
        AuthKind kind = AuthKinds.ALL.stream()
                .filter(one -> one.type().equals(type))
                .findFirst()
                .orElseThrow(() ->
                        new Failure(Kind.SCRIPT, "Sello does not offer the auth type " + type + " to scripts.", ""));
        Auth auth = Auth.blank(kind);
        for (AuthField field : kind.fields()) {
            Tree value = json.get(field.key());
            if (value.isPresent()) {
                auth = switch (field.shape()) {
                    case FLAG -> auth.with(field, value.isTrue());
                    case ROWS -> auth.with(field, fields(value));
                    default -> auth.with(field, value.text());
                };
            }
        }
        return auth;
    }
    /** The request with the options that a script has set. */
    public static Request applyOptions(Tree json, Request request) {
        Request changed = request;
        for (RequestOption option :
                List.of(RequestOption.TIMEOUT, RequestOption.MAX_REDIRECTS, RequestOption.FOLLOW_REDIRECTS)) {
            Tree value = json.get(option.key());
            if (value.isPresent()) {
                if (!option.shape().accepts(value.text())) {
                    throw new Failure(
                            Kind.SCRIPT,
                            "The script must set " + option.key() + " to "
                                    + option.shape().expected() + ".",
                            "");
                }
                changed = changed.withOptions(changed.options().with(option, List.of(value.text())));
            }
        }
        return changed;
    }
}
