package dev.sello.transfer.httpfile;

import dev.sello.request.Request;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The method and URL of a request in an {@code .http} file. */
final class RequestLines {
    private static final Pattern NEXT_PIECE = Pattern.compile("\\s*(?:(?:#|//)\\s*)?[?&].*|\\s+(?:/(?!/)|HTTP/).*");
    private static final Pattern INDENTED_TEXT = Pattern.compile("\\s+(?![\\w-]+\\s*:|#|//|[<>]|\\{(?!\\{))\\S.*");
    private static final Pattern QUOTE_OUTSIDE_BRACES = Pattern.compile("'(?![^{}]*}})");

    private RequestLines() {}

    /** JetBrains lets a URL break anywhere. Only after a separator is an indented line sure to be such a piece. */
    static boolean continues(CharSequence soFar, String line, Consumer<String> note) {
        if (NEXT_PIECE.matcher(line).matches()) {
            return true;
        }
        boolean joins = soFar.toString().matches(".*[?&=/]")
                && INDENTED_TEXT.matcher(line).matches();
        if (joins) {
            note.accept("an indented line continues its URL, as in JetBrains; httpyac sends it as the body.");
        }
        return joins;
    }

    static Request request(String method, String url, boolean isJetBrains, Consumer<String> note) {
        if (method.matches("(?i)get|post|put|patch|delete|head|options") && !method.matches("[A-Z]+")) {
            note.accept("its method is sent in capitals, as in VS Code; httpyac refuses the request.");
        }
        int mark = url.indexOf('?');
        if (mark < 0) {
            return Request.of(method, url);
        }
        String query = url.substring(mark + 1);
        if (query.isEmpty()) {
            note.accept("the ? that ends its URL is not sent.");
        }
        if (query.replaceAll("\\{\\{[^{}]*}}", "").matches(".*[{}|^`\\\\].*")) {
            note.accept("any of { } | ^ ` \\ in its query is sent percent-encoded; httpyac sends it bare.");
        }
        // VS Code's URL parser encodes an apostrophe in a query.
        return Request.of(
                method,
                isJetBrains
                        ? url
                        : url.substring(0, mark + 1)
                                + QUOTE_OUTSIDE_BRACES.matcher(query).replaceAll("%27"));
    }
}
