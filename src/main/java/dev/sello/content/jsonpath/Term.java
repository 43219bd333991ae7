package dev.sello.content.jsonpath;

import java.util.Optional;

/** A part of a filter. The three kinds are the types of RFC 9535, which decide where a part may stand. */
sealed interface Term permits Term.Value, Term.Condition, SubQuery {
    /** One value, or nothing. */
    @FunctionalInterface
    non-sealed interface Value extends Term {
        Optional<JsonValue> of(JsonValue current, Evaluation evaluation);
    }

    @FunctionalInterface
    non-sealed interface Condition extends Term {
        boolean holds(JsonValue current, Evaluation evaluation);
    }
}
