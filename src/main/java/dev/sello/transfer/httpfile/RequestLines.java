package dev.sello.transfer.httpfile;

import dev.sello.request.Request;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The method and URL of a request in an {@code .http} file. */
final class RequestLines {
    private static final Pattern NEXT_PIECE = Pattern.compile("\\s*(?:(?:#|//)\\s*)?[?&].*|\\s+(?:/(?!/)|HTTP/).*");
    private static final Pattern INDENTED_TEXT = Pattern.compile("\\s+(?![\\w-]+\\s*:|#|//|[<>]|\\{(?!\\{))\\S.*");
    private static final Pattern QUOTE_OUTSIDE_BRACES = Pattern.compile("'(?![^{}]*}})");

    private RequestLines() {}

    /** How many remarks stand before the next piece of a URL. Without such a piece, they belong to the headers. */
    static int remarksBeforePiece(List<String> lines) {
        int count = 0;
        for (String line : lines) {
            if (NEXT_PIECE.matcher(line).matches()) {
                return count;
            }
            if (!line.matches("(?!###)\\s*(#|//).*")) {
                break;
            }
            count++;
        }
        return 0;
    }

    /** JetBrains lets a URL break anywhere. Only after a separator is an indented line sure to be such a piece. */
    static boolean continues(CharSequence soFar, String line, Consumer<String> note) {
        if (NEXT_PIECE.matcher(line).matches()) {
            return true;
        }
        boolean joins = soFar.toString().matches(".*[?&=/]")
                && INDENTED_TEXT.matcher(line).matches();
        if (joins) {
            note.accept("an indented line continues its URL, as in JetBrains; VS Code would read it as a header.");
        }
        return joins;
    }

    /** The URL parsers of VS Code and httpyac encode an apostrophe in a query. */
    static Request request(String method, String url) {
        int mark = url.indexOf('?');
        return Request.of(
                method,
                mark < 0
                        ? url
                        : url.substring(0, mark)
                                + QUOTE_OUTSIDE_BRACES
                                        .matcher(url.substring(mark))
                                        .replaceAll("%27"));
    }

    /** For a request line that has only a path. The usual TLS ports mean HTTPS. */
    static Request withHost(Request request) {
        String host = request.header("Host").orElse("localhost");
        return request.withUrl((host.matches("[^/]*:8?443") ? "https://" : "") + host + request.url());
    }
}
