package dev.sello.http;

import dev.sello.problem.Problem;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A finished exchange, whatever its status. The body has gone to the receiver.
 *
 * @param size the decoded size
 * @param cutShort why the body is incomplete, if it is
 */
public record Response(
        Head head,
        long wireSize,
        long size,
        Duration download,
        @Nullable Problem cutShort) {
    public Duration time() {
        return head.waiting().plus(download);
    }
}
