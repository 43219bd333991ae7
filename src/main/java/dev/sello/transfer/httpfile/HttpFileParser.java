package dev.sello.transfer.httpfile;

import static java.util.Objects.requireNonNullElse;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.request.Query;
import dev.sello.request.Request;
import dev.sello.request.RequestOptions;
import dev.sello.request.Scripts;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Requests;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits an {@code .http} file into its requests. Their texts are still in the other tool's template syntax. */
final class HttpFileParser {
    private static final Pattern VARIABLE = Pattern.compile("@([^\\s=]+)\\s*=\\s*(.*)");
    static final Pattern COMMENT = Pattern.compile("(?:#|//)+\\s*(.*)");
    private static final Pattern REQUEST_LINE = Pattern.compile("(?:([A-Za-z-]+)\\s+)?(\\S.*?)(?:\\s+HTTP/[0-9.]+.*)?");
    private static final Pattern ANOTHER_REQUEST =
            Pattern.compile("(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)\\s+(https?://|\\{\\{).*");

    /** @param variables the file's, as they stand at this request */
    record Entry(String name, Request request, Map<String, String> variables) {}

    private final Place place;
    private final List<String> lines;
    private final boolean isJetBrains;
    private final boolean isVsCode;
    private final ScriptFiles scriptFiles;
    private final BiConsumer<String, String> note;
    private final Map<String, String> variables = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> linesAfterRequest = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private Scripts scripts = Scripts.NONE;
    private int at;

    /** @param note takes a request's name and what to say of it */
    HttpFileParser(
            String text,
            boolean hasEnvironmentFile,
            Place place,
            ScriptFiles scriptFiles,
            BiConsumer<String, String> note) {
        this.lines = text.lines().toList();
        this.isJetBrains = lines.stream().anyMatch(line -> line.matches("[<>]\\s*\\{%.*|> +\\S.*\\.js\\s*"));
        this.isVsCode = !isJetBrains && !hasEnvironmentFile;
        this.place = place;
        this.scriptFiles = scriptFiles;
        this.note = note;
    }

    boolean isVsCode() {
        return isVsCode;
    }

    /** Each variable's first value, which also holds above its definition. */
    Map<String, String> firstValues() {
        Map<String, String> values = new LinkedHashMap<>();
        lines.stream()
                .map(line -> VARIABLE.matcher(line.strip()))
                .filter(HttpFileParser::givesValue)
                .forEach(found -> values.putIfAbsent(found.group(1), valueOf(found)));
        return values;
    }

    List<Entry> parse() {
        variables.putAll(firstValues());
        while (at < lines.size()) {
            readBlock(
                    lines.get(at).startsWith("###")
                            ? lines.get(at++).replaceFirst("#+", "").strip()
                            : "");
        }
        return entries;
    }

    /** {@code @a = {{a}}} only repeats the environment's value, and would be a circle in Sello. */
    private static boolean givesValue(Matcher variable) {
        return variable.matches() && !variable.group(2).replaceAll("\\s", "").equals("{{" + variable.group(1) + "}}");
    }

    private String valueOf(Matcher variable) {
        return isVsCode ? FileVariables.unescaped(variable.group(2)) : variable.group(2);
    }

    private void define(Matcher variable) {
        if (!givesValue(variable)) {
            return;
        }
        String name = variable.group(1);
        String value = valueOf(variable);
        String before = variables.put(name, value);
        if (isVsCode && before != null && !before.equals(value)) {
            note.accept(name, "each request takes the value above it, as in JetBrains; VS Code takes the file's last.");
        }
    }

    private boolean inBlock() {
        return at < lines.size() && !lines.get(at).startsWith("###");
    }

    private void readBlock(String heading) {
        String name = heading.startsWith("@name") ? heading.replaceFirst("@name\\s*=?\\s*(\\S*).*", "$1") : "";
        // A rule of dashes, or the hashes that close a banner, are no part of a title.
        String title = heading.replaceFirst("^@name\\s*=?\\s*\\S*\\s*", "")
                .replaceFirst("(^|\\s)[-=#*]{3,}$", "")
                .strip();
        StringJoiner description = new StringJoiner("\n");
        RequestOptions options = RequestOptions.NONE;
        scripts = Scripts.NONE;
        notes.clear();
        linesAfterRequest.clear();
        for (; inBlock(); at++) {
            String line = lines.get(at).strip();
            Matcher variable = VARIABLE.matcher(line);
            Matcher comment = COMMENT.matcher(line);
            if (variable.matches()) {
                define(variable);
            } else if (comment.matches() && comment.group(1).matches("@name\\b.*")) {
                name = comment.group(1).replaceFirst("@name\\s*=?\\s*", "");
            } else if (comment.matches()
                    && comment.group(1).startsWith("@")
                    && !VARIABLE.matcher(comment.group(1)).matches()) {
                options = Directives.apply(comment.group(1), options, notes::add);
            } else if (comment.matches()) {
                description.add(comment.group(1));
            } else if (line.startsWith("<")) {
                readScript(Scripts.Phase.BEFORE);
            } else if (line.matches("HTTP/[0-9.]+ +[0-9]{3}.*")) {
                note.accept("line " + (at + 1), "a response that is written out in the file was left out.");
                while (inBlock()) {
                    at++;
                }
                return;
            } else if (!line.isEmpty()) {
                Request request = readRequest(options).withScripts(scripts);
                String about = name.isEmpty() ? description.toString() : title + "\n" + description;
                add(
                        !name.isEmpty() ? name : !title.isEmpty() ? title : Requests.nameOf(request),
                        request.withDescription(about.strip()));
                linesAfterRequest.forEach(after -> define(VARIABLE.matcher(after.strip())));
                return;
            }
        }
    }

