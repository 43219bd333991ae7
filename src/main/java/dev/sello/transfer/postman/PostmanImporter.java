package dev.sello.transfer.postman;

import static java.util.stream.Collectors.joining;

import dev.sello.auth.BearerAuth;
import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Request;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads Postman collections, versions 2.0 and 2.1, and environments. */
public final class PostmanImporter {
    private static final Map<String, String> RAW_TYPES = Map.of(
            "json",
            "application/json",
            "xml",
            "application/xml",
            "html",
            "text/html",
            "javascript",
            "application/javascript");

    private static final List<String> OAUTH_OPTIONS =
            List.of("audience", "resource", "tokenRequestParams", "authRequestParams", "addTokenTo", "headerPrefix");

    private final Batch batch;

    /** What an item gets from the folders above it. */
    private record Inherited(Tree auth, boolean scripts, boolean keepsBody) {
        Inherited with(Tree item, Tree ownAuth) {
            Tree pruning = item.get("protocolProfileBehavior", "disableBodyPruning");
            return new Inherited(
                    ownAuth.isPresent() && !ownAuth.text("type").equals("inherit") ? ownAuth : auth,
                    scripts
                            || item.get("event").items().stream()
                                    .anyMatch(event ->
                                            event.get("script", "exec").text().matches("(?s).*\\w.*")),
                    pruning.isPresent() ? pruning.isTrue() : keepsBody);
        }
    }

    public PostmanImporter(Batch batch) {
        this.batch = batch;
    }

    public void read(Tree file, Place place, Batch.Folder folder) {
        Tree root = file.get("collection").or(file.get("environment")).or(file);
        if (root.get("item").isPresent()) {
            Requests.values(variables(root)).forEach(batch::share);
            noteSettings(root, "the collection");
            readItems(root, folder, new Inherited(new Tree(null), false, false).with(root, root.get("auth")));
        } else if (root.get("values").isPresent()) {
            List<Field> rows = Requests.rows(root.get("values"), "key");
            if (root.text("_postman_variable_scope").equals("globals")) {
                Requests.values(rows).forEach(batch::share);
            } else {
                batch.environment(root.text("name")).putAll(Requests.values(rows));
            }
            rows.stream()
                    .filter(row -> !row.active())
                    .forEach(row -> batch.note(
                            "environment " + root.text("name"), row.name() + " is off, so it was left out."));
        } else {
            throw new Failure(
                    Kind.FILE,
                    place.at(1, 1),
                    "This is neither a Postman collection of version 2.0 or 2.1, nor an environment.",
                    "Export it again as Collection v2.1.");
        }
    }

    private void noteSettings(Tree owner, String label) {
        owner.get("protocolProfileBehavior").members().forEach((name, value) -> {
            if (!name.equals("disableBodyPruning") && !value.text().equals("{}")) {
                batch.note(label, "its setting " + name + " does not carry over.");
            }
        });
    }

    private static List<Field> variables(Tree owner) {
        return owner.get("variable").items().stream()
                .map(item -> Requests.row(item, item.get("key").isPresent() ? "key" : "id"))
                .toList();
    }

    private void readItems(Tree parent, Batch.Folder folder, Inherited inherited) {
        for (Tree item : parent.get("item").items()) {
            noteSettings(item, folder.label(item.text("name")));
            if (item.get("item").isPresent()) {
                Batch.Folder child = new Batch.Folder(folder, item.text("name"));
                if (!variables(item).isEmpty()) {
                    batch.note(folder.label(child.name), "the folder's own variables do not carry over.");
                }
                readItems(item, child, inherited.with(item, item.get("auth")));
            } else {
                readRequest(item, folder, inherited.with(item, item.get("request", "auth")));
            }
        }
    }

    private void readRequest(Tree item, Batch.Folder folder, Inherited inherited) {
        Tree source = item.get("request");
        Tree url = source.isObject() ? source.get("url") : source;
        String name = item.text("name");
        Consumer<String> note = text -> batch.note(folder.label(name), text);
        List<Field> headers = source.get("header").value() instanceof String lines
                ? lines.lines()
                        .filter(line -> line.contains(":"))
                        .map(line -> Field.of(line.split(":", 2)[0].strip(), line.split(":", 2)[1].strip()))
                        .toList()
                : Requests.rows(source.get("header"), "key");
        Request request = Request.of(source.get("method").isPresent() ? source.text("method") : "GET", "")
                .withTarget(target(url))
                .withHeaders(headers);
        Tree body = source.get("body");
        Request withBody = body.get("disabled").isTrue() ? request : withBody(request, body, note);
        boolean pruned = request.method().matches("GET|HEAD|COPY|PURGE|UNLOCK") && !inherited.keepsBody();
        if (body.get("disabled").isTrue() || (pruned && !withBody.equals(request))) {
            note.accept("Postman does not send its body, so that was left out.");
        }
        if (inherited.scripts()) {
            note.accept("its scripts, or those of its folders, do not carry over.");
        }
        if (!item.get("response").items().isEmpty()) {
            note.accept("its example responses do not carry over.");
        }
        batch.addTemplate(
                folder,
                name,
                source.get("description", "content")
                        .or(source.get("description"))
                        .text(),
                withAuth(
                        Requests.withPathParameters(pruned ? request : withBody, variables(url)),
                        inherited.auth(),
                        note),
                Requests.values(variables(item)));
    }

