package dev.sello.problem;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An error or warning. The message is the cause and the hint is the next step; neither may hold a secret.
 *
 * @param hint the next step in the terminal, in reports and on the socket
 * @param windowHint the next step in the window, which has no flags
 * @param subjects the names of the variables, headers, files or checks that it is about
 */
public record Problem(
        Kind kind,
        @Nullable Place place,
        String message,
        String hint,
        String windowHint,
        Reason reason,
        List<String> subjects) {
    /** Sets apart the problems that are treated differently from others of their kind. */
    public enum Reason {
        OTHER,
        UNDEFINED_VARIABLE,
        SKIPPED_LINE,
        EXPOSED_TO_GIT,
        MALFORMED_JSON
    }

    public Problem {
        subjects = List.copyOf(subjects);
    }

    public Problem(Kind kind, @Nullable Place place, String message, String hint) {
        this(kind, place, message, hint, hint, Reason.OTHER, List.of());
    }

    public Problem(Kind kind, String message, String hint) {
        this(kind, null, message, hint);
    }

    public Problem because(Reason why) {
        return new Problem(kind, place, message, hint, windowHint, why, subjects);
    }

    /** Gives the window a next step of its own. */
    public Problem inWindow(String step) {
        return new Problem(kind, place, message, hint, step, reason, subjects);
    }

    public Problem about(String name) {
        return about(List.of(name));
    }

    public Problem about(Collection<String> names) {
        return new Problem(kind, place, message, hint, windowHint, reason, List.copyOf(names));
    }

    /** Gives the problem a place unless it already has one. */
    public Problem orAt(Place fallback) {
        return place == null ? new Problem(kind, fallback, message, hint, windowHint, reason, subjects) : this;
    }

    public Problem mapText(UnaryOperator<String> change) {
        return new Problem(
                kind, place, change.apply(message), change.apply(hint), change.apply(windowHint), reason, subjects);
    }

    /** The {@code file:line:column: message} form that editors and CI logs link to. */
    public String located() {
        return place == null ? message : place + ": " + message;
    }

    /** Place, cause and next step on one line. */
    public String describe() {
        return hint.isEmpty() ? located() : located() + " " + hint;
    }

    public String describeInWindow() {
        return windowHint.isEmpty() ? located() : located() + " " + windowHint;
    }

    /** Leaves out the subjects, since redacting the text does not change them. */
    @Override
    public String toString() {
        return kind + ": " + describe();
    }
}