    private void add(String name, Request request) {
        if (request.method().matches("GRPC|GRAPHQL|RUN|IMPORT|CURL")) {
            notes.add("a " + request.method() + " entry does not carry over.");
        } else {
            Request sent = isVsCode ? VsCodeRequests.adapt(request, variables, notes::add) : request;
            entries.add(new Entry(name, sent, new LinkedHashMap<>(variables)));
        }
        notes.forEach(text -> note.accept(name, text));
    }

    /** Leaves the position on the script's last line. */
    private void readScript(Scripts.Phase phase) {
        int first = at;
        String start = lines.get(at).strip().substring(1).strip();
        String source;
        if (start.startsWith("{%")) {
            StringJoiner block = new StringJoiner("\n").add(start.substring(2));
            while (!lines.get(at).contains("%}")) {
                if (++at == lines.size()) {
                    throw new Failure(
                            Kind.FILE, place.at(first + 1, 1), "This script is not closed.", "End it with %}.");
                }
                block.add(lines.get(at));
            }
            String text = block.toString();
            source = text.substring(0, Math.max(0, text.lastIndexOf("%}")))
                    .stripTrailing()
                    .replaceFirst("^[ \\t]*\\n", "")
                    .stripIndent();
        } else {
            source = scriptFiles.read(start, notes::add);
        }
        if (!source.isBlank()) {
            scripts =
                    scripts.withApi(Scripts.Api.JETBRAINS).with(phase, (scripts.source(phase) + "\n" + source).strip());
        }
    }

    private Request readRequest(RequestOptions options) {
        int first = at;
        StringBuilder start = new StringBuilder(lines.get(at++).strip());
        StringBuilder queryOff = new StringBuilder("?");
        while (urlContinues(start)) {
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
        Request request = RequestLines.request(requireNonNullElse(line.group(1), "GET"), line.group(2));
        HeaderLines headers = new HeaderLines(variables, isVsCode, notes::add);
        if (!request.method().equals("CURL")) {
            readHeaders(headers);
        }
        request = request.withOptions(options).withHeaders(headers.rows());
        if (request.url().startsWith("/")) {
            request = RequestLines.withHost(request);
        }
        List<Field> off = Query.rows(queryOff.toString()).stream()
                .map(row -> row.withActive(false))
                .toList();
        Request bodiless = HttpLogins.addTo(request.withTarget(new Target(request.url(), List.of(), off)), notes::add);
        String body = readBody(headers.bodyStart());
        return bodiless.method().equals("WEBSOCKET")
                ? HttpMessages.addTo(bodiless, body, notes::add)
                : HttpBodies.addTo(bodiless, body, notes::add);
    }

    private boolean urlContinues(CharSequence soFar) {
        at += RequestLines.remarksBeforePiece(lines.subList(at, lines.size()));
        return inBlock() && RequestLines.continues(soFar, lines.get(at), notes::add);
    }

    /** Neither tool sends comment lines, or the variables that follow a body. */
    private String readBody(List<String> start) {
        List<String> body = new ArrayList<>(start);
        for (; inBlock(); at++) {
            if (lines.get(at).matches(">(\\s*\\{%.*| +\\S.*\\.js\\s*)")) {
                readScript(Scripts.Phase.AFTER);
            } else if (lines.get(at).matches(">>!? .*")) {
                notes.add("its response is not written to a file unless you save it.");
            } else if (!lines.get(at).startsWith("<> ")) {
                body.add(HttpBodies.withPathFilledIn(lines.get(at), variables));
            }
        }
        Predicate<String> isComment = line -> COMMENT.matcher(line.strip()).matches();
        Predicate<String> isAfterword = isComment.or(String::isBlank).or(VARIABLE.asMatchPredicate());
        int afterwordStart = linesAfterRequest.size();
        while (!body.isEmpty() && isAfterword.test(body.get(body.size() - 1))) {
            linesAfterRequest.add(afterwordStart, body.remove(body.size() - 1));
        }
        if (body.stream().anyMatch(ANOTHER_REQUEST.asMatchPredicate())) {
            notes.add("its body has lines that look like requests; put ### between requests and import again.");
        }
        if (body.removeIf(isComment)) {
            notes.add("the lines of its body that start with # or // are comments, and were left out.");
        }
        String text = String.join("\n", body);
        // JetBrains trims the body. At its start, VS Code drops only the line that ends the headers.
        return isJetBrains ? text.strip() : text.replaceFirst(isVsCode ? "\\A[ \\t]*\\n" : "\\A\\s*\\n", "");
    }

    private void readHeaders(HeaderLines headers) {
        for (; inBlock() && headers.bodyStart().isEmpty() && !endsHeaders(lines.get(at)); at++) {
            if (VARIABLE.matcher(lines.get(at).strip()).matches()) {
                linesAfterRequest.add(lines.get(at));
            } else {
                headers.add(lines.get(at), place.at(at + 1, 1));
            }
        }
    }

    private static boolean endsHeaders(String line) {
        return line.isBlank()
                || line.startsWith(">")
                || ANOTHER_REQUEST.matcher(line).matches();
    }
}
