package dev.sello.platform.text;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Measures what a document's aliases stand for without expanding them, since a few lines can stand for billions. */
final class YamlAliases {
    /** Sizes are in characters, and each value counts as this many beyond its text. */
    private static final int VALUE_SIZE = 16;

    private static final long ALLOWANCE = 32L << 20;
    private static final int ALLOWANCE_PER_CHARACTER = 8;
    private static final long UNFINISHED = -1;

    private record Open(Optional<Anchor> anchor, long sizeBefore) {}

    private YamlAliases() {}

    static void requireModest(String text, LoadSettings settings, Place place) {
        if (text.indexOf('&') < 0 || text.indexOf('*') < 0) {
            return;
        }
        long left = ALLOWANCE + (long) ALLOWANCE_PER_CHARACTER * text.length();
        long size = 0;
        Map<Anchor, Long> sizes = new HashMap<>();
        Deque<Open> open = new ArrayDeque<>();
        for (Event event : new Parse(settings).parseString(text)) {
            if (event instanceof AliasEvent alias) {
                long copied = sizes.getOrDefault(alias.getAlias(), 0L);
                size += copied;
                left -= copied;
                if (copied == UNFINISHED || left < 0) {
                    throw new Failure(
                            Kind.FILE,
                            event.getStartMark()
                                    .map(mark -> place.at(mark.getLine() + 1, mark.getColumn() + 1))
                                    .orElse(place),
                            left < 0
                                    ? "The YAML's aliases expand to far more than the file holds."
                                    : "This YAML alias is inside the value that it stands for, which makes endless nesting.",
                            "Remove the aliases that repeat other aliases.");
                }
            } else if (event instanceof ScalarEvent scalar) {
                long own = (long) VALUE_SIZE + scalar.getValue().length();
                scalar.getAnchor().ifPresent(anchor -> sizes.put(anchor, own));
                size += own;
            } else if (event instanceof CollectionStartEvent start) {
                start.getAnchor().ifPresent(anchor -> sizes.put(anchor, UNFINISHED));
                open.push(new Open(start.getAnchor(), size));
                size += VALUE_SIZE;
            } else if (event instanceof CollectionEndEvent) {
                Open closed = open.pop();
                long whole = size - closed.sizeBefore();
                // An anchor that was defined again inside keeps that later meaning.
                closed.anchor().ifPresent(anchor -> sizes.replace(anchor, UNFINISHED, whole));
            }
        }
    }
}
