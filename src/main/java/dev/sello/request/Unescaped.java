package dev.sello.request;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text with one layer of escapes undone, which knows where each of its characters stood in the original. */
final class Unescaped {
    /** JSON in JSON in a URL in a URL is as deep as real servers go. */
    private static final int MOST_LAYERS = 4;

    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    private final String text;
    /** One more than there are characters, for the end. Null for the original itself. */
    private final int @Nullable [] starts;

    /** The ways in which servers escape what they repeat. */
    private enum Escape {
        BACKSLASH('\\', "\\\\(?:u\\p{XDigit}{4}|x\\p{XDigit}{2}|[\"'\\\\/bfnrt])"),
        PERCENT('%', "(?i)%[0-7]\\p{XDigit}|%[c-f]\\p{XDigit}(?:%[89ab]\\p{XDigit}){1,3}"),
        ENTITY('&', "&(?:amp|lt|gt|quot|apos|#[0-9]{1,6}|#[xX]\\p{XDigit}{1,5});");

        private final char sign;
        private final Pattern pattern;

        Escape(char sign, String pattern) {
            this.sign = sign;
            this.pattern = Pattern.compile(pattern);
        }

        String decode(String escape) {
            return switch (this) {
                case PERCENT -> Percent.decode(escape);
                case ENTITY -> entity(escape.substring(1, escape.length() - 1));
                case BACKSLASH ->
                    escape.length() > 2
                            ? Character.toString(Integer.parseInt(escape.substring(2), 16))
                            : escape.equals("\\/") ? "/" : escape.translateEscapes();
            };
        }

        private static String entity(String name) {
            return name.startsWith("#")
                    ? Character.toString(
                            name.matches("#[xX].*")
                                    ? Integer.parseInt(name.substring(2), 16)
                                    : Integer.parseInt(name.substring(1)))
                    : requireNonNull(ENTITIES.get(name));
        }
    }

    private Unescaped(String text, int @Nullable [] starts) {
        this.text = text;
        this.starts = starts;
    }

    /** The text itself, and every other that undoing its escapes in some order gives. */
    static List<Unescaped> readingsOf(String original) {
        List<Unescaped> readings = new ArrayList<>(List.of(new Unescaped(original, null)));
        Set<String> seen = new HashSet<>(Set.of(original));
        int from = 0;
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            for (int end = readings.size(); from < end; from++) {
                for (Escape escape : Escape.values()) {
                    Unescaped next = readings.get(from).without(escape);
                    if (seen.add(next.text)) {
                        readings.add(next);
                    }
                }
            }
        }
        return readings;
    }

    private Unescaped without(Escape escape) {
        if (text.indexOf(escape.sign) < 0) {
            return this;
        }
        StringBuilder out = new StringBuilder(text.length());
        int[] places = new int[text.length() + 1];
        Matcher match = escape.pattern.matcher(text);
        int at = 0;
        while (at < text.length()) {
            int before = out.length();
            boolean escaped = text.charAt(at) == escape.sign
                    && match.region(at, text.length()).lookingAt();
            if (escaped) {
                out.append(escape.decode(match.group()));
            } else {
                out.append(text.charAt(at));
            }
            Arrays.fill(places, before, out.length(), originalIndex(at));
            at = escaped ? match.end() : at + 1;
        }
        places[out.length()] = originalIndex(text.length());
        return new Unescaped(out.toString(), places);
    }

    String text() {
        return text;
    }

    int originalIndex(int index) {
        return starts == null ? index : starts[index];
    }
}
