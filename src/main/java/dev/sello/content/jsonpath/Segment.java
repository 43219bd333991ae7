package dev.sello.content.jsonpath;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** One step of a path: its selectors, applied to each value and, after {@code ..}, to everything within it. */
record Segment(List<Selector> selectors, boolean descends) {
    private static final int MOST_MATCHES = 10_000_000;

    boolean isSingular() {
        return !descends
                && selectors.size() == 1
                && (selectors.get(0) instanceof Selector.Name || selectors.get(0) instanceof Selector.Index);
    }

    boolean filters() {
        return selectors.stream().anyMatch(Selector.Filter.class::isInstance);
    }

    List<JsonValue> select(List<JsonValue> parents, Evaluation evaluation) {
        List<JsonValue> found = new ArrayList<>();
        Deque<Iterator<JsonValue>> open = new ArrayDeque<>();
        open.push(parents.iterator());
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                continue;
            }
            JsonValue parent = open.element().next();
            for (Selector selector : selectors) {
                evaluation.patience().step();
                selector.select(parent, evaluation, found::add);
                if (found.size() > MOST_MATCHES) {
                    throw new Failure(
                            Kind.USAGE,
                            "The JSONPath has more matches than the limit of " + MOST_MATCHES + ".",
                            "Narrow it.");
                }
            }
            if (descends) {
                open.push(parent.children().iterator());
            }
        }
        return found;
    }
}
