package dev.sello.ui.response;

import dev.sello.files.Spool;
import dev.sello.http.Cancellation;
import dev.sello.problem.Failure;
import dev.sello.run.Engine;
import dev.sello.run.Options;
import dev.sello.run.Source;
import dev.sello.ui.kit.Lifetime;
import dev.sello.ui.kit.Services;
import dev.sello.ui.kit.Ticker;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One tab's current send. A new one replaces it and frees its body. */
public final class Sending {
    /** A body that arrives sooner than this is shown once, formatted, rather than flashing by unformatted. */
    private static final long LIVE_AFTER_MILLIS = 150;

    private final Services services;
    private final ObjectProperty<Outcome> outcome = new SimpleObjectProperty<>(new Outcome.Idle());
    private Cancellation current = new Cancellation();
    private @Nullable Spool body;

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
        Spool spool = new Spool(services.folders().cache());
        body = spool;
        Engine engine = services.engine();
        services.background()
                .run(
                        () -> {
                            try {
                                return new Outcome.Done(
                                        engine.send(
                                                source,
                                                engine.surroundings(source.folder(), options),
                                                options,
                                                cancellation,
                                                (head, stream) -> {
                                                    Ticker.after(
                                                            LIVE_AFTER_MILLIS,
                                                            () -> report(
                                                                    cancellation,
                                                                    new Outcome.Receiving(head, spool, stream, start)));
                                                    stream.copyTo(spool);
                                                }),
                                        spool);
                            } catch (Failure failure) {
                                return new Outcome.Failed(failure.problems());
                            }
                        },
                        (Outcome result) -> report(cancellation, result),
                        problem -> report(cancellation, new Outcome.Failed(List.of(problem))));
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
        Spool old = body;
        body = null;
        if (old != null) {
            services.background().run(old::close);
        }
    }
}
