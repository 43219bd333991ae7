package dev.sello.cartero;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comment at the top of a file, which is its description. */
final class LeadingComment {
    private LeadingComment() {}

    static String read(String text) {
        return text.substring(0, end(text))
                .lines()
                .map(line -> line.substring(line.startsWith("# ") ? 2 : 1))
                .collect(Collectors.joining("\n"));
    }

    /** A comment cannot hold control characters, so those become spaces. */
    static String replace(String text, String description, String lineEnd) {
        Stream<String> lines = description.isEmpty() ? Stream.of() : Stream.of(description.split("\r\n|\r|\n", -1));
        return lines.map(line -> (line.isEmpty() ? "#" : "# ")
                                + line.replaceAll("[\\p{Cntrl}\\p{Cs}&&[^\t]]", " ")
                                + lineEnd)
                        .collect(Collectors.joining())
                + text.substring(end(text));
    }

    private static int end(String text) {
        int end = 0;
        while (text.startsWith("#", end)) {
            int lineEnd = text.indexOf('\n', end);
            end = lineEnd < 0 ? text.length() : lineEnd + 1;
        }
        return end;
    }
}
