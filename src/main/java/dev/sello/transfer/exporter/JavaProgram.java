package dev.sello.transfer.exporter;

import static java.util.stream.Collectors.joining;

import dev.sello.request.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A single-file Java program that uses {@code HttpClient}. */
final class JavaProgram {
    /** A class file holds no longer constant than 65,535 bytes. */
    private static final int LONGEST_LITERAL = 10_000;

    private static final String PROGRAM = """
            %s
            public class Main {
                public static void main(String[] args) throws Exception {
            %s        HttpRequest request = HttpRequest.newBuilder(URI.create(%s))
                            .version(HttpClient.Version.HTTP_1_1)
            %s                .method(%s, %s)
                            .build();
                    System.out.println(HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body());
                }
            %s}
            """;
    private static final String JSON_HELPER = """

                private static String json(String text) {
                    StringBuilder out = new StringBuilder();
                    text.chars().forEach(c -> out.append(c == '"' || c == '\\\\' ? "\\\\" + (char) c : c < ' ' ? String.format("\\\\u%04x", c) : "" + (char) c));
                    return out.toString();
                }
            """;
    private static final List<String> IMPORTS = List.of(
            "java.net.URI",
            "java.net.URLEncoder",
            "java.net.http.HttpClient",
            "java.net.http.HttpRequest",
            "java.net.http.HttpRequest.BodyPublishers",
            "java.net.http.HttpResponse",
            "java.nio.charset.StandardCharsets",
            "java.nio.file.Path",
            "java.util.Base64");

    private JavaProgram() {}

    static String of(Snippet request) {
        UnaryOperator<String> string = text -> String.join(
                " + ", request.references().render(text, JavaProgram::literal, (name, encoding) -> switch (encoding) {
                    case NONE -> "System.getenv(\"" + name + "\")";
                    case JSON -> "json(System.getenv(\"" + name + "\"))";
                    case PERCENT ->
                        "URLEncoder.encode(System.getenv(\"" + name
                                + "\"), StandardCharsets.UTF_8).replace(\"+\", \"%20\")";
                }));
        String headers = Stream.concat(
                        request.headers().stream()
                                .map(header -> string.apply(header.name()) + ", " + string.apply(header.value())),
                        request.basic().stream()
                                .map(basic -> "\"Authorization\", \"Basic \" + Base64.getEncoder().encodeToString(("
                                        + string.apply(basic.username() + ":" + basic.password())
                                        + ").getBytes(StandardCharsets.UTF_8))"))
                .map(header -> "                .header(" + header + ")\n")
                .collect(joining());
        List<String> pieces = request.pieces(
                text -> "BodyPublishers.ofString(" + string.apply(text) + ")",
                file -> "BodyPublishers.ofFile(Path.of(" + literal(file.file().toString()) + "))");
        String body = pieces.isEmpty()
                ? "BodyPublishers.noBody()"
                : pieces.size() == 1
                        ? pieces.get(0)
                        : pieces.stream()
                                .collect(joining(
                                        ",\n" + " ".repeat(24), "BodyPublishers.concat(\n" + " ".repeat(24), ")"));
        String url = string.apply(request.url());
        String code = url + headers + body + " URI. HttpClient. HttpRequest. HttpResponse.";
        return PROGRAM.formatted(
                IMPORTS.stream()
                        .filter(name -> code.contains(name.substring(name.lastIndexOf('.') + 1) + "."))
                        .map(name -> "import " + name + ";\n")
                        .collect(joining()),
                request.hasHeader("host|connection|expect|upgrade")
                        ? "        System.setProperty(\"jdk.httpclient.allowRestrictedHeaders\", \"host,connection,expect,upgrade\");\n"
                        : "",
                url,
                headers,
                literal(request.method()),
                body,
                code.contains("json(System") ? JSON_HELPER : "");
    }

    /** In ASCII, so that the compiler's charset does not matter. */
    private static String literal(String text) {
        List<String> chunks = new ArrayList<>();
        for (int start = 0; start == 0 || start < text.length(); start += LONGEST_LITERAL) {
            chunks.add('"'
                    + JsonText.escapeToAscii(text.substring(start, Math.min(text.length(), start + LONGEST_LITERAL)))
                    + '"');
        }
        return chunks.size() == 1 ? chunks.get(0) : "String.join(\"\", " + String.join(", ", chunks) + ")";
    }
}
