package dev.sello.http;

import dev.sello.http.message.Prepared;
import java.util.List;
import java.util.Optional;

/** Answers a server that asks for credentials with a 401. */
@FunctionalInterface
public interface Challenges {
    Challenges UNANSWERED = (request, offered, again) -> Optional.empty();

    /**
     * The request to send next, or empty to let the 401 stand.
     *
     * @param offered the values of {@code WWW-Authenticate}
     * @param again whether this 401 is the reply to an answer
     */
    Optional<Prepared> answer(Prepared request, List<String> offered, boolean again);
}
