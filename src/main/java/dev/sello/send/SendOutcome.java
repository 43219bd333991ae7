package dev.sello.send;

import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Problem;
import dev.sello.send.context.RequestContext;
import org.jspecify.annotations.Nullable;

/** One send as it came out: with what was sent, or else with a problem. The body may be closed soon after. */
public record SendOutcome(
        RequestSource source,
        RequestContext context,
        Bytes body,
        @Nullable CheckedResponse sent,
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
