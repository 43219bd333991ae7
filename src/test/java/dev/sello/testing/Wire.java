package dev.sello.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request that arrived, reduced to what two clients can be expected to agree on. */
public record Wire(String line, Map<String, String> headers, String body) {
    private static final String THE_CLIENTS_OWN =
            "host|user-agent|accept-encoding|accept-language|connection|content-length|expect|sec-fetch-mode|postman-token|request-start-time";

    public static Wire of(RawServer.Arrived arrived) {
        Matcher boundary = Pattern.compile("boundary=(.+)").matcher(arrived.header("Content-Type"));
        UnaryOperator<String> same = text -> boundary.find(0) ? text.replace(boundary.group(1), "B") : text;
        Map<String, String> headers = new TreeMap<>();
        arrived.headerLines().stream()
                .map(line -> line.split(":", 2))
                .filter(pair -> !pair[0].matches("(?i)" + THE_CLIENTS_OWN))
                .forEach(pair -> headers.merge(
                        pair[0].toLowerCase(Locale.ROOT),
                        same.apply(pair[1].strip()),
                        (first, next) -> first + ", " + next));
        // Versions of curl differ in the letter case of the escapes they add to a query.
        String line = Pattern.compile("%\\p{XDigit}{2}")
                .matcher(arrived.line())
                .replaceAll(escape -> escape.group().toUpperCase(Locale.ROOT));
        return new Wire(line, headers, same.apply(new String(arrived.body(), ISO_8859_1)));
    }
}
