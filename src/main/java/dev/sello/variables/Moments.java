package dev.sello.variables;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as {@code .http} files ask for them: a format, then an offset such as {@code -1 d}. */
final class Moments {
    private static final Pattern ARGUMENTS = Pattern.compile("(iso8601|rfc1123|\"[^\"]+\"|'[^']+')\\s*(.*)");
    private static final Pattern OFFSET = Pattern.compile("([+-]?\\d+)\\s+(\\w+)");
    private static final Pattern TOKEN =
            Pattern.compile("\\[([^\\]]*)]|[Yy]{4}|[Yy]{2}|M{1,4}|DD?|d{2,4}|HH?|hh?|mm?|ss?|SSS|ZZ?|A");

    private Moments() {}

    static String text(ZonedDateTime now, String arguments, boolean local) {
        Matcher parts = matched(ARGUMENTS, arguments);
        String format = parts.group(1);
        ZonedDateTime moment = shifted(now, parts.group(2));
        String tokens =
                switch (format) {
                    case "iso8601" -> "YYYY-MM-DD[T]HH:mm:ss" + (local ? "Z" : ".SSS[Z]");
                    case "rfc1123" -> "ddd, DD MMM YYYY HH:mm:ss " + (local ? "ZZ" : "[GMT]");
                    default -> format.substring(1, format.length() - 1);
                };
        return TOKEN.matcher(tokens)
                .replaceAll(token -> Matcher.quoteReplacement(
                        token.group(1) != null
                                ? token.group(1)
                                : DateTimeFormatter.ofPattern(javaPattern(token.group()), Locale.US)
                                        .format(moment)));
    }

    static ZonedDateTime shifted(ZonedDateTime now, String offset) {
        if (offset.isEmpty()) {
            return now;
        }
        Matcher parts = matched(OFFSET, offset);
        return now.plus(
                Long.parseLong(parts.group(1)),
                switch (parts.group(2)) {
                    case "y" -> ChronoUnit.YEARS;
                    case "M" -> ChronoUnit.MONTHS;
                    case "w" -> ChronoUnit.WEEKS;
                    case "d" -> ChronoUnit.DAYS;
                    case "h" -> ChronoUnit.HOURS;
                    case "m" -> ChronoUnit.MINUTES;
                    case "s" -> ChronoUnit.SECONDS;
                    case "ms" -> ChronoUnit.MILLIS;
                    default -> throw new IllegalArgumentException("not a unit");
                });
    }

    /** The tokens are Day.js's, but yyyy and dd are common in such files and mean what they do in Java. */
    private static String javaPattern(String token) {
        return switch (token) {
            case "ddd", "dddd" -> token.replace('d', 'E');
            case "Z" -> "xxx";
            case "ZZ" -> "xx";
            case "A" -> "a";
            default -> token.replace('Y', 'y').replace('D', 'd');
        };
    }

    private static Matcher matched(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("not a format or an offset");
        }
        return matcher;
    }
}
