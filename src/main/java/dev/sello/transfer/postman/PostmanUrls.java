package dev.sello.transfer.postman;

import dev.sello.platform.text.Tree;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Requests;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a request's address, which is a text or an object of parts. */
final class PostmanUrls {
    private static final Pattern UNSENDABLE = Pattern.compile("[{}|^`\\\\]|%(?!\\p{XDigit}{2})|^[^?]*[^/?]/[^/?]*\\[");

    private PostmanUrls() {}

    static Target read(Tree url) {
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
                        .replace("#", "%23")
                        .replace("\n", "%0A"))
                .collect(Collectors.joining("&"));
        String path = join(url.get("path"), "/");
        boolean slash = !url.get("path").items().isEmpty() || !(path.isEmpty() || path.startsWith("/"));
        return new Target(
                (url.get("protocol").isPresent() ? url.text("protocol") + "://" : "")
                        + login(url.get("auth"))
                        + join(url.get("host"), ".")
                        + (url.get("port").isPresent() ? ":" + url.text("port") : "")
                        + (slash ? "/" : "")
                        + path
                        + (query.isEmpty() ? "" : "?" + query),
                List.of(),
                off);
    }

    /** Whether Postman sends a {@code ?} with nothing after it. */
    static boolean hasEmptyQuery(Tree url) {
        return !Field.active(Requests.rows(url.get("query"), "key")).isEmpty()
                && !read(url).url().contains("?");
    }

    private static String login(Tree auth) {
        String password = auth.get("password").isPresent() ? ":" + auth.text("password") : "";
        return auth.get("user").isPresent() ? auth.text("user") + password + "@" : "";
    }

    private static String join(Tree parts, String separator) {
        return parts.value() instanceof List
                ? parts.items().stream()
                        .map(part -> part.get("value").or(part).text())
                        .collect(Collectors.joining(separator))
                : parts.text();
    }

    /** Java's client refuses an address with these characters in it, so they cannot go out as Postman sends them. */
    static void noteSpelling(String url, Consumer<String> note) {
        if (UNSENDABLE.matcher(Placeholder.without(url)).find()) {
            note.accept(
                    "its address has one of { } | ^ ` \\, a lone %, or a bracket in its path. Sello percent-encodes that, and Postman may not.");
        } else if (url.matches("(?s)[^?]*\\?.*\\{\\{.*")) {
            note.accept(
                    "if a variable in its query holds one of { } | ^ ` \\ or a lone %, Sello percent-encodes that, and Postman does not.");
        }
    }
}
