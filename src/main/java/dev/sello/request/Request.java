package dev.sello.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request as the user wrote it, placeholders included. */
public record Request(
        String method,
        Target target,
        List<Field> headers,
        List<Field> variables,
        Auth auth,
        Body body,
        Checks checks,
        RequestOptions options,
        String description,
        FolderKeys folder,
        Scripts scripts,
        WebSocketKeys webSocket) {
    /** The methods that Cartero knows. */
    public static final List<String> COMMON_METHODS =
            List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "HEAD", "TRACE");

    private static final Pattern TOKEN = Pattern.compile("[!#$%&'*+.^_`|~0-9A-Za-z-]+");

    public Request {
        method = method.toUpperCase(Locale.ROOT);
        headers = List.copyOf(headers);
        variables = List.copyOf(variables);
    }

    public Request(String method, Target target, List<Field> headers, List<Field> variables, Auth auth, Body body) {
        this(
                method,
                target,
                headers,
                variables,
                auth,
                body,
                Checks.NONE,
                RequestOptions.NONE,
                "",
                FolderKeys.NONE,
                Scripts.NONE,
                WebSocketKeys.NONE);
    }

    public static Request of(String method, String url) {
        return new Request(method, Target.of(url), List.of(), List.of(), Auth.NONE, Body.NONE);
    }

    /** Whether HTTP allows the text as a method or a header name. */
    public static boolean isToken(String text) {
        return TOKEN.matcher(text).matches();
    }

    public String url() {
        return target.url();
    }

    public Request withMethod(String newMethod) {
        return new Request(
                newMethod,
                target,
                headers,
                variables,
                auth,
                body,
                checks,
                options,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withTarget(Target newTarget) {
        return new Request(
                method,
                newTarget,
                headers,
                variables,
                auth,
                body,
                checks,
                options,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withUrl(String newUrl) {
        return withTarget(target.withUrl(newUrl));
    }

    public Request withHeaders(List<Field> newHeaders) {
        return new Request(
                method,
                target,
                newHeaders,
                variables,
                auth,
                body,
                checks,
                options,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withVariables(List<Field> newVariables) {
        return new Request(
                method,
                target,
                headers,
                newVariables,
                auth,
                body,
                checks,
                options,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withAuth(Auth newAuth) {
        return new Request(
                method,
                target,
                headers,
                variables,
                newAuth,
                body,
                checks,
                options,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withBody(Body newBody) {
        return new Request(
                method,
                target,
                headers,
                variables,
                auth,
                newBody,
                checks,
                options,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withChecks(Checks newChecks) {
        return new Request(
                method,
                target,
                headers,
                variables,
                auth,
                body,
                newChecks,
                options,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withOptions(RequestOptions newOptions) {
        return new Request(
                method,
                target,
                headers,
                variables,
                auth,
                body,
                checks,
                newOptions,
                description,
                folder,
                scripts,
                webSocket);
    }

    public Request withDescription(String newDescription) {
        return new Request(
                method,
                target,
                headers,
                variables,
                auth,
                body,
                checks,
                options,
                newDescription,
                folder,
                scripts,
                webSocket);
    }

    public Request withFolder(FolderKeys newFolder) {
        return new Request(
                method,
                target,
                headers,
                variables,
                auth,
                body,
                checks,
                options,
                description,
                newFolder,
                scripts,
                webSocket);
    }

    public Request withScripts(Scripts newScripts) {
        return new Request(
                method,
                target,
                headers,
                variables,
                auth,
                body,
                checks,
                options,
                description,
                folder,
                newScripts,
                webSocket);
    }

    public Request withWebSocket(WebSocketKeys newWebSocket) {
        return new Request(
                method,
                target,
                headers,
                variables,
                auth,
                body,
                checks,
                options,
                description,
                folder,
                scripts,
                newWebSocket);
    }

    /** By the URL's scheme. Where a variable holds that, a {@code [websocket]} table decides until it is filled in. */
    public boolean isWebSocket() {
        String url = url().stripLeading();
        return url.regionMatches(true, 0, "ws://", 0, 5)
                || url.regionMatches(true, 0, "wss://", 0, 6)
                || (url.substring(0, Math.min(url.length(), 4)).contains("{{") && !webSocket.isEmpty());
    }

    /** Applies a change to every text in which placeholders expand, apart from the checks. */
    public Request mapTexts(UnaryOperator<String> change) {
        UnaryOperator<List<Field>> rows = list -> list.stream()
                .map(row -> row.withName(change.apply(row.name()))
                        .withValue(change.apply(row.value()))
                        .withPart(row.part().mapTexts(change)))
                .toList();
        Auth newAuth = auth.map((field, text) -> change.apply(text));
        Body newBody = body;
        if (body instanceof Body.Raw raw) {
            newBody = new Body.Raw(raw.format(), change.apply(raw.text()));
        } else if (body instanceof Body.UrlEncoded form) {
            newBody = new Body.UrlEncoded(rows.apply(form.fields()));
        } else if (body instanceof Body.Multipart form) {
            newBody = new Body.Multipart(rows.apply(form.fields()), rows.apply(form.files()));
        } else if (body instanceof Body.GraphQl graphQl) {
            newBody = graphQl.mapTexts(change);
        } else if (body instanceof Body.FromFile file) {
            newBody = new Body.FromFile(change.apply(file.path()), change.apply(file.contentType()));
        }
        return new Request(
                method,
                new Target(change.apply(url()), target.secretParams(), rows.apply(target.inactiveParams())),
                rows.apply(headers),
                rows.apply(variables),
                newAuth,
                newBody,
                checks,
                options,
                description,
                folder,
                scripts,
                webSocket.mapTexts(change));
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        mapTexts(text -> {
            texts.add(text);
            return text;
        });
        return texts;
    }

    /** The value of the first active header of this name, in any letter case. */
    public Optional<String> header(String name) {
        return Field.active(headers).stream()
                .filter(row -> row.name().strip().equalsIgnoreCase(name))
                .map(Field::value)
                .findFirst();
    }

    /** Adds a header unless the request has one of that name. */
    public Request withDefaultHeader(String name, String value) {
        return header(name).isPresent()
                ? this
                : withHeaders(Stream.concat(
                                headers.stream(), Stream.of(new Field(name, value, true, SecretNames.isName(name))))
                        .toList());
    }
}
