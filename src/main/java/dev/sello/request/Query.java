package dev.sello.request;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Converts between a URL's query, which is wire form, and table rows, which are plain values. */
public final class Query {
    private Query() {}

    public static List<Field> rows(String url) {
        return pairs(url).stream().map(Query::decode).toList();
    }

    /** Puts the rows into the URL. A name or value that has not changed keeps its spelling. */
    public static String withRows(String url, List<Field> rows) {
        List<String> old = pairs(url);
        List<Field> plain =
                rows.stream().map(row -> Field.of(row.name(), row.value())).toList();
        if (plain.equals(rows(url))) {
            return url;
        }
        Map<Field, Deque<String>> spellings = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        Map<String, String> values = new HashMap<>();
        for (String pair : old) {
            Field row = decode(pair);
            spellings.computeIfAbsent(row, key -> new ArrayDeque<>()).add(pair);
            names.putIfAbsent(row.name(), rawName(pair));
            values.putIfAbsent(row.value(), rawValue(pair));
        }
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (Field row : plain) {
            Deque<String> known = spellings.get(row);
            query.add(
                    known != null && !known.isEmpty()
                            ? known.remove()
                            : names.computeIfAbsent(row.name(), Query::encode) + "="
                                    + values.computeIfAbsent(row.value(), Query::encode));
        }
        int end = endOfQuery(url);
        return url.substring(0, startOfQuery(url, end)) + query + url.substring(end);
    }

    /** Replaces the raw value of each parameter with one of these names. */
    public static String mapValues(String url, Collection<String> names, UnaryOperator<String> change) {
        int end = endOfQuery(url);
        int start = startOfQuery(url, end);
        if (names.isEmpty() || start == end) {
            return url;
        }
        return Arrays.stream(url.substring(start + 1, end).split("&", -1))
                .map(pair -> pair.contains("=") && names.contains(decode(pair).name())
                        ? rawName(pair) + "=" + change.apply(rawValue(pair))
                        : pair)
                .collect(joining("&", url.substring(0, start + 1), url.substring(end)));
    }

    private static List<String> pairs(String url) {
        int end = endOfQuery(url);
        int start = startOfQuery(url, end);
        if (start == end) {
            return List.of();
        }
        return Arrays.stream(url.substring(start + 1, end).split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .toList();
    }

    private static int endOfQuery(String url) {
        int fragment = url.indexOf('#');
        return fragment < 0 ? url.stripTrailing().length() : fragment;
    }

    private static int startOfQuery(String url, int end) {
        int mark = url.indexOf('?');
        return mark < 0 || mark > end ? end : mark;
    }

    private static String rawName(String pair) {
        int equals = pair.indexOf('=');
        return equals < 0 ? pair : pair.substring(0, equals);
    }

    private static String rawValue(String pair) {
        int equals = pair.indexOf('=');
        return equals < 0 ? "" : pair.substring(equals + 1);
    }

    private static Field decode(String pair) {
        return Field.of(Percent.decodeForm(rawName(pair)), Percent.decodeForm(rawValue(pair)));
    }

    private static String encode(String plain) {
        return Placeholder.mapText(plain, Percent::cell);
    }
}
