package dev.sello.content.jsonpath;

import java.util.List;
import java.util.Optional;

/** What a path found, in order. A singular path is one that can match once at most. */
public record Matches(List<JsonValue> all, boolean singular) {
    /** The match of a singular path, if any; of any other path the list of its matches, which may be empty. */
    public Optional<JsonValue> value() {
        return singular ? all.stream().findFirst() : Optional.of(JsonValue.ofList(all));
    }

    /** A single match as itself, and several as a list. */
    public Optional<JsonValue> unwrapped() {
        return all.size() > 1 ? value() : all.stream().findFirst();
    }

    /** Whether the value is the expected one. A single match also equals its own value. */
    public boolean sameAs(JsonValue expected) {
        return (all.size() == 1 && all.get(0).sameAs(expected))
                || (!singular && JsonValue.ofList(all).sameAs(expected));
    }
}