    private static Target target(Tree url) {
        if (!url.isObject()) {
            return Target.of(url.text());
        }
        List<Field> off = Requests.rows(url.get("query"), "key").stream()
                .filter(row -> !row.active())
                .map(row -> row.withName(Percent.decodeForm(row.name())).withValue(Percent.decodeForm(row.value())))
                .toList();
        if (!url.get("host").isPresent()) {
            return new Target(url.text("raw"), List.of(), off);
        }
        // Newman goes by the parts, which may be newer than the raw text.
        String query = url.get("query").items().stream()
                .filter(row -> !row.get("disabled").isTrue())
                .map(row -> (row.text("key").replace("=", "%3D")
                                + (row.get("value").isPresent() ? "=" + row.text("value") : ""))
                        .replace("&", "%26")
                        .replace("#", "%23"))
                .collect(joining("&"));
        String path = join(url.get("path"), "/");
        return new Target(
                (url.get("protocol").isPresent() ? url.text("protocol") + "://" : "")
                        + join(url.get("host"), ".")
                        + (url.get("port").isPresent() ? ":" + url.text("port") : "")
                        + (path.isEmpty()
                                        || (path.startsWith("/")
                                                && url.get("path").items().isEmpty())
                                ? ""
                                : "/")
                        + path
                        + (query.isEmpty() ? "" : "?" + query),
                List.of(),
                off);
    }

    private static String join(Tree parts, String separator) {
        return parts.value() instanceof List
                ? parts.items().stream()
                        .map(part -> part.get("value").or(part).text())
                        .collect(joining(separator))
                : parts.text();
    }

    private static Request withBody(Request request, Tree body, Consumer<String> note) {
        String language = body.get("options", "raw", "language").text();
        return switch (body.text("mode")) {
            case "raw" ->
                body.text("raw").isEmpty()
                        ? request
                        : Requests.withText(
                                request,
                                language.equals("json") ? Requests.withoutComments(body.text("raw")) : body.text("raw"),
                                RAW_TYPES.getOrDefault(language, "text/plain"));
            case "urlencoded" -> request.withBody(new Body.UrlEncoded(Requests.rows(body.get("urlencoded"), "key")));
            case "formdata" -> request.withBody(Requests.multipart(body.get("formdata"), "key", "src", note));
            case "file" ->
                request.withBody(new Body.FromFile(
                        Requests.upload(body.get("file", "src").text(), note), ""));
            case "graphql" ->
                Requests.withGraphQl(
                        request,
                        body.get("graphql", "query").text(),
                        body.get("graphql", "variables").text());
            default -> request;
        };
    }

    private static Request withAuth(Request request, Tree auth, Consumer<String> note) {
        String type = auth.text("type").strip().toLowerCase(Locale.ROOT);
        // Version 2.0 has an object here, and 2.1 a list.
        Tree values = auth.get(type).isObject()
                ? auth.get(type)
                : new Tree(Requests.values(Requests.rows(auth.get(type), "key")));
        String grant = values.text("grant_type");
        if (type.equals("oauth2") && grant.matches("client_credentials|authorization_code.*")) {
            Requests.noteOAuthOptions(
                    OAUTH_OPTIONS.stream().collect(Collectors.toMap(name -> name, name -> values.get(name))), note);
            return request.withAuth(OAuth2Auth.of(new OAuthClient(
                    !grant.equals("client_credentials"),
                    values.text("accessTokenUrl"),
                    values.text("authUrl"),
                    values.text("clientId"),
                    values.text("clientSecret"),
                    values.text("scope"),
                    values.text("client_authentication").equals("body"),
                    "")));
        }
        if (type.equals("oauth2") && !values.text("accessToken").isEmpty()) {
            note.accept("of its OAuth 2 settings, only the token carries over.");
            return request.withAuth(BearerAuth.of(values.text("accessToken")));
        }
        return Requests.withAuth(request, type, values, note);
    }
}
