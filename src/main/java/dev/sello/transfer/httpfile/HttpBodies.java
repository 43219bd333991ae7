package dev.sello.transfer.httpfile;

import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import dev.sello.request.Percent;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.transfer.batch.Requests;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The body of a request in an {@code .http} file. */
final class HttpBodies {
    private static final Pattern FILE = Pattern.compile("<(?:@\\w*)?\\s+(\\S.*)");
    private static final Pattern FORM_PIECE = Pattern.compile("(\\{\\{[^{}]*}})|[^{]+|\\{");

    private HttpBodies() {}

    static Request without(Request request, String header) {
        return request.withHeaders(request.headers().stream()
                .filter(row -> !row.active() || !row.name().equalsIgnoreCase(header))
                .toList());
    }

    /** A file is uploaded from the request's folder, so the import must know the path that a variable holds. */
    static String withPathFilledIn(String line, Map<String, String> variables) {
        return FILE.matcher(line).matches() ? FileVariables.filledIn(line, variables) : line;
    }

    /** A body that the file gives no type is sent without one. */
    static Request addTo(Request request, String indented, Consumer<String> note) {
        Request sent = withBody(request, indented, note);
        return (sent.body() instanceof Body.Raw || sent.body() instanceof Body.FromFile)
                        && sent.header("Content-Type").isEmpty()
                ? sent.withOptions(sent.options().with(RequestOption.ADD_CONTENT_TYPE, List.of("false")))
                : sent;
    }

    private static Request withBody(Request request, String indented, Consumer<String> note) {
        String body = indented.strip();
        String type = request.header("Content-Type").orElse("");
        Matcher file = FILE.matcher(body);
        Matcher boundary = Pattern.compile("(?i)multipart/form-data.*boundary=\"?([^\";]+).*")
                .matcher(type);
        if (body.isEmpty()) {
            return request;
        }
        if (request.header("X-Request-Type").filter("GraphQL"::equalsIgnoreCase).isPresent() && !file.matches()) {
            String[] halves = body.split("\n\\s*\n(?=\\{\\s*[\"}])", 2);
            return Requests.withGraphQl(
                    without(request, "X-Request-Type"),
                    new Body.GraphQl(halves[0], halves.length > 1 ? halves[1] : "", ""));
        }
        if (file.matches()) {
            if (body.startsWith("<@")) {
                note.accept("the variables in its body's file are not expanded.");
            }
            return request.withBody(new Body.FromFile(Requests.upload(file.group(1), note), ""));
        }
        if (boundary.matches()) {
            return without(request, "Content-Type").withBody(multipart(body, boundary.group(1), note));
        }
        return type.contains("x-www-form-urlencoded")
                ? withForm(request, body)
                : Requests.withText(request, type.contains("application/x-ndjson") ? indented + "\n" : indented, "");
    }

    /** A table would encode a variable's value as a whole, where these tools encode only what a form cannot hold. */
    private static Request withForm(Request request, String body) {
        String joined =
                body.replaceAll("\\s*\\n\\s*", "").replaceAll(" *& *", "&").replace(" = ", "=");
        String text = FORM_PIECE
                .matcher(joined)
                .replaceAll(piece -> Matcher.quoteReplacement(
                        piece.group(1) == null ? Percent.formText(piece.group()) : piece.group()));
        return text.contains("{{")
                ? request.withBody(new Body.Raw(Body.Format.OCTET_STREAM, text))
                : Requests.withText(request, text, "");
    }

    private static Body multipart(String body, String boundary, Consumer<String> note) {
        List<Body.Part> parts = new ArrayList<>();
        for (String part : body.split("(?:\\A|\\n)--" + Pattern.quote(boundary) + "(?:--)?", -1)) {
            String[] halves = part.split("\n\n", 2);
            String name = find("\\bname=\"?([^\";\\n]*)", halves[0]);
            String type = find("content-type:(.*)", halves[0]);
            String filename = find("\\bfilename=\"?([^\";\\n]*)", halves[0]);
            String content = halves.length > 1 ? halves[1] : "";
            Matcher file = FILE.matcher(content.strip());
            if (file.matches()) {
                String path = Requests.upload(file.group(1), note);
                String own = path.substring(path.lastIndexOf('/') + 1);
                parts.add(new Body.Part(
                        Field.of(name, path).withPart(new PartKeys(type, filename.equals(own) ? "" : filename, 0)),
                        true));
            } else if (!name.isEmpty()) {
                parts.add(new Body.Part(Field.of(name, content).withPart(new PartKeys(type, "", 0)), false));
                if (!filename.isEmpty()) {
                    note.accept("a part that is written out in the body loses its file name.");
                }
            }
        }
        return Body.Multipart.of(parts);
    }

    private static String find(String regex, String headers) {
        Matcher found = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(headers);
        return found.find() ? found.group(1).strip() : "";
    }
}
