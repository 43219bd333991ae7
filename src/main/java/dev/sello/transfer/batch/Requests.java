package dev.sello.transfer.batch;

import static java.util.stream.Collectors.joining;

import dev.sello.auth.BasicAuth;
import dev.sello.auth.BearerAuth;
import dev.sello.graphql.GraphQlFaults;
import dev.sello.graphql.GraphQlJson;
import dev.sello.graphql.GraphQlOverHttp;
import dev.sello.graphql.QueryText;
import dev.sello.platform.text.Tree;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Query;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps in building a request that all importers share. */
public final class Requests {
    private static final String FORM = "application/x-www-form-urlencoded";

    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|//[^\\n]*|(?s:/\\*.*?\\*/)");

    private Requests() {}

    /** Bruno takes comments out of a JSON body before it sends it. */
    public static String withoutComments(String json) {
        return STRING_OR_COMMENT.matcher(json).replaceAll("$1");
    }

    /** Whether Sello can receive an OAuth 2 redirect at this address. */
    public static boolean isLoopbackRedirect(String url) {
        return url.matches("http://(localhost|127\\.0\\.0\\.1|\\[::1])([:/].*)?");
    }

    /** Lists the OAuth 2 options that have a value other than what Sello does. */
    public static void noteOAuthOptions(Map<String, Tree> options, Consumer<String> note) {
        options.entrySet().stream()
                .filter(option -> !option.getValue().text().strip().matches("(?i)|\\[]|\\{}|header|bearer"))
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(name -> note.accept("its OAuth 2 option " + name + " does not carry over."));
    }

    /** Gives the request a text body of the type in its header, or else of the fallback type. */
    public static Request withText(Request request, String text, String fallbackType) {
        String type = request.header("Content-Type").orElse(fallbackType);
        String lower = type.toLowerCase(Locale.ROOT);
        Body.Format format = lower.contains("json")
                ? Body.Format.JSON
                : lower.contains("xml") ? Body.Format.XML : Body.Format.OCTET_STREAM;
        List<Field> fields = Query.rows("?" + text);
        // A form becomes a table only if the table gives the same bytes.
        boolean table = lower.startsWith(FORM)
                && !fields.isEmpty()
                && fields.stream().noneMatch(row -> row.name().isEmpty())
                && fields.stream()
                        .map(row -> Placeholder.mapText(row.name(), Percent::form) + "="
                                + Placeholder.mapText(row.value(), Percent::form))
                        .collect(joining("&"))
                        .equals(text);
        Request withBody = request.withBody(table ? new Body.UrlEncoded(fields) : new Body.Raw(format, text));
        return type.isEmpty() || type.equals(table ? FORM : format.contentType())
                ? withBody
                : withBody.withDefaultHeader("Content-Type", type);
    }

    /** It stays a JSON body where {@code [graphql]} would be refused, or would travel another way. */
    public static Request withGraphQl(Request request, Body.GraphQl body) {
        boolean subscribes = QueryText.chosen(body)
                .filter(one -> one.kind() == QueryText.OperationKind.SUBSCRIPTION)
                .isPresent();
        boolean same = !GraphQlOverHttp.usesParameters(request)
                && !subscribes
                && GraphQlFaults.inWritten(body).isEmpty();
        return same || request.url().matches("(?is)wss?://.*")
                ? request.withBody(body)
                : withText(request, GraphQlJson.text(body), "application/json");
    }

    /** A path that Sello may upload. The file itself is never read or copied. */
    public static String upload(String path, Consumer<String> note) {
        String unix = path.replace('\\', '/').replaceFirst("^\\./", "");
        String inside = unix.matches("([/~]|[A-Za-z]:).*|(.*/)?\\.\\.(/.*)?")
                ? unix.substring(unix.lastIndexOf('/') + 1)
                : unix;
        note.accept(
                path.isEmpty()
                        ? "choose the file to upload."
                        : "copy the file " + path + " to " + inside + " in the request's folder.");
        return inside;
    }

