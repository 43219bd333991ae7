package dev.sello.transfer.httpfile;

import static java.util.Objects.requireNonNullElse;

import dev.sello.auth.BasicAuth;
import dev.sello.http.message.Uploads;
import dev.sello.platform.text.Json;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Query;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import dev.sello.transfer.batch.Requests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the {@code .http} files of JetBrains IDEs and of VS Code's REST Client. */
public final class HttpFileImporter {
    private static final Pattern VARIABLE = Pattern.compile("@([^\\s=]+)\\s*=\\s*(.*)");
    private static final Pattern COMMENT = Pattern.compile("(?:#|//)+\\s*(.*)");
    private static final Pattern REQUEST_LINE = Pattern.compile("(?:([A-Za-z-]+)\\s+)?(\\S.*?)(?:\\s+HTTP/[0-9.]+.*)?");
    private static final Pattern HEADER = Pattern.compile("([^\\s:]+)\\s*:\\s*(.*)");
    private static final Pattern FILE = Pattern.compile("<(?:@\\w*)?\\s+(\\S.*)");

    private final Place place;
    private final Batch.Folder folder;
    private final Batch batch;
    private final Map<String, String> variables = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private List<String> lines = List.of();
    private int at;

    public HttpFileImporter(Place place, Batch.Folder folder, Batch batch) {
        this.place = place;
        this.folder = folder;
        this.batch = batch;
    }

    public static void readEnvironments(Path folder, Batch batch) {
        Stream.of("http-client.env.json", "http-client.private.env.json")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .forEach(file -> Json.parse(Documents.text(file, batch), Place.of(file))
                        .members()
                        .forEach((environment, values) -> values.members().forEach((name, value) -> {
                            if (value.isObject()) {
                                batch.note(
                                        "environment " + environment, "its " + name + " section does not carry over.");
                            } else if (environment.equals("$shared")) {
                                batch.share(name, value.text());
                            } else {
                                batch.environment(environment).put(name, value.text());
                            }
                        })));
    }

    public void read(String text) {
        lines = text.lines().toList();
        // A variable may be used above its definition.
        lines.stream()
                .map(VARIABLE::matcher)
                .filter(Matcher::matches)
                .forEach(found ->
                        variables.putIfAbsent(found.group(1), found.group(2).strip()));
        while (at < lines.size()) {
            readBlock(
                    lines.get(at).startsWith("###")
                            ? lines.get(at++).replaceFirst("#+", "").strip()
                            : "");
        }
    }

    private boolean inBlock() {
        return at < lines.size() && !lines.get(at).startsWith("###");
    }

    private void readBlock(String title) {
        String name = title;
        StringJoiner description = new StringJoiner("\n");
        notes.clear();
        for (; inBlock(); at++) {
            String line = lines.get(at).strip();
            Matcher variable = VARIABLE.matcher(line);
            Matcher comment = COMMENT.matcher(line);
            if (variable.matches()) {
                variables.put(variable.group(1), variable.group(2));
            } else if (comment.matches() && comment.group(1).matches("@name\\b.*")) {
                name = comment.group(1).replaceFirst("@name\\s*=?\\s*", "");
            } else if (comment.matches() && comment.group(1).startsWith("@")) {
                notes.add("the directive " + comment.group(1).split("\\s", 2)[0] + " does not carry over.");
            } else if (comment.matches()) {
                description.add(comment.group(1));
            } else if (line.startsWith("<")) {
                skipScript();
            } else if (!line.isEmpty()) {
                Request request = readRequest();
                String finalName = name.isEmpty() ? Requests.nameOf(request) : name;
                if (request.method().matches("WEBSOCKET|GRPC|GRAPHQL|RUN|IMPORT|CURL")) {
                    notes.add("a " + request.method() + " entry does not carry over.");
                } else {
                    batch.addTemplate(folder, finalName, description.toString(), request, variables);
                }
                notes.forEach(note -> batch.note(folder.label(finalName), note));
                return;
            }
        }
    }

    /** Leaves the position on the script's last line. */
    private void skipScript() {
        notes.add("its scripts and response handlers do not carry over.");
        boolean block = lines.get(at).contains("{%");
        while (block && at + 1 < lines.size() && !lines.get(at).contains("%}")) {
            at++;
        }
    }

    private Request readRequest() {
        int first = at;
        StringBuilder start = new StringBuilder(lines.get(at++).strip());
        StringBuilder queryOff = new StringBuilder("?");
        while (inBlock() && lines.get(at).matches("\\s*(?:(?:#|//)\\s*)?[?&].*|\\s+(?:/(?!/)|HTTP/).*")) {
            String more = lines.get(at++).strip();
            Matcher comment = COMMENT.matcher(more);
            if (comment.matches()) {
                queryOff.append('&').append(comment.group(1).substring(1));
            } else {
                // The line with the question mark may be the one that is commented out.
                start.append(more.startsWith("HTTP/") ? " " : "")
                        .append(more.startsWith("&") && start.indexOf("?") < 0 ? "?" + more.substring(1) : more);
            }
        }
        Matcher line = REQUEST_LINE.matcher(start);
        if (!line.matches()
                || !(line.group(2).matches("(?i)(https?://|\\{\\{|/|localhost|[\\w-]+[.:]\\w).*")
                        || String.valueOf(line.group(1)).matches("[A-Z]+|curl|run|import"))) {
            throw new Failure(
                    Kind.FILE,
                    place.at(first + 1, 1),
                    "This is not a request line.",
                    "Write it like GET https://example.com/path.");
        }
        Request request = Request.of(requireNonNullElse(line.group(1), "GET"), line.group(2));
        request = request.withHeaders(request.method().equals("CURL") ? List.of() : readHeaders());
        if (request.url().startsWith("/")) {
            request = request.withUrl(request.header("Host").orElse("localhost") + request.url());
        }
        List<Field> off = Query.rows(queryOff.toString()).stream()
                .map(row -> row.withActive(false))
                .toList();
        return withBody(withBasicAuth(request.withTarget(new Target(request.url(), List.of(), off))), readBody());
    }

