package dev.sello.transfer.postman;

import dev.sello.auth.ApiKeyAuth;
import dev.sello.auth.AwsAuth;
import dev.sello.auth.AwsSigner;
import dev.sello.auth.BasicAuth;
import dev.sello.auth.BearerAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.auth.NoAuth;
import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.Grant;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.platform.text.Tree;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Requests;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the auth setting of a collection, a folder or a request. */
final class PostmanAuth {
    private PostmanAuth() {}

    /** {@link Auth#NONE} where the setting is inherited. */
    static Auth read(Tree auth, Consumer<String> note) {
        String type = auth.text("type").strip().toLowerCase(Locale.ROOT);
        Tree values = values(auth.get(type));
        return switch (type) {
            case "", "inherit" -> Auth.NONE;
            case "noauth" -> NoAuth.AUTH;
            case "basic" -> BasicAuth.of(values.text("username"), values.text("password"));
            case "bearer" -> values.text("token").isEmpty() ? NoAuth.AUTH : BearerAuth.of(values.text("token"));
            case "digest" -> {
                if (!values.text("nonce").isEmpty()) {
                    note.accept("its Digest auth answers the server's challenge, and does not use the stored nonce.");
                } else {
                    note.accept(
                            "its Digest auth waits for a challenge at each send, where Postman reuses one, and lists the header's parts in another order.");
                }
                yield DigestAuth.of(values.text("username"), values.text("password"));
            }
            case "apikey" ->
                values.text("key").isEmpty()
                        ? NoAuth.AUTH
                        : ApiKeyAuth.of(
                                values.text("key"),
                                values.text("value"),
                                values.text("in").equals("query"));
            case "awsv4" -> aws(values, note);
            case "oauth2" -> oauth2(values, note);
            default -> {
                note.accept("its " + type + " auth does not carry over.");
                yield NoAuth.AUTH;
            }
        };
    }

    /** In Postman the setting replaces a typed header or parameter, while in Sello the typed one would win. */
    static Request withoutReplaced(Request request, Auth auth) {
        if (auth.isNone() || auth.kind() instanceof NoAuth) {
            return request;
        }
        boolean key = auth.kind() instanceof ApiKeyAuth;
        String name = key ? auth.values().getOrDefault("name", "") : "Authorization";
        UnaryOperator<List<Field>> off = rows -> rows.stream()
                .map(row -> row.name().strip().equalsIgnoreCase(name) ? row.withActive(false) : row)
                .toList();
        if (key && "query".equals(auth.values().get("in"))) {
            List<Field> rows = request.target().rows();
            return off.apply(rows).equals(rows)
                    ? request
                    : request.withTarget(request.target().withRows(off.apply(rows)));
        }
        return request.withHeaders(off.apply(request.headers()));
    }

    /** Version 2.0 has an object here, and 2.1 a list. */
    private static Tree values(Tree settings) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        settings.items()
                .forEach(item -> values.put(item.text("key"), item.get("value").value()));
        return settings.isObject() ? settings : new Tree(values);
    }

    private static Auth aws(Tree values, Consumer<String> note) {
        if (values.get("addAuthDataToQuery").isTrue()) {
            note.accept("its AWS signature goes in a header, not in the query.");
        }
        return AwsAuth.of(
                new AwsSigner(
                        values.text("accessKey"),
                        values.text("secretKey"),
                        orElse(values.text("region"), "us-east-1"),
                        orElse(values.text("service"), "execute-api")),
                values.text("sessionToken"));
    }

    private static String orElse(String text, String fallback) {
        return text.isEmpty() ? fallback : text;
    }

    private static Auth oauth2(Tree values, Consumer<String> note) {
        String token = values.text("accessToken");
        Optional<Grant> grant = grant(values);
        // A token in a variable is kept fresh by the collection's own requests. A pasted one has long expired.
        if (grant.isEmpty() || token.contains("{{")) {
            return token(values, note);
        }
        if (values.text("addTokenTo").equals("queryParams")
                || !values.text("headerPrefix").strip().matches("(?i)|bearer")) {
            note.accept("its OAuth 2 token goes in the Authorization header, as a Bearer token.");
        }
        note.accept("Sello fetches its OAuth 2 token when it is sent, where Postman waits for Get New Access Token.");
        String redirect = values.text("redirect_uri");
        boolean loopback = Requests.isLoopbackRedirect(redirect);
        if (grant.get() == Grant.AUTHORIZATION_CODE && !loopback) {
            note.accept("its OAuth 2 sign-in returns to a loopback address, which the server must allow.");
        }
        List<Field> targets = Stream.of("audience", "resource")
                .flatMap(name -> (values.get(name).isObject()
                                ? values.get(name).members().values().stream()
                                : Stream.of(values.get(name)))
                        .map(value -> Field.of(name, value.text())))
                .filter(row -> !row.value().isEmpty())
                .toList();
        Function<String, List<Field>> params =
                key -> Stream.concat(targets.stream(), Requests.rows(values.get(key), "key").stream())
                        .toList();
        if (values.get("tokenRequestParams").items().stream()
                .anyMatch(row -> row.text("send_as").matches("request_(header|url)"))) {
            note.accept("all its OAuth 2 token parameters go in the body.");
        }
        boolean code = grant.get() == Grant.AUTHORIZATION_CODE;
        boolean owner = grant.get() == Grant.PASSWORD;
        return OAuth2Auth.of(new OAuthClient(
                grant.get(),
                values.text("accessTokenUrl"),
                code ? values.text("authUrl") : "",
                values.text("clientId"),
                values.text("clientSecret"),
                values.text("scope"),
                values.text("client_authentication").equals("body"),
                "",
                code && loopback ? redirect : "",
                "",
                owner ? values.text("username") : "",
                owner ? values.text("password") : "",
                params.apply("tokenRequestParams"),
                code ? params.apply("authRequestParams") : List.of()));
    }

    private static Optional<Grant> grant(Tree values) {
        return Optional.ofNullable(
                        switch (values.text("grant_type")) {
                            case "client_credentials" -> Grant.CLIENT_CREDENTIALS;
                            case "password_credentials" -> Grant.PASSWORD;
                            case "", "authorization_code", "authorization_code_with_pkce" ->
                                values.text("authUrl").isEmpty() ? null : Grant.AUTHORIZATION_CODE;
                            default -> null;
                        })
                .filter(grant -> !values.text("accessTokenUrl").isEmpty());
    }

    private static Auth token(Tree values, Consumer<String> note) {
        String token = values.text("accessToken");
        if (token.isEmpty()) {
            note.accept("its OAuth 2 setting has neither a token nor a grant that Sello offers, so no token is sent.");
            return NoAuth.AUTH;
        }
        if (!values.text("accessTokenUrl").isEmpty()) {
            note.accept("of its OAuth 2 settings, only the token carries over.");
        }
        if (values.text("addTokenTo").equals("queryParams")) {
            return ApiKeyAuth.of("access_token", token, true);
        }
        String prefix = values.get("headerPrefix").isPresent()
                ? values.text("headerPrefix").strip()
                : "Bearer";
        return prefix.equals("Bearer")
                ? BearerAuth.of(token)
                : ApiKeyAuth.of("Authorization", (prefix + " " + token).strip(), false);
    }
}
