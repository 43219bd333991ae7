package dev.sello.send;

import dev.sello.http.Cancellation;
import dev.sello.http.Receiver;
import dev.sello.http.body.ResponseBody;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/** Sends a request again until its checks pass, as often as its option {@code retry} allows. */
final class RetryStep {
    /** The server may be there next time. Any other failure would only come again. */
    private static final Set<Kind> PASSING = Set.of(Kind.REFUSED, Kind.CONNECTION, Kind.TIMEOUT);

    interface Try {
        CheckedResponse send(Call call, Receiver receiver) throws IOException;
    }

    private RetryStep() {}

    /** The receiver gets one body: that of the try that counts. */
    static CheckedResponse run(Call call, Receiver receiver, Spools spools, Try once) throws IOException {
        // A person who sends a WebSocket's messages must see its first connection.
        RequestOptions options = receiver.isInteractive() && SocketStep.applies(call.request())
                ? RequestOptions.NONE
                : call.request().options();
        for (int left = options.get(RequestOption.RETRY).map(Integer::valueOf).orElse(0); left > 0; left--) {
            call.steering().beginTry();
            // A timeout stops a cancellation for good, so each try has its own.
            Cancellation own = new Cancellation();
            call.cancellation().onStop(own::cancel);
            try (Spool held = spools.create()) {
                Optional<CheckedResponse> sent = attempt(call.stoppedBy(own), held, once)
                        .filter(response ->
                                response.passed() || call.cancellation().isStopped());
                if (sent.isPresent()) {
                    receiver.receive(
                            sent.get().response().head(),
                            ResponseBody.of(held, sent.get().response().cutShort()));
                    return sent.get();
                }
            }
            pause(
                    call.cancellation(),
                    options.get(RequestOption.RETRY_DELAY)
                            .map(Integer::valueOf)
                            .orElse(RequestOption.DEFAULT_RETRY_MILLIS));
        }
        call.steering().beginTry();
        return once.send(call, receiver);
    }

    private static Optional<CheckedResponse> attempt(Call call, Spool held, Try once) throws IOException {
        try {
            return Optional.of(once.send(call, (head, body) -> body.copyTo(held)));
        } catch (Failure failure) {
            if (!PASSING.contains(failure.problem().kind())) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    private static void pause(Cancellation cancellation, int millis) throws IOException {
        try {
            cancellation.await(new CompletableFuture<Boolean>().completeOnTimeout(true, millis, TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
            throw new IOException(e);
        }
    }
}
