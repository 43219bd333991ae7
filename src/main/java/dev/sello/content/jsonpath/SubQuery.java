package dev.sello.content.jsonpath;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path from the root or from a filter's current value. It may end in a function, such as {@code .length()}. */
record SubQuery(
        boolean relative, List<Segment> segments, @Nullable PathFunction function, List<Term.Value> arguments)
        implements Term {
    boolean isSingular() {
        return segmentsAreSingular() || takesAllMatches();
    }

    private boolean segmentsAreSingular() {
        return segments.stream().allMatch(Segment::isSingular);
    }

    /** Otherwise the function is applied to each match. */
    private boolean takesAllMatches() {
        return function != null
                && !segmentsAreSingular()
                && (function.aggregates() || segments.get(segments.size() - 1).filters());
    }

    List<JsonValue> select(JsonValue current, Evaluation evaluation) {
        List<JsonValue> found = List.of(relative ? current : evaluation.root());
        for (Segment segment : segments) {
            found = segment.select(found, evaluation);
        }
        if (function == null) {
            return found;
        }
        List<JsonValue> given = arguments.stream()
                .flatMap(argument -> argument.of(current, evaluation).stream())
                .toList();
        List<JsonValue> results = new ArrayList<>();
        for (JsonValue subject : takesAllMatches() ? List.of(JsonValue.ofList(found)) : found) {
            evaluation.patience().step();
            function.apply(subject, given).ifPresent(results::add);
        }
        return results;
    }

    Term.Value asValue() {
        boolean singular = isSingular();
        return (current, evaluation) -> new Matches(select(current, evaluation), singular).value();
    }
}
