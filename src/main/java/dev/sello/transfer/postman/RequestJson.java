package dev.sello.transfer.postman;

import dev.sello.auth.ApiKeyAuth;
import dev.sello.auth.AwsAuth;
import dev.sello.auth.BasicAuth;
import dev.sello.auth.BearerAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.auth.NoAuth;
import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.Grant;
import dev.sello.graphql.GraphQlOverHttp;
import dev.sello.platform.text.Json;
import dev.sello.request.Auth;
import dev.sello.request.AuthDeclaration;
import dev.sello.request.Body;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.Scripts;
import dev.sello.request.SecretNames;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the parts of a request, or of a folder's settings, in Postman's format 2.1. */
final class RequestJson {
    private final ExportedSecrets secrets;
    private final Consumer<String> warn;

    RequestJson(ExportedSecrets secrets, Consumer<String> warn) {
        this.secrets = secrets;
        this.warn = warn;
    }

    /** Leaves out the members that have nothing to say. */
    static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> object = Json.object(namesAndValues);
        object.entrySet()
                .removeIf(member -> !Set.of("value", "item", "values").contains(member.getKey())
                        && Stream.of(null, "", false, List.of(), Map.of())
                                .anyMatch(nothing -> Objects.equals(nothing, member.getValue())));
        return object;
    }

    Map<String, @Nullable Object> request(Request request) {
        Request typed = request;
        if (request.body() instanceof Body.Raw raw && raw.format() == Body.Format.OCTET_STREAM) {
            typed = request.withDefaultHeader("Content-Type", raw.format().contentType());
        } else if (request.body() instanceof Body.FromFile file) {
            typed = request.withDefaultHeader(
                    "Content-Type",
                    file.contentType().isEmpty() ? Body.Format.OCTET_STREAM.contentType() : file.contentType());
        }
        if (request.body() instanceof Body.GraphQl && GraphQlOverHttp.usesParameters(request)) {
            warn.accept("Its GraphQL query is now a body, and no longer in the URL.");
        }
        if (!request.target().inactiveParams().isEmpty()) {
            warn.accept("Its parameters that are off were left out.");
        }
        // A typed header wins here, and would lose to the setting there.
        boolean ownHeader =
                request.header("Authorization").isPresent() && !(request.auth().kind() instanceof ApiKeyAuth);
        return object(
                "method",
                request.method(),
                "url",
                secrets.url(request.target()),
                "header",
                rows(typed.headers()),
                "auth",
                auth(ownHeader ? NoAuth.AUTH : request.auth()),
                "body",
                body(request.body()),
                "description",
                secrets.text(request.description()));
    }

    private List<Map<String, @Nullable Object>> rows(List<Field> rows) {
        return rows.stream()
                .map(row -> object("key", row.name(), "value", secrets.value(row), "disabled", !row.active()))
                .toList();
    }

    private Map<String, @Nullable Object> body(Body body) {
        if (body instanceof Body.Raw raw) {
            return object(
                    "mode",
                    "raw",
                    "raw",
                    secrets.body(raw.text()),
                    "options",
                    object(
                            "raw",
                            object(
                                    "language",
                                    raw.format() == Body.Format.OCTET_STREAM
                                            ? "text"
                                            : raw.format().key())));
        }
        if (body instanceof Body.GraphQl graphQl) {
            return object(
                    "mode",
                    "graphql",
                    "graphql",
                    object(
                            "query",
                            secrets.query(graphQl.query()),
                            "variables",
                            secrets.body(graphQl.variables()),
                            "operationName",
                            graphQl.operation()));
        }
        if (body instanceof Body.UrlEncoded form) {
            return object("mode", "urlencoded", "urlencoded", rows(form.fields()));
        }
        if (body instanceof Body.Multipart form) {
            return object(
                    "mode",
                    "formdata",
                    "formdata",
                    form.parts().stream().map(this::part).toList());
        }
        return body instanceof Body.FromFile file
                ? object("mode", "file", "file", object("src", upload(file.path())))
                : object();
    }

    private Map<String, @Nullable Object> part(Body.Part part) {
        Field row = part.row();
        return object(
                "key",
                row.name(),
                "type",
                part.isFile() ? "file" : "text",
                part.isFile() ? "src" : "value",
                part.isFile() ? upload(row.value()) : secrets.value(row),
                "contentType",
                row.part().contentType(),
                "fileName",
                row.part().filename(),
                "disabled",
                !row.active());
    }

    private String upload(String path) {
        warn.accept("Copy " + path + " to Postman's working directory.");
        return path;
    }

    Map<String, @Nullable Object> auth(Auth auth) {
        Auth safe = auth.map((field, text) ->
                field.isSecret() ? secrets.value(Field.of(field.key(), text).withSecret(true)) : text);
        Function<String, String> get = key -> safe.values().getOrDefault(key, "");
        AuthDeclaration kind = auth.kind();
        if (auth.isNone()) {
            return object();
        }
        if (kind instanceof BasicAuth || kind instanceof DigestAuth) {
            return typed(kind.type(), object("username", get.apply("username"), "password", get.apply("password")));
        }
        if (kind instanceof BearerAuth) {
            return typed("bearer", object("token", get.apply("token")));
        }
        if (kind instanceof ApiKeyAuth) {
            return typed(
                    "apikey", object("key", get.apply("name"), "value", get.apply("value"), "in", get.apply("in")));
        }
        if (kind instanceof AwsAuth) {
            return typed(
                    "awsv4",
                    object(
                            "accessKey",
                            get.apply("access-key"),
                            "secretKey",
                            get.apply("secret-key"),
                            "sessionToken",
                            get.apply("session-token"),
                            "region",
                            get.apply("region"),
                            "service",
                            get.apply("service")));
        }
        Grant grant = Grant.of(get.apply("grant"));
        if (kind instanceof OAuth2Auth && grant != Grant.DEVICE_CODE) {
            warn.accept("Postman fetches its OAuth 2 token only when you choose Get New Access Token.");
            return typed(
                    "oauth2",
                    object(
                            "grant_type",
                            grant == Grant.PASSWORD
                                    ? "password_credentials"
                                    : grant == Grant.AUTHORIZATION_CODE
                                            ? "authorization_code_with_pkce"
                                            : "client_credentials",
                            "accessTokenUrl",
                            get.apply("token-url"),
                            "authUrl",
                            get.apply("authorization-url"),
                            "clientId",
                            get.apply("client-id"),
                            "clientSecret",
                            get.apply("client-secret"),
                            "scope",
                            get.apply("scope"),
                            "username",
                            get.apply("username"),
                            "password",
                            get.apply("password"),
                            "redirect_uri",
                            get.apply("redirect-uri"),
                            "client_authentication",
                            get.apply("secret-in-body").isEmpty() ? "header" : "body",
                            "tokenRequestParams",
                            params(auth, "token-params"),
                            "authRequestParams",
                            params(auth, "authorization-params")));
        }
        if (!(kind instanceof NoAuth)) {
            warn.accept("Postman lacks its kind of auth, so it has none.");
        }
        return object("type", "noauth");
    }

    private List<Map<String, @Nullable Object>> params(Auth auth, String table) {
        return auth.tables().getOrDefault(table, List.of()).stream()
                .map(row -> Json.object("key", row.name(), "value", secrets.value(row), "enabled", row.active()))
                .toList();
    }

    private static Map<String, @Nullable Object> typed(String type, Map<String, @Nullable Object> values) {
        return object(
                "type",
                type,
                type,
                values.entrySet().stream()
                        .map(value -> object("key", value.getKey(), "value", value.getValue()))
                        .toList());
    }

    Map<String, @Nullable Object> behavior(Request request) {
        Map<String, @Nullable Object> behavior = object(
                "disableBodyPruning",
                !request.body().equals(Body.NONE) && request.method().matches("GET|HEAD|COPY|PURGE|UNLOCK"));
        for (RequestOption option : RequestOption.values()) {
            request.options().get(option).ifPresent(value -> {
                switch (option) {
                    case FOLLOW_REDIRECTS -> behavior.put("followRedirects", Boolean.valueOf(value));
                    case MAX_REDIRECTS -> behavior.put("maxRedirects", Integer.valueOf(value));
                    case COOKIES -> behavior.put("disableCookies", !Boolean.parseBoolean(value));
                    case HTTP -> behavior.put("protocolVersion", value.equals("2") ? "auto" : "http1");
                    case LIKE_POSTMAN, POSTMAN_GLOBALS, ENCODE_VARIABLES -> {}
                    default -> warn.accept("Postman lacks its option " + option.key() + ".");
                }
            });
        }
        return behavior;
    }

    List<Map<String, @Nullable Object>> events(Request request) {
        Scripts scripts = request.scripts();
        if (scripts.api() != Scripts.Api.POSTMAN && !scripts.isEmpty()) {
            warn.accept("Its scripts are written for " + scripts.api() + ", so they were left out.");
            scripts = Scripts.NONE;
        }
        return Stream.of(
                        Map.entry("prerequest", scripts.before()),
                        Map.entry("test", CheckScript.of(withoutSecrets(request.checks()), warn)),
                        Map.entry("test", scripts.after()))
                .filter(event -> !event.getValue().isBlank())
                .map(event -> object(
                        "listen",
                        event.getKey(),
                        "script",
                        object(
                                "type",
                                "text/javascript",
                                "exec",
                                secrets.text(event.getValue()).lines().toList())))
                .toList();
    }

    /** What a credential is expected to be is a secret too. */
    private Checks withoutSecrets(Checks checks) {
        BinaryOperator<String> json = (subject, value) -> SecretNames.isName(subject) && value.matches("(?s)\".*\"")
                ? '"' + secrets.value(new Field("expected", value.substring(1, value.length() - 1), true, true)) + '"'
                : value;
        return checks.withHeaders(checks.headers().stream()
                        .map(row -> row.withValue(secrets.value(row)))
                        .toList())
                .withJson(checks.json().stream()
                        .map(row -> row.withValue(json.apply(row.name(), row.value())))
                        .toList())
                .withThat(checks.that().stream()
                        .map(check -> check.mapValues(test -> test.key().matches("type|matches|schema")
                                ? test.value()
                                : json.apply(check.expression(), test.value())))
                        .toList());
    }
}
