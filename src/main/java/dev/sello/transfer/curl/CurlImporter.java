package dev.sello.transfer.curl;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.sello.auth.BasicAuth;
import dev.sello.auth.BearerAuth;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Auth;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import dev.sello.request.SecretNames;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns curl commands into the requests that curl would send. */
public final class CurlImporter {
    private static final Pattern GLOB = Pattern.compile("\\[\\w+-\\w+(?::[0-9]+)?]|\\{[^{},]*+,[^{}]*+}");

    private final List<String> notes = new ArrayList<>();
    private final List<String> urls = new ArrayList<>();
    private final List<Field> headers = new ArrayList<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final StringBuilder data = new StringBuilder();
    private final List<String> query = new ArrayList<>();
    private final List<Body.Part> parts = new ArrayList<>();
    private RequestOptions options = RequestOptions.NONE;
    private final CurlLogin login = new CurlLogin();
    private Auth auth = Auth.NONE;
    private String method = "";
    private String impliedMethod = "GET";
    private @Nullable String bodyFile;
    private boolean hasData;
    private boolean dataInQuery;
    private boolean uploads;
    private boolean globs = true;

    private @Nullable String input;

    private CurlImporter() {}

    public static void read(String text, Place place, Batch.Folder folder, Batch batch) {
        List<String> shellNotes = new ArrayList<>();
        List<List<String>> commands =
                CmdWords.isCmd(text) ? CmdWords.split(text, place) : ShellWords.split(text, place, shellNotes::add);
        String name = "";
        for (List<String> command : commands) {
            List<String> words =
                    command.subList(command.size() > 1 && command.get(0).equals("$") ? 1 : 0, command.size());
            if (!words.get(0).matches("(?i)(.*[/\\\\])?curl(\\.exe)?")) {
                shellNotes.add("what is not a curl command was left out.");
                continue;
            }
            Map<Boolean, List<String>> byKind = words.stream()
                    .skip(1)
                    .collect(Collectors.partitioningBy(word -> word.startsWith(ShellWords.HERE_DOCUMENT)));
            Deque<String> arguments = new ArrayDeque<>(byKind.getOrDefault(false, List.of()));
            while (!arguments.isEmpty()) {
                CurlImporter parser = new CurlImporter();
                byKind.getOrDefault(true, List.of()).forEach(document -> parser.input = document.substring(1));
                parser.parse(arguments, place);
                for (String url : parser.urls) {
                    Request request = parser.build(url).mapTexts(CurlImporter::template);
                    name = Requests.nameOf(request);
                    batch.add(folder, name, request);
                    for (String note : parser.notes) {
                        batch.note(name, note);
                    }
                }
            }
        }
        if (name.isEmpty()) {
            throw new Failure(
                    Kind.FILE,
                    place.at(1, 1),
                    "There is no curl command with a URL here.",
                    "It should start with curl.");
        }
        for (String note : shellNotes) {
            batch.note(name, note);
        }
    }

    /** curl sends braces as they are, so only a shell variable becomes a placeholder. */
    private static String template(String text) {
        return Placeholder.escapeAll(text).replaceAll(ShellWords.OPEN + "(\\w+)" + ShellWords.CLOSE, "{{$1}}");
    }

