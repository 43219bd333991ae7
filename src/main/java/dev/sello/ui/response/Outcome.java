package dev.sello.ui.response;

import dev.sello.files.Bytes;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.http.ResponseBody;
import dev.sello.problem.Problem;
import dev.sello.run.Sent;
import java.util.List;

/** Where a send stands. */
public sealed interface Outcome {
    /** Nothing has been sent. */
    record Idle() implements Outcome {}

    /** No headers have come yet. */
    record Waiting(long startNanos) implements Outcome {}

    /** The body is arriving. */
    record Receiving(Head head, Bytes body, ResponseBody progress, long startNanos) implements Outcome {}

    /** The body has ended, complete or not. */
    record Done(Sent sent, Bytes body) implements Outcome {
        public Response response() {
            return sent.response();
        }
    }

    /** There is no response. */
    record Failed(List<Problem> problems) implements Outcome {}

    default boolean isBusy() {
        return this instanceof Waiting || this instanceof Receiving;
    }
}
