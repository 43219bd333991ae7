package dev.sello.ui.response;

import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.http.body.ResponseBody;
import dev.sello.http.stream.LiveSocket;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Problem;
import dev.sello.send.CheckedResponse;
import dev.sello.ui.scripts.ScriptLine;
import java.util.List;
import java.util.Optional;

/** Where a send stands. */
public sealed interface SendState {
    /** Nothing has been sent. */
    record Idle() implements SendState {}

    /** No headers have come yet. */
    record Waiting(long startNanos) implements SendState {}

    /** The body is arriving. */
    record Receiving(Head head, Bytes body, ResponseBody progress, long startNanos) implements SendState {}

    /** A WebSocket is open. */
    record Connected(Head head, LiveSocket socket, long startNanos) implements SendState {}

    /** The body has ended, complete or not. */
    record Done(CheckedResponse sent, Bytes body) implements SendState {
        public Response response() {
            return sent.response();
        }
    }

    /** There is no response. */
    record Failed(List<Problem> problems, Optional<ScriptLine> script) implements SendState {}

    default boolean isBusy() {
        return this instanceof Waiting || this instanceof Receiving || this instanceof Connected;
    }

    default Optional<LiveSocket> openSocket() {
        return this instanceof Connected connected ? Optional.of(connected.socket()) : Optional.empty();
    }
}
