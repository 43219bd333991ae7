package dev.sello.problem;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An error or warning. The message is the cause and the hint is the next step; neither may hold a secret. */
public record Problem(Kind kind, @Nullable Place place, String message, String hint) {
    public Problem(Kind kind, String message, String hint) {
        this(kind, null, message, hint);
    }

    /** Gives the problem a place unless it already has one. */
    public Problem orAt(Place fallback) {
        return place == null ? new Problem(kind, fallback, message, hint) : this;
    }

    public Problem mapText(UnaryOperator<String> change) {
        return new Problem(kind, place, change.apply(message), change.apply(hint));
    }

    /** The {@code file:line:column: message} form that editors and CI logs link to. */
    public String located() {
        return place == null ? message : place + ": " + message;
    }

    /** Place, cause and next step on one line. */
    public String describe() {
        return hint.isEmpty() ? located() : located() + " " + hint;
    }
}
