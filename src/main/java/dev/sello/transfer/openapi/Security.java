package dev.sello.transfer.openapi;

import static java.util.stream.Collectors.joining;

import dev.sello.auth.ApiKeyAuth;
import dev.sello.auth.BasicAuth;
import dev.sello.auth.BearerAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.Grant;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.platform.text.Tree;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.transfer.batch.Batch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What an operation's security requirement becomes: one auth, and rows for the API keys that it needs besides. */
record Security(Auth auth, List<Field> headers, List<Field> query) {
    private static final String USERNAME = "{{USERNAME}}";
    private static final String PASSWORD = "{{PASSWORD}}";

    /** Of several alternatives, the first that asks for anything is taken. */
    static Security of(Tree root, Tree operation, Examples examples, Consumer<String> note) {
        Map<String, Tree> required = operation.get("security").or(root.get("security")).items().stream()
                .map(Tree::members)
                .filter(members -> !members.isEmpty())
                .findFirst()
                .orElse(Map.of());
        Tree declared = root.get("components", "securitySchemes").or(root.get("securityDefinitions"));
        Auth auth = Auth.NONE;
        Map<String, Tree> keys = new LinkedHashMap<>();
        for (Map.Entry<String, Tree> entry : required.entrySet()) {
            Tree scheme = examples.resolve(declared.get(entry.getKey()));
            if (scheme.text("type").equalsIgnoreCase("apiKey")) {
                keys.put(Placeholder.of(Batch.variableName(entry.getKey())), scheme);
            } else if (auth.isNone()) {
                auth = auth(scheme, entry.getValue(), note);
            } else {
                note.accept("it needs two kinds of auth at once, and has the first.");
            }
        }
        List<Field> headers = new ArrayList<>();
        List<Field> query = new ArrayList<>();
        for (Map.Entry<String, Tree> key : keys.entrySet()) {
            String name = key.getValue().text("name");
            boolean inQuery = key.getValue().text("in").equalsIgnoreCase("query");
            if (key.getValue().text("in").equalsIgnoreCase("cookie")) {
                headers.add(new Field("Cookie", name + "=" + key.getKey(), true, true));
            } else if (auth.isNone()) {
                auth = ApiKeyAuth.of(name, key.getKey(), inQuery);
            } else {
                (inQuery ? query : headers).add(new Field(name, key.getKey(), true, true));
            }
        }
        return new Security(auth, headers, query);
    }

    private static Auth auth(Tree scheme, Tree scopes, Consumer<String> note) {
        String kind = scheme.text(scheme.text("type").equalsIgnoreCase("http") ? "scheme" : "type")
                .toLowerCase(Locale.ROOT);
        return switch (kind) {
            case "basic" -> BasicAuth.of(USERNAME, PASSWORD);
            case "digest" -> DigestAuth.of(USERNAME, PASSWORD);
            case "bearer", "openidconnect", "oauth2" ->
                oauth(scheme, scopes, Grant.CLIENT_CREDENTIALS, "clientCredentials", "application")
                        .or(() -> oauth(scheme, scopes, Grant.AUTHORIZATION_CODE, "authorizationCode", "accessCode"))
                        .or(() -> oauth(scheme, scopes, Grant.PASSWORD, "password", "password"))
                        .orElseGet(() -> BearerAuth.of("{{TOKEN}}"));
            default -> {
                note.accept(
                        kind.isEmpty()
                                ? "its security scheme is not in the document."
                                : "its " + kind + " auth does not carry over.");
                yield Auth.NONE;
            }
        };
    }

    private static Optional<Auth> oauth(Tree scheme, Tree scopes, Grant grant, String name, String swaggerName) {
        boolean owner = grant == Grant.PASSWORD;
        return Optional.of(scheme.text("flow").equals(swaggerName) ? scheme : scheme.get("flows", name))
                .filter(Tree::isPresent)
                .map(flow -> OAuth2Auth.of(new OAuthClient(
                        grant,
                        url(flow.text("tokenUrl")),
                        url(flow.text("authorizationUrl")),
                        "{{CLIENT_ID}}",
                        "{{CLIENT_SECRET}}",
                        scopes.items().stream().map(Tree::text).collect(joining(" ")),
                        false,
                        "",
                        "",
                        "",
                        owner ? USERNAME : "",
                        owner ? PASSWORD : "",
                        List.of(),
                        List.of())));
    }

    /** A relative address counts from the server. */
    private static String url(String given) {
        return given.isEmpty() || given.contains("://")
                ? given
                : Placeholder.of(ApiOperation.BASE) + (given.startsWith("/") ? "" : "/") + given;
    }
}