    /** Turns {@code /:id} into a variable, or into its value where that is itself a template. */
    public static Request withPathParameters(Request request, List<Field> parameters) {
        Request result = request;
        for (Field parameter : parameters) {
            String name = Batch.variableName(parameter.name());
            boolean inline = parameter.value().contains("{{")
                    || request.texts().stream().anyMatch(text -> text.contains(Placeholder.of(name)));
            String[] halves = result.url().split("(?=\\?)", 2);
            String path = halves[0].replaceAll(
                    "(?<=/):" + Pattern.quote(parameter.name()) + "(?=[/.#]|$)",
                    Matcher.quoteReplacement(inline ? parameter.value() : Placeholder.of(name)));
            result = result.withUrl(path + (halves.length > 1 ? halves[1] : ""));
            if (!inline && !path.equals(halves[0])) {
                result = result.withVariables(
                        Stream.concat(result.variables().stream(), Stream.of(Field.of(name, parameter.value())))
                                .toList());
            }
        }
        return result;
    }

    /** The kinds of auth that Postman and Bruno spell alike. */
    public static Request withAuth(Request request, String type, Tree values, Consumer<String> note) {
        return switch (type) {
            case "", "none", "noauth", "inherit" -> request;
            case "basic" -> request.withAuth(BasicAuth.of(values.text("username"), values.text("password")));
            case "bearer" -> request.withAuth(BearerAuth.of(values.text("token")));
            case "apikey" ->
                withApiKey(
                        request,
                        values.text("key"),
                        values.text("value"),
                        first(values, "in", "placement").startsWith("query"));
            default -> {
                note.accept("its " + type + " auth does not carry over.");
                yield request;
            }
        };
    }

    /** Parts from a list of objects, where those of type {@code file} name one path or several. */
    public static Body multipart(Tree parts, String nameKey, String pathKey, Consumer<String> note) {
        List<Field> fields = new ArrayList<>();
        List<Field> files = new ArrayList<>();
        for (Tree part : parts.items()) {
            Field row = row(part, nameKey);
            Tree paths = part.get(pathKey);
            if (part.text("type").equals("file")) {
                (paths.items().isEmpty()
                                ? Stream.of(paths.value() instanceof List ? "" : paths.text())
                                : paths.items().stream().map(Tree::text))
                        .forEach(path -> files.add(row.withValue(upload(path, note))));
            } else {
                fields.add(row);
            }
            if (!part.text("contentType").isEmpty()) {
                note.accept("the part " + row.name() + " loses its own content type.");
            }
        }
        return new Body.Multipart(fields, files);
    }

    public static Request withApiKey(Request request, String name, String value, boolean inQuery) {
        if (!inQuery) {
            return request.withDefaultHeader(name, value);
        }
        return request.withTarget(request.target()
                .withRows(Stream.concat(request.target().rows().stream(), Stream.of(new Field(name, value, true, true)))
                        .toList()));
    }

    /** Rows from a list of objects, where {@code disabled} or a false {@code enabled} switches one off. */
    public static List<Field> rows(Tree list, String nameKey) {
        return list.items().stream().map(item -> row(item, nameKey)).toList();
    }

    public static Field row(Tree item, String nameKey) {
        boolean off = item.get("disabled").isTrue()
                || Boolean.FALSE.equals(item.get("enabled").value());
        return new Field(
                item.text(nameKey),
                item.text("value"),
                !off,
                SecretNames.isName(item.text(nameKey)) && !item.text("value").contains("{{"));
    }

    public static Map<String, String> values(List<Field> rows) {
        Map<String, String> values = new LinkedHashMap<>();
        Field.active(rows).forEach(row -> values.put(row.name(), row.value()));
        return values;
    }

    /** The text of the first of these members that is there. */
    public static String first(Tree object, String... names) {
        return Arrays.stream(names)
                .map(object::get)
                .filter(Tree::isPresent)
                .map(Tree::text)
                .findFirst()
                .orElse("");
    }

    /** A name for a request that has none. */
    public static String nameOf(Request request) {
        String path = Placeholder.without(request.url())
                .replaceFirst("(?s)[?#].*", "")
                .replaceFirst("^([a-zA-Z]+://)?[^/]*", "");
        return request.method().toLowerCase(Locale.ROOT) + " " + path;
    }
}
