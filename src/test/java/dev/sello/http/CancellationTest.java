package dev.sello.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellationTest {
    private final Cancellation cancellation = new Cancellation();
    private final List<String> events = new CopyOnWriteArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWaiterGoesOnOnlyAfterTheActions(boolean workIsDone) {
        CompletableFuture<Boolean> acting = new CompletableFuture<>();
        CompletableFuture<Boolean> wentOn = new CompletableFuture<>();
        cancellation.onStop(() -> {
            acting.complete(true);
            // A slow action: it gives the waiter every chance to overtake it.
            wentOn.completeOnTimeout(false, 200, TimeUnit.MILLISECONDS).join();
            events.add("action");
        });
        new Thread(cancellation::cancel).start();
        acting.join();

        assertThatThrownBy(() -> cancellation.await(
                        workIsDone ? CompletableFuture.completedFuture(1) : new CompletableFuture<>()))
                .isInstanceOf(Failure.class);
        events.add("waiter");
        wentOn.complete(true);
        assertThat(events).containsExactly("action", "waiter");
    }

    @Test
    void theFirstReasonCountsAndEachActionRunsOnce() {
        Problem timeout = new Problem(Kind.TIMEOUT, "Too late.", "");
        cancellation.onStop(() -> events.add("before"));
        cancellation.stop(timeout);
        cancellation.cancel();
        cancellation.onStop(() -> events.add("after"));

        assertThat(cancellation.reason()).contains(timeout);
        assertThat(events).containsExactly("before", "after");
    }
}
