package dev.sello.transfer.exporter;

import static java.util.stream.Collectors.joining;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import dev.sello.request.Placeholder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Python with requests, JavaScript with fetch, and {@code .http} files. */
final class Scripts {
    private Scripts() {}

    static String httpFile(Snippet request) {
        UnaryOperator<String> plain = text -> String.join(
                "", request.references().render(text, part -> part, (name, encoding) -> Placeholder.of(name)));
        Stream<String> auth = request.basic().stream()
                .map(basic -> "Authorization: "
                        + (request.references().isIn(basic.username() + basic.password())
                                ? "Basic " + basic.username() + " " + basic.password()
                                : basic.headerValue()));
        String head = Stream.of(
                        Stream.of(request.method() + " " + request.url()),
                        request.headers().stream().map(header -> header.name() + ": " + header.value()),
                        auth)
                .flatMap(lines -> lines)
                .map(plain)
                .collect(joining("\n", "", "\n"));
        // These tools send a multipart body's lines with CRLF themselves.
        String body = String.join(
                "",
                request.pieces(
                        text -> plain.apply(
                                request.body() instanceof Body.Multipart ? text.replace("\r\n", "\n") : text),
                        file -> "< " + file.file()));
        if (Pattern.compile("(?m)^###").matcher(body).find()) {
            throw new Failure(
                    Kind.BODY,
                    "A .http file cannot hold a body line that starts with ###.",
                    "Use a file body, or another language.");
        }
        return request.hasBody() ? head + "\n" + body.replaceFirst("\n?\\z", "\n") : head;
    }

    /** A JSON string is a valid literal in Python and JavaScript alike. */
    private static String literal(String text) {
        return '"' + JsonText.escape(text).replace("\u2028", "\\u2028").replace("\u2029", "\\u2029") + '"';
    }

    static String python(Snippet request) {
        UnaryOperator<String> string = text -> String.join(
                " + ", request.references().render(text, Scripts::literal, (name, encoding) -> switch (encoding) {
                    case NONE -> "os.environ[\"" + name + "\"]";
                    case JSON -> "json.dumps(os.environ[\"" + name + "\"], ensure_ascii=False)[1:-1]";
                    case PERCENT -> "urllib.parse.quote(os.environ[\"" + name + "\"], safe=\"\")";
                }));
        // requests takes each header once.
        Map<String, Field> headers = new LinkedHashMap<>();
        request.headers()
                .forEach(header -> headers.merge(
                        header.name().toLowerCase(Locale.ROOT),
                        header,
                        (first, next) -> first.withValue(first.value()
                                + (first.name().equalsIgnoreCase("Cookie") ? "; " : ", ")
                                + next.value())));
        List<String> body = request.pieces(
                text -> "(" + string.apply(text) + ").encode()",
                file -> "pathlib.Path(" + literal(file.file().toString()) + ").read_bytes()");
        String call = "response = requests.request(\n    " + literal(request.method()) + ",\n    "
                + string.apply(request.url()) + ",\n    headers={\n"
                + headers.values().stream()
                        .map(header ->
                                "        " + string.apply(header.name()) + ": " + string.apply(header.value()) + ",\n")
                        .collect(joining())
                + "    },\n"
                + request.basic()
                        .map(basic -> "    auth=((" + string.apply(basic.username()) + ").encode(), ("
                                + string.apply(basic.password()) + ").encode()),\n")
                        .orElse("")
                + request.digest()
                        .map(login -> "    auth=requests.auth.HTTPDigestAuth(" + string.apply(login.username()) + ", "
                                + string.apply(login.password()) + "),\n")
                        .orElse("")
                + (body.isEmpty() ? "" : "    data=" + String.join("\n    + ", body) + ",\n")
                + "    allow_redirects=False,\n    timeout=30,\n)\nprint(response.text)\n";
        return Stream.of("json", "os", "pathlib", "urllib.parse", "requests")
                        .filter(module -> call.contains(module + "."))
                        .map(module -> "import " + module + "\n")
                        .collect(joining())
                + "\n" + call;
    }

    static String javascript(Snippet request) {
        if (request.hasBody() && request.method().matches("GET|HEAD")) {
            throw new Failure(
                    Kind.BODY, "fetch cannot send a body with " + request.method() + ".", "Use another language.");
        }
        UnaryOperator<String> string = text -> String.join(
                " + ", request.references().render(text, Scripts::literal, (name, encoding) -> switch (encoding) {
                    case NONE -> "process.env." + name;
                    case JSON -> "JSON.stringify(process.env." + name + ").slice(1, -1)";
                    case PERCENT -> "encodeURIComponent(process.env." + name + ")";
                }));
        Stream<String> headers = Stream.concat(
                request.headers().stream()
                        .map(header -> string.apply(header.name()) + ", " + string.apply(header.value())),
                request.basic().stream()
                        .map(basic ->
                                "\"Authorization\", \"Basic \" + btoa(String.fromCharCode(...new TextEncoder().encode("
                                        + string.apply(basic.username() + ":" + basic.password()) + ")))"));
        List<String> body = request.pieces(
                string, file -> "await readFile(" + literal(file.file().toString()) + ")");
        return (request.files().isEmpty() ? "" : "import { readFile } from \"node:fs/promises\";\n\n")
                + "const response = await fetch(" + string.apply(request.url()) + ", {\n  method: "
                + literal(request.method()) + ",\n  headers: [\n"
                + headers.map(header -> "    [" + header + "],\n").collect(joining()) + "  ],\n"
                + (body.isEmpty()
                        ? ""
                        : "  body: "
                                + (body.size() == 1
                                        ? body.get(0)
                                        : "new Blob([\n    " + String.join(",\n    ", body) + ",\n  ])")
                                + ",\n")
                + "  redirect: \"manual\",\n});\nconsole.log(await response.text());\n";
    }
}
