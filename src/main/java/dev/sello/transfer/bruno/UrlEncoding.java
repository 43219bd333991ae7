package dev.sello.transfer.bruno;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Bruno's {@code encodeUrl}, which also encodes the punctuation that a URL may hold. */
final class UrlEncoding {
    private static final Pattern PARTS = Pattern.compile("(?s)((?:[^/?#]*://)?[^/?#]*)([^?]*)(.*)");
    private static final Pattern IN_PATH = Pattern.compile("\\{\\{[^{}]*}}|[:@,;=&+$#]");
    private static final Pattern IN_QUERY = Pattern.compile("\\{\\{[^{}]*}}|[:@,;=+$#/?%]");

    private UrlEncoding() {}

    /** Placeholders stay as they are. */
    static String encode(String url) {
        Matcher parts = PARTS.matcher(url);
        if (!parts.matches()) {
            return url;
        }
        String query = parts.group(3).isEmpty()
                ? ""
                : Stream.of(parts.group(3).substring(1).split("&", -1))
                        .map(pair -> Stream.of(pair.split("=", 2))
                                .map(half -> encode(half, IN_QUERY))
                                .collect(Collectors.joining("=")))
                        .collect(Collectors.joining("&", "?", ""));
        return parts.group(1) + encode(parts.group(2), IN_PATH) + query;
    }

    private static String encode(String text, Pattern punctuation) {
        return punctuation
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().length() > 1
                                ? found.group()
                                : "%%%02X".formatted((int) found.group().charAt(0))));
    }
}