    /** Stops after {@code --next}, which begins another request. */
    private void parse(Deque<String> words, Place place) {
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.equals("--next") || word.equals("-:")) {
                return;
            }
            if (word.startsWith("--")) {
                String[] parts = word.substring(2).split("=", 2);
                flag(parts[0], "--" + parts[0], parts.length > 1 ? parts[1] : null, words, place);
            } else if (word.startsWith("-") && word.length() > 1) {
                shortFlags(word, words, place);
            } else {
                urls.add(word);
            }
        }
    }

    private void shortFlags(String word, Deque<String> words, Place place) {
        for (int i = 1; i < word.length(); i++) {
            String name = CurlFlags.longName(word.charAt(i));
            boolean takesRest = CurlFlags.takesValue(name) && i + 1 < word.length();
            flag(name, "-" + word.charAt(i), takesRest ? word.substring(i + 1) : null, words, place);
            if (takesRest) {
                return;
            }
        }
    }

    private void flag(String name, String typed, @Nullable String attached, Deque<String> words, Place place) {
        if (attached == null && CurlFlags.takesValue(name) && words.isEmpty()) {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "The flag " + typed + " has no value.",
                    "Check that the whole command was copied.");
        }
        String value = attached != null ? attached : CurlFlags.takesValue(name) ? words.remove() : "";
        switch (name) {
            case "url" -> urls.add(value);
            case "request" -> method = value;
            case "head" -> impliedMethod = "HEAD";
            case "get" -> dataInQuery = true;
            case "header" -> header(value);
            case "user-agent" -> defaults.put("User-Agent", value);
            case "referer" -> defaults.put("Referer", value.replaceFirst(";auto$", ""));
            case "range" -> defaults.put("Range", "bytes=" + value);
            case "cookie" -> cookie(value);
            case "user" ->
                auth = BasicAuth.of(
                        value.split(":", 2)[0],
                        value.contains(":")
                                ? value.split(":", 2)[1]
                                : "" + ShellWords.OPEN + "PASSWORD" + ShellWords.CLOSE);
            case "oauth2-bearer" -> auth = BearerAuth.of(value);
            case "url-query" -> query.add(value.startsWith("+") ? value.substring(1) : urlEncode(value));
            case "form", "form-string" -> parts.add(CurlPart.read(value, name.equals("form"), notes::add));
            case "location" -> option(RequestOption.FOLLOW_REDIRECTS, "true", typed);
            case "max-redirs" -> option(RequestOption.MAX_REDIRECTS, value, typed);
            case "max-time" -> option(RequestOption.TIMEOUT, value.replaceFirst("^\\.", "0."), typed);
            case "upload-file" -> {
                bodyFile = Requests.upload(value.equals("-") ? "" : value, notes::add);
                uploads = true;
                impliedMethod = "PUT";
            }
            case "data", "data-ascii", "data-binary", "data-raw", "data-urlencode", "json" -> data(name, value);
            default -> otherFlag(name, typed, value);
        }
    }

    private void otherFlag(String name, String typed, String value) {
        if (name.equals("globoff")) {
            globs = false;
        } else if (name.matches("digest|ntlm|negotiate|anyauth|aws-sigv4")) {
            if (!login.choose(name, value)) {
                notes.add("its " + typed + " auth does not carry over, so the password was left out.");
            }
        } else if (!CurlFlags.isHarmless(name)) {
            notes.add("the flag " + typed + " does not carry over"
                    + (name.matches("insecure|proxy|cacert|cert|key") ? "; Settings has its equivalent." : "."));
        }
    }

    private void header(String line) {
        String[] parts = line.split(":", 2);
        if (parts.length == 2 && !parts[1].isBlank()) {
            headers.add(new Field(parts[0].strip(), parts[1].strip(), true, SecretNames.isName(parts[0])));
        } else if (parts.length == 1 && line.endsWith(";")) {
            headers.add(Field.of(line.substring(0, line.length() - 1), ""));
        } else {
            notes.add("a -H that removes a header, or reads some from a file, does not carry over.");
        }
    }

    private void cookie(String value) {
        if (value.contains("=")) {
            defaults.merge("Cookie", value, (first, second) -> first + ";" + second);
        } else {
            notes.add("the cookie file does not carry over.");
        }
    }

    private void data(String flag, String value) {
        boolean json = flag.equals("json");
        if (json) {
            defaults.putAll(Map.of("Content-Type", "application/json", "Accept", "application/json"));
        }
        boolean fromFile = value.startsWith("@") && !flag.equals("data-raw") && !flag.equals("data-urlencode");
        boolean keepsLineEnds = json || flag.equals("data-binary");
        if (fromFile && value.equals("@-")) {
            if (input == null) {
                notes.add("curl reads its body from standard input; fill it in.");
            }
            String text = requireNonNullElse(input, "");
            append(keepsLineEnds ? text : text.replace("\n", ""), json);
        } else if (fromFile) {
            bodyFile = Requests.upload(value.substring(1), notes::add);
            if (!keepsLineEnds) {
                notes.add("curl's -d strips a file's line ends; Sello sends them.");
            }
        } else {
            append(flag.equals("data-urlencode") ? urlEncode(value) : value, json);
        }
        hasData = true;
    }

    private void append(String piece, boolean json) {
        data.append(data.isEmpty() || json ? "" : "&").append(piece);
    }

    private String urlEncode(String value) {
        int equals = value.indexOf('=');
        if (equals < 0 && value.contains("@")) {
            notes.add("a value that curl reads from a file and encodes does not carry over.");
            return value.substring(0, value.indexOf('@')) + "=";
        }
        return value.substring(0, equals > 0 ? equals + 1 : 0)
                + Percent.component(value.substring(equals + 1))
                        .replace("%20", "+")
                        .replace(Percent.component(String.valueOf(ShellWords.OPEN)), String.valueOf(ShellWords.OPEN))
                        .replace(Percent.component(String.valueOf(ShellWords.CLOSE)), String.valueOf(ShellWords.CLOSE));
    }

    private void option(RequestOption option, String value, String typed) {
        if (option.shape().accepts(value)) {
            options = options.with(option, List.of(value));
        } else {
            notes.add("the value of " + typed + " does not carry over.");
        }
    }

    /** curl puts an uploaded file's name on a URL that has none. */
    private String address(String typed) {
        if (globs && GLOB.matcher(typed).find()) {
            notes.add("curl makes several URLs of a [range] or {list}; this request sends the text as it is.");
        }
        String[] halves = typed.split("(?=[?#])", 2);
        boolean bare = !halves[0].replaceFirst("^[A-Za-z]+://", "").contains("/");
        return !uploads || bodyFile == null || !(bare || halves[0].endsWith("/"))
                ? typed
                : halves[0]
                        + (bare ? "/" : "")
                        + Percent.component(bodyFile.substring(bodyFile.lastIndexOf('/') + 1))
                        + (halves.length > 1 ? halves[1] : "");
    }

    private Request build(String typedUrl) {
        String url = address(typedUrl);
        boolean multipart = !parts.isEmpty();
        String added = Stream.concat(dataInQuery && hasData ? Stream.of(data.toString()) : Stream.of(), query.stream())
                .collect(joining("&"));
        boolean posts = multipart || (hasData && !dataInQuery);
        Request request = Request.of(
                        method.isEmpty() ? (posts ? "POST" : impliedMethod) : method,
                        added.isEmpty() ? url : url.replaceFirst("#.*", "") + (url.contains("?") ? "&" : "?") + added)
                .withHeaders(headers)
                .withOptions(options)
                .withAuth(login.applyTo(auth, url, notes::add));
        for (Map.Entry<String, String> header : defaults.entrySet()) {
            request = request.withDefaultHeader(header.getKey(), header.getValue());
        }
        if (Stream.of(multipart, bodyFile != null, !data.isEmpty() && !dataInQuery)
                        .filter(given -> given)
                        .count()
                > 1) {
            notes.add("it mixes kinds of body; only one carries over.");
        }

        String form = "application/x-www-form-urlencoded";
        if (multipart) {
            return request.withBody(Body.Multipart.of(parts));
        }
        return bodyFile != null
                ? request.withBody(new Body.FromFile(
                        bodyFile,
                        hasData ? form : request.header("Content-Type").isEmpty() ? Body.FromFile.NO_TYPE : ""))
                : posts ? Requests.withText(request, data.toString(), form) : request;
    }
}
