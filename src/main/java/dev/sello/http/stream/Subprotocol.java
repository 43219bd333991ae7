package dev.sello.http.stream;

import dev.sello.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules by which Sello itself answers a server, so that only what the messages carry counts as received. */
@FunctionalInterface
public interface Subprotocol {
    /** A message is held in memory to be read. */
    int MOST_MEBIBYTES = 64;

    /** What one message of the server calls for. */
    record Reaction(
            List<Outgoing> replies,
            List<String> payloads,
            boolean ends,
            @Nullable Problem problem) {}

    Reaction take(byte[] message);
}
