package dev.sello.ui.response;

import dev.sello.envcrypt.Unlocked;
import dev.sello.files.Spool;
import dev.sello.http.Cancellation;
import dev.sello.problem.Failure;
import dev.sello.run.DotenvState;
import dev.sello.run.Engine;
import dev.sello.run.Options;
import dev.sello.run.SendAttempt;
import dev.sello.run.Sent;
import dev.sello.run.Source;
import dev.sello.run.Surroundings;
import dev.sello.ui.kit.Lifetime;
import dev.sello.ui.kit.Services;
import dev.sello.ui.kit.Ticker;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One tab's current send. A new one replaces it and frees its body. */
public final class Sending {
    /** A body that arrives sooner than this is shown once, formatted, rather than flashing by unformatted. */
    private static final long LIVE_AFTER_MILLIS = 150;

    private final Services services;
    private final ObjectProperty<Outcome> outcome = new SimpleObjectProperty<>(new Outcome.Idle());
    private Cancellation current = new Cancellation();
    private Runnable release = () -> {};

    public Sending(Services services, Lifetime lifetime) {
        this.services = services;
        lifetime.onEnd(this::discard);
    }

    public ObservableValue<Outcome> outcome() {
        return outcome;
    }

    public void send(Source source, Options options) {
        long start = System.nanoTime();
        outcome.set(new Outcome.Waiting(start));
        discard();
        Cancellation cancellation = current;
        Spool spool = services.engine().spool();
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        // The history reads the body after it is shown, so it is closed only once that is over.
        release = () -> {
            var unused = over.thenRun(() -> services.background().run(spool::close));
        };
        Engine engine = services.engine();
        services.background()
                .run(
                        () -> {
                            Surroundings surroundings = engine.surroundings(source.folder(), options);
                            if (surroundings.dotenv() instanceof DotenvState.Loaded loaded) {
                                loaded.leftOpen()
                                        .forEach(file -> Platform.runLater(
                                                () -> services.toasts().problem(Unlocked.leftOpen(file))));
                            }
                            try {
                                Sent sent = engine.send(source, surroundings, options, cancellation, (head, stream) -> {
                                    Ticker.after(
                                            LIVE_AFTER_MILLIS,
                                            () -> report(
                                                    cancellation, new Outcome.Receiving(head, spool, stream, start)));
                                    stream.copyTo(spool);
                                });
                                Platform.runLater(() -> report(cancellation, new Outcome.Done(sent, spool)));
                                services.history()
                                        .record(options, new SendAttempt(source, surroundings, spool, sent, null));
                            } catch (Failure failure) {
                                Platform.runLater(() -> report(cancellation, new Outcome.Failed(failure.problems())));
                                services.history()
                                        .record(
                                                options,
                                                new SendAttempt(source, surroundings, spool, null, failure.problem()));
                            }
                            return true;
                        },
                        done -> over.complete(true),
                        problem -> {
                            over.complete(true);
                            report(cancellation, new Outcome.Failed(List.of(problem)));
                        });
    }

    private void report(Cancellation of, Outcome next) {
        if (of.equals(current) && outcome.get().isBusy()) {
            outcome.set(next);
        }
    }

    public void cancel() {
        current.cancel();
    }

    private void discard() {
        current.cancel();
        current = new Cancellation();
        release.run();
        release = () -> {};
    }
}
