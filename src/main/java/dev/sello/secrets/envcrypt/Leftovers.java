package dev.sello.secrets.envcrypt;

import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.dotenv.EnvValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what an edit has left readable in a file that was unlocked: only entries can be encrypted again. */
final class Leftovers {
    /** A shorter value may be in a comment by chance. */
    private static final int TELLING_LENGTH = 6;

    private Leftovers() {}

    /** Whether the line of one of these keys can no longer be read, as after a slip with a quote. */
    static boolean hasBrokenEntry(EnvDocument document, Set<String> keys) {
        return document.lines().stream().anyMatch(line -> isBrokenEntry(line, keys));
    }

    private static boolean isBrokenEntry(EnvLine line, Set<String> keys) {
        return line instanceof EnvLine.Other
                && keys.contains(line.raw().replaceFirst("(?s)^\\s*(?:export\\s+)?([\\w.-]*).*", "$1"));
    }

    /** The map has each key that was encrypted, with its plain right-hand side. */
    static List<Problem> in(EnvDocument document, Map<String, String> rightSides) {
        List<String> values = rightSides.values().stream()
                .flatMap(side ->
                        EnvQuoting.parse(side).map(EnvValue::text).orElse(side).lines())
                .filter(value -> value.length() >= TELLING_LENGTH)
                .toList();
        List<Problem> found = new ArrayList<>();
        int number = 1;
        for (EnvLine line : document.lines()) {
            boolean broken = isBrokenEntry(line, rightSides.keySet());
            if (broken || (line instanceof EnvLine.Other && values.stream().anyMatch(line.raw()::contains))) {
                found.add(new Problem(
                        Kind.FILE,
                        document.place().at(number, 0),
                        broken
                                ? "This line cannot be read, so its value is still in clear."
                                : "This line is not KEY=value, and holds a secret in clear.",
                        broken ? "Correct it, then run sello env lock " + document.path() + "." : "Remove it."));
            }
            number += (int) line.raw().lines().count();
        }
        return found;
    }
}
