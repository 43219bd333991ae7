package dev.sello.transfer.batch;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What did not carry over, grouped by its text. */
final class Notes {
    private static final int EXAMPLES = 3;
    private final Map<String, Set<String>> places = new LinkedHashMap<>();

    void add(String where, String text) {
        places.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(where);
    }

    /** One line for each kind. */
    List<String> summary() {
        return places.entrySet().stream()
                .map(kind -> where(kind.getValue()) + ": " + kind.getKey())
                .toList();
    }

    private static String where(Set<String> places) {
        String examples = places.stream().limit(EXAMPLES).collect(Collectors.joining(", "));
        return places.size() > EXAMPLES ? places.size() + " places, such as " + examples : examples;
    }
}
