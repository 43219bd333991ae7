package dev.sello.transfer.insomnia;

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
import dev.sello.graphql.GraphQlJson;
import dev.sello.platform.text.Tree;
import dev.sello.request.Auth;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.SavedMessage;
import dev.sello.request.Scripts;
import dev.sello.request.SecretNames;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import dev.sello.transfer.batch.Sockets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the parts of one request or folder. */
final class EntryReader {
    private static final Pattern SAME_API = Pattern.compile(
            "(?<![\\w$./-])insomnia(?=\\s*\\.\\s*(?:test|expect|environment|variables|collectionVariables|globals|iterationData|request|response|sendRequest|cookies|info|execution)\\b)");
    private static final Pattern OTHER_API = Pattern.compile("(?<![\\w$./-])insomnia\\.(\\w+)");

    private final Entry entry;
    private final Batch batch;
    private final Tags tags;
    private final String where;

    EntryReader(Entry entry, Batch batch, Tags tags, String where) {
        this.entry = entry;
        this.batch = batch;
        this.tags = tags;
        this.where = where;
    }

    /** What a folder may have too. */
    Request shared(Request start) {
        Request request = start.withDescription(entry.either("description", "meta", "description")
                        .text()
                        .strip())
                .withHeaders(rows(entry.data().get("headers")).stream()
                        .filter(row -> !(row.name().equalsIgnoreCase("User-Agent")
                                && row.value().matches("(?i)insomnia/.*")))
                        .toList())
                .withScripts(new Scripts(
                        Scripts.Api.POSTMAN,
                        script(entry.either("preRequestScript", "scripts", "preRequest")),
                        script(entry.either("afterResponseScript", "scripts", "afterResponse")),
                        ""));
        return withAuth(request, entry.data().get("authentication"));
    }

    Request request(Request start) {
        Request request = shared(start.withUrl(text(entry.data(), "url").strip()));
        List<Field> parameters = rows(entry.data().get("parameters"));
        if (!parameters.isEmpty()) {
            request = request.withTarget(request.target()
                    .withRows(Stream.concat(request.target().rows().stream(), parameters.stream())
                            .toList()));
        }
        if (entry.either("settingFollowRedirects", "settings", "followRedirects")
                .text()
                .equals("off")) {
            request = request.withOptions(request.options().with(RequestOption.FOLLOW_REDIRECTS, List.of("false")));
        }
        if (entry.either("settingSendCookies", "settings", "cookies", "send")
                .text()
                .equals("false")) {
            request = request.withOptions(request.options().with(RequestOption.COOKIES, List.of("false")));
        }
        return Requests.withPathParameters(
                withBody(request, entry.data().get("body")), rows(entry.data().get("pathParameters")));
    }

    Request socket(Request start) {
        return Sockets.of(
                request(start),
                entry.children().stream()
                        .map(payload -> SavedMessage.ofText(text(payload.data(), "value")))
                        .toList());
    }

    private Request withBody(Request request, Tree body) {
        String type = body.text("mimeType");
        if (type.equals("multipart/form-data")) {
            return withoutType(request, type)
                    .withBody(Body.Multipart.of(body.get("params").items().stream()
                            .filter(part -> !part.text("name").isEmpty())
                            .map(part -> part.text("type").equals("file")
                                    ? new Body.Part(
                                            row(part).withValue(Requests.upload(part.text("fileName"), this::note)),
                                            true)
                                    : new Body.Part(row(part), false))
                            .toList()));
        }
        if (type.equals("application/x-www-form-urlencoded")) {
            return withoutType(request, type).withBody(new Body.UrlEncoded(rows(body.get("params"))));
        }
        if (!body.text("fileName").isEmpty()) {
            return request.withBody(new Body.FromFile(Requests.upload(body.text("fileName"), this::note), ""));
        }
        if (body.text("text").isEmpty()) {
            return request;
        }
        boolean literal = entry.data().get("settingDisableRenderRequestBody").isTrue()
                || entry.data().get("settings").text("renderRequestBody").equals("false");
        Request filled = Requests.withText(
                request,
                literal ? Placeholder.escapeAll(body.text("text")) : text(body, "text"),
                type.equals("application/graphql") ? "application/json" : type);
        if (!(filled.body() instanceof Body.Raw raw)) {
            return filled;
        }
        Request converted = GraphQlJson.toBody(raw)
                .filter(found -> type.equals("application/graphql"))
                .map(found -> Requests.withGraphQl(filled, found))
                .filter(found -> found.body() instanceof Body.GraphQl)
                .orElse(filled);
        return withoutType(converted, raw.format().contentType());
    }

