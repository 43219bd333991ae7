package dev.sello.transfer.har;

import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the entries of an HTTP archive into requests. */
public final class HarImporter {
    private static final Pattern ORIGIN = Pattern.compile("(?i)https?://([^/?#]+)");
    private static final Pattern CONNECTION = Pattern.compile(
            "(?i):.*|host|connection|proxy-connection|keep-alive|te|content-length|transfer-encoding|accept-encoding");
    private static final Pattern ASSET_KIND = Pattern.compile("image|stylesheet|font|script|media");
    private static final Pattern ASSET_TYPE =
            Pattern.compile("(?i)(image|font|audio|video)/.*|text/css.*|[^;]*(javascript|ecmascript|font-).*");
    private static final Pattern ASSET_PATH =
            Pattern.compile("(?i)[^?#]*\\.(png|jpe?g|gif|svg|webp|avif|ico|css|m?js|woff2?|[ot]tf)([?#].*)?");
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Batch batch;
    private final Batch.Folder folder;
    private final Credentials credentials;

    public HarImporter(Batch batch, Batch.Folder folder) {
        this.batch = batch;
        this.folder = folder;
        credentials = new Credentials(batch, folder);
    }

    public void read(Tree file, Place place) {
        if (!file.get("log", "entries").isPresent()) {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "This is not a HAR file: it has no log.entries.",
                    "Save it again from the browser's network panel.");
        }
        List<Request> requests = new ArrayList<>();
        for (Tree entry : file.get("log", "entries").items()) {
            Tree sent = entry.get("request");
            String url = sent.text("url");
            String where = url.replaceFirst("(?s)[?#;,].*", "").replaceFirst("//[^/]*@", "//");
            if (!ORIGIN.matcher(url).lookingAt()) {
                batch.note(where.replaceFirst("(?s):.*", ": URL"), "it is not an HTTP request, so it was left out.");
            } else if (isAsset(entry) && !batch.keepsAssets()) {
                batch.note(
                        where.substring(where.lastIndexOf('/') + 1),
                        "images, styles, fonts and scripts were left out. Ask for all to keep them.");
            } else {
                requests.add(request(sent, where));
            }
        }
        Map<String, String> origins = defineOrigins(requests);
        List<Field> shared = requests.size() < 2
                ? List.of()
                : requests.get(0).headers().stream()
                        .filter(row -> requests.stream()
                                .allMatch(request -> named(request, row.name()).equals(List.of(row))))
                        .toList();
        batch.configure(folder, own -> own.withHeaders(shared));
        for (Request request : requests) {
            String origin = origin(request);
            batch.add(
                    folder,
                    Requests.nameOf(request),
                    request.withUrl(origins.getOrDefault(origin, origin)
                                    + request.url().substring(origin.length()))
                            .withHeaders(request.headers().stream()
                                    .filter(row -> !shared.contains(row))
                                    .toList()));
        }
    }

    private static List<Field> named(Request request, String name) {
        return request.headers().stream()
                .filter(row -> row.name().equalsIgnoreCase(name))
                .toList();
    }

    private static boolean isAsset(Tree entry) {
        String kind = entry.text("_resourceType");
        return !kind.matches("|other")
                ? ASSET_KIND.matcher(kind).matches()
                : entry.get("request").text("method").equals("GET")
                        && (ASSET_TYPE
                                        .matcher(
                                                entry.get("response", "content").text("mimeType"))
                                        .matches()
                                || ASSET_PATH
                                        .matcher(entry.get("request").text("url"))
                                        .matches());
    }

    private static String origin(Request request) {
        return ORIGIN.matcher(request.url())
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse("");
    }

    /** The most used is the base. Another gets a variable if it comes more than once. */
    private Map<String, String> defineOrigins(List<Request> requests) {
        Map<String, String> placeholders = new HashMap<>();
        requests.stream()
                .collect(Collectors.groupingBy(HarImporter::origin, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEachOrdered(origin -> {
                    if (placeholders.isEmpty() || origin.getValue() > 1) {
                        String name = "baseUrl" + (placeholders.isEmpty() ? "" : placeholders.size() + 1);
                        batch.define(folder, Field.of(name, origin.getKey()));
                        placeholders.put(origin.getKey(), Placeholder.of(name));
                    }
                });
        return placeholders;
    }

    private Request request(Tree sent, String where) {
        String url = text(sent, "url").replaceFirst("(?s)#.*", "").replaceFirst("^([^/]*//)[^/?]*@", "$1");
        Request request = Request.of(sent.text("method"), credentials.inQuery(url, HarImporter::decoded))
                .withHeaders(headers(sent));
        Tree body = sent.get("postData");
        String type = request.header("Content-Type").orElse(body.text("mimeType"));
        List<Tree> parameters = body.get("params").items();
        if (type.startsWith("multipart/form-data") && !parameters.isEmpty()) {
            return request.withHeaders(request.headers().stream()
                            .filter(row -> !row.name().equalsIgnoreCase("Content-Type"))
                            .toList())
                    .withBody(Body.Multipart.of(
                            parameters.stream().map(part -> part(part, where)).toList()));
        }
        String text = text(body, "text");
        if (!text.isEmpty()) {
            return Requests.withText(
                    request,
                    type.startsWith(FORM)
                            ? credentials.inQuery(text, HarImporter::decoded)
                            : type.contains("json") ? credentials.inJson(text) : text,
                    type);
        }
        if (parameters.isEmpty() && sent.get("bodySize").number(0) > 0) {
            batch.note(where, "its body was not recorded.");
        }
        return parameters.isEmpty()
                ? request
                : request.withBody(new Body.UrlEncoded(parameters.stream()
                        .map(row -> credentials.inRow(text(row, "name"), text(row, "value")))
                        .toList()));
    }

    private Body.Part part(Tree part, String where) {
        boolean isFile = !part.text("fileName").isEmpty();
        Field row = isFile
                ? Field.of(text(part, "name"), Requests.upload(part.text("fileName"), note -> batch.note(where, note)))
                : credentials.inRow(text(part, "name"), text(part, "value"));
        return new Body.Part(row.withPart(new PartKeys(part.text("contentType"), "", 0)), isFile);
    }

    /** HTTP/2 may give each cookie a header of its own. */
    private List<Field> headers(Tree sent) {
        List<Field> headers = new ArrayList<>();
        List<String> cookies = new ArrayList<>();
        for (Tree header : sent.get("headers").items()) {
            String name = header.text("name");
            if (name.equalsIgnoreCase("Cookie")) {
                cookies.add(text(header, "value"));
            } else if (!CONNECTION.matcher(name).matches()) {
                headers.add(credentials.inRow(name, text(header, "value")));
            }
        }
        if (cookies.isEmpty()) {
            sent.get("cookies")
                    .items()
                    .forEach(cookie -> cookies.add(text(cookie, "name") + "=" + text(cookie, "value")));
        }
        if (!cookies.isEmpty()) {
            headers.add(credentials.inRow("Cookie", String.join("; ", cookies)));
        }
        return headers;
    }

    /** A recording has no templates, so its braces are text. */
    private static String text(Tree object, String name) {
        return Placeholder.escapeAll(object.text(name));
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return value;
        }
    }
}
