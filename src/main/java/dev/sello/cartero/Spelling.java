package dev.sello.cartero;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Guesses which known key an unknown one was meant to be. */
final class Spelling {
    private static final int LONG_WORD = 6;
    private static final Map<String, String> SYNONYMS = Map.of(
            "auth", "authorization", "vars", "variables", "content", "body", "text", "body", "enabled", "active");

    private Spelling() {}

    static Optional<String> meant(String typed, Set<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .sorted()
                .filter(key ->
                        key.equals(SYNONYMS.get(lower)) || isWithin(lower, key, key.length() < LONG_WORD ? 1 : 2))
                .findFirst();
    }

    /** Whether that many letters added, dropped, changed or swapped turn one word into the other. */
    private static boolean isWithin(String a, String b, int edits) {
        int same = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        if (same < 0 || same == a.length() || same == b.length()) {
            return Math.abs(a.length() - b.length()) <= edits;
        }
        String restA = a.substring(same + 1);
        String restB = b.substring(same + 1);
        boolean swapped =
                restA.startsWith(b.substring(same, same + 1)) && restB.startsWith(a.substring(same, same + 1));
        return edits > 0
                && (isWithin(restA, restB, edits - 1)
                        || isWithin(restA, b.substring(same), edits - 1)
                        || isWithin(a.substring(same), restB, edits - 1)
                        || (swapped && isWithin(restA.substring(1), restB.substring(1), edits - 1)));
    }
}