    /** The body gives this header by itself. */
    private static Request withoutType(Request request, String type) {
        return request.withHeaders(request.headers().stream()
                .filter(row -> !(row.name().equalsIgnoreCase("Content-Type")
                        && row.value().equals(type)))
                .toList());
    }

    private Request withAuth(Request request, Tree auth) {
        String type = auth.get("disabled").isTrue() ? "none" : auth.text("type");
        return switch (type) {
            case "" -> request;
            case "none" -> request.withAuth(NoAuth.AUTH);
            case "basic" -> request.withAuth(BasicAuth.of(text(auth, "username"), text(auth, "password")));
            case "digest" -> request.withAuth(DigestAuth.of(text(auth, "username"), text(auth, "password")));
            case "bearer" ->
                request.withAuth(
                        auth.text("prefix").strip().matches("|Bearer")
                                ? BearerAuth.of(text(auth, "token"))
                                : ApiKeyAuth.of(
                                        "Authorization",
                                        text(auth, "prefix").strip() + " " + text(auth, "token"),
                                        false));
            case "apikey" ->
                request.withAuth(
                        auth.text("addTo").equals("cookie")
                                ? ApiKeyAuth.of("Cookie", text(auth, "key") + "=" + text(auth, "value"), false)
                                : ApiKeyAuth.of(
                                        text(auth, "key"),
                                        text(auth, "value"),
                                        auth.text("addTo").equals("queryParams")));
            case "iam" ->
                request.withAuth(AwsAuth.of(
                        new AwsSigner(
                                text(auth, "accessKeyId"),
                                text(auth, "secretAccessKey"),
                                text(auth, "region"),
                                text(auth, "service")),
                        text(auth, "sessionToken")));
            case "oauth2" -> request.withAuth(oauth(auth));
            default -> {
                note("its " + type + " auth does not carry over.");
                yield request.withAuth(NoAuth.AUTH);
            }
        };
    }

    private Auth oauth(Tree auth) {
        Grant grant =
                switch (auth.text("grantType")) {
                    case "authorization_code" -> Grant.AUTHORIZATION_CODE;
                    case "client_credentials" -> Grant.CLIENT_CREDENTIALS;
                    case "password" -> Grant.PASSWORD;
                    default -> null;
                };
        if (grant == null) {
            note("its OAuth 2 grant does not carry over, so it sends the variable TOKEN.");
            return BearerAuth.of("{{TOKEN}}");
        }
        String redirect = text(auth, "redirectUrl");
        boolean loopback = Requests.isLoopbackRedirect(redirect);
        if (!loopback && !redirect.isEmpty()) {
            note("its OAuth 2 redirect URL is not on this machine, so Sello uses its own.");
        }
        List<Field> extra = Stream.of("audience", "resource")
                .filter(name -> !auth.text(name).isEmpty())
                .map(name -> Field.of(name, text(auth, name)))
                .toList();
        return OAuth2Auth.of(new OAuthClient(
                grant,
                text(auth, "accessTokenUrl"),
                text(auth, "authorizationUrl"),
                text(auth, "clientId"),
                text(auth, "clientSecret"),
                text(auth, "scope"),
                auth.get("credentialsInBody").isTrue(),
                "",
                loopback ? redirect : "",
                "",
                text(auth, "username"),
                text(auth, "password"),
                extra,
                extra));
    }

    private String script(Tree source) {
        String script = SAME_API.matcher(source.text().replace("insomnia.baseEnvironment", "pm.collectionVariables"))
                .replaceAll("pm");
        OTHER_API
                .matcher(script)
                .results()
                .forEach(found -> batch.note(
                        where + " (" + found.group() + ")",
                        "its script uses a part of Insomnia that Sello does not offer."));
        return script.isBlank() ? "" : script;
    }

    private List<Field> rows(Tree list) {
        return list.items().stream()
                .filter(item -> !item.text("name").isEmpty())
                .map(this::row)
                .toList();
    }

    private Field row(Tree item) {
        Field row = Requests.row(item, "name").withName(text(item, "name")).withValue(text(item, "value"));
        return row.withSecret(row.secret() && SecretNames.isTyped(row.value()));
    }

    private String text(Tree object, String name) {
        return tags.translate(object.text(name), where);
    }

    private void note(String text) {
        batch.note(where, text);
    }
}
