package dev.sello.run;

import dev.sello.files.Bytes;
import dev.sello.problem.Problem;
import org.jspecify.annotations.Nullable;

/** One send as it came out: with what was sent, or else with a problem. The body may be closed soon after. */
public record SendAttempt(
        Source source,
        Surroundings surroundings,
        Bytes body,
        @Nullable Sent sent,
        @Nullable Problem problem) {
    /** False when it was refused before anything went out. */
    public boolean reachedTheNetwork() {
        return problem == null || problem.kind().duringExchange();
    }

    @Override
    public String toString() {
        return "SendAttempt";
    }
}