    /** Neither tool sends comment lines, or the variables that follow a body. */
    private String readBody() {
        List<String> body = new ArrayList<>();
        for (; inBlock(); at++) {
            if (lines.get(at).matches("(>>?!?|<>) .*")) {
                skipScript();
            } else {
                body.add(lines.get(at));
            }
        }
        Predicate<String> isComment = line -> COMMENT.matcher(line.strip()).matches();
        Predicate<String> isAfterword = isComment.or(String::isBlank).or(VARIABLE.asMatchPredicate());
        while (!body.isEmpty() && isAfterword.test(body.get(body.size() - 1))) {
            body.remove(body.size() - 1);
        }
        if (body.removeIf(isComment)) {
            notes.add("the lines of its body that start with # or // are comments, and were left out.");
        }
        return String.join("\n", body).strip();
    }

    private List<Field> readHeaders() {
        List<Field> headers = new ArrayList<>();
        for (; inBlock() && !lines.get(at).isBlank() && !lines.get(at).startsWith(">"); at++) {
            Matcher comment = COMMENT.matcher(lines.get(at).strip());
            Matcher header = HEADER.matcher(
                    comment.matches() ? comment.group(1) : lines.get(at).strip());
            if (header.matches()) {
                headers.add(new Field(
                        header.group(1),
                        header.group(2),
                        !comment.matches(),
                        SecretNames.isName(header.group(1)) && !header.group(2).contains("{{")));
            } else if (!comment.matches()) {
                throw new Failure(
                        Kind.FILE, place.at(at + 1, 1), "This is not a header.", "Put an empty line before the body.");
            }
        }
        return headers;
    }

    /** Both tools encode {@code Basic user password} themselves. */
    private Request withBasicAuth(Request request) {
        String header = request.header("Authorization").orElse("");
        if (header.matches("(?i)(Digest|AWS|COGNITO) .*")) {
            notes.add("its " + header.split(" ", 2)[0] + " auth does not carry over.");
        }
        Matcher basic = Pattern.compile("(?i)Basic ([^\\s:]+)[: ](.*)").matcher(header);
        return !basic.matches()
                ? request
                : without(request, "Authorization").withAuth(BasicAuth.of(basic.group(1), basic.group(2)));
    }

    private static Request without(Request request, String header) {
        return request.withHeaders(request.headers().stream()
                .filter(row -> !row.active() || !row.name().equalsIgnoreCase(header))
                .toList());
    }

    private Request withBody(Request request, String body) {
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
                    without(request, "X-Request-Type"), halves[0], halves.length > 1 ? halves[1] : "");
        }
        if (file.matches()) {
            if (body.startsWith("<@")) {
                notes.add("the variables in its body's file are not expanded.");
            }
            return request.withBody(new Body.FromFile(Requests.upload(file.group(1), notes::add), ""));
        }
        if (boundary.matches()) {
            return without(request, "Content-Type").withBody(multipart(body, boundary.group(1)));
        }
        return Requests.withText(
                request,
                type.contains("x-www-form-urlencoded")
                        ? body.replaceAll("\\s*\\n\\s*", "")
                                .replaceAll(" *& *", "&")
                                .replace(" = ", "=")
                                .replaceAll(" (?![^{}]*}})", "+")
                        : body,
                "");
    }

    private Body multipart(String body, String boundary) {
        List<Field> fields = new ArrayList<>();
        List<Field> files = new ArrayList<>();
        for (String part : body.split("(?:\\A|\\n)--" + Pattern.quote(boundary) + "(?:--)?", -1)) {
            String[] halves = part.split("\n\n", 2);
            Matcher name = Pattern.compile("\\bname=\"?([^\";\\n]*)").matcher(halves[0]);
            if (name.find()) {
                String content = halves.length > 1 ? halves[1] : "";
                Matcher file = FILE.matcher(content.strip());
                (file.matches() ? files : fields)
                        .add(Field.of(
                                name.group(1), file.matches() ? Requests.upload(file.group(1), notes::add) : content));
                if (!keepsItsHeaders(halves[0], file.matches() ? file.group(1) : "")) {
                    notes.add("the part " + name.group(1) + " loses its own type or file name.");
                }
            }
        }
        return new Body.Multipart(fields, files);
    }

    /** Sello names a part after its file, and takes the type from that name. */
    private static boolean keepsItsHeaders(String headers, String path) {
        String name = path.replaceFirst(".*[/\\\\]", "");
        Matcher given = Pattern.compile("(?i)filename=\"?([^\";\\n]*)|content-type:\\s*(.*)")
                .matcher(headers);
        return given.results()
                .allMatch(found -> !path.isEmpty()
                        && (found.group(1) == null
                                ? found.group(2).strip().equalsIgnoreCase(Uploads.contentType(name))
                                : found.group(1).equals(name)));
    }
}
