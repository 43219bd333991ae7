package dev.sello.ui.response;

import dev.sello.http.Cancellation;
import dev.sello.http.stream.LiveSocket;
import dev.sello.http.stream.MessageLog;
import dev.sello.platform.bytes.Spool;
import dev.sello.problem.Failure;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.send.Call;
import dev.sello.send.CheckedResponse;
import dev.sello.send.RequestSource;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.DotenvState;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.scripts.AskingPolicy;
import dev.sello.ui.scripts.ConsoleLog;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One tab's current send. A new one replaces it and frees its body. */
public final class TabSend {

    private final Services services;
    private final ObjectProperty<SendState> outcome = new SimpleObjectProperty<>(new SendState.Idle());
    private Cancellation current = new Cancellation();
    private Runnable release = () -> {};
    private List<String> neededOnce = List.of();
    private ConsoleLog console = new ConsoleLog();
    private @Nullable TabReceiver received;

    public TabSend(Services services, Lifetime lifetime) {
        this.services = services;
        lifetime.onEnd(this::discard);
    }

    public ObservableValue<SendState> outcome() {
        return outcome;
    }

    /** What the scripts of the current send have printed. */
    ConsoleLog console() {
        return console;
    }

    /** The messages of the current send, if it is a WebSocket or an event stream. */
    Optional<MessageLog> messages() {
        return Optional.ofNullable(received).flatMap(TabReceiver::messages);
    }

    /** Has the next send, and only that, use these in place of the request's needs. */
    void needOnce(List<String> needs) {
        neededOnce = needs;
    }

    public void send(RequestSource source, SendSettings options, ScriptTrust trust) {
        Request request = source.request();
        List<String> needs = neededOnce;
        neededOnce = List.of();
        start(
                needs.isEmpty()
                        ? source
                        : new RequestSource(
                                request.withOptions(request.options().with(RequestOption.NEEDS, needs)),
                                source.file(),
                                source.document(),
                                source.folder()),
                options,
                trust);
    }

    private void start(RequestSource source, SendSettings options, ScriptTrust trust) {
        long start = System.nanoTime();
        outcome.set(new SendState.Waiting(start));
        discard();
        Cancellation cancellation = current;
        AskingPolicy scripts = new AskingPolicy(trust, source.folder(), options, cancellation, services);
        console = scripts.console();
        TabReceiver receiver = new TabReceiver(services.spools(), start, state -> report(cancellation, state));
        received = receiver;
        Spool spool = receiver.body();
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        // The history reads the body after it is shown, so it is closed only once that is over.
        release = () -> {
            var unused = over.thenRun(() -> services.background().run(receiver::close));
        };

        services.background()
                .run(
                        () -> {
                            RequestContext context = services.contexts().load(source.folder(), source.file(), options);
                            if (context.dotenv() instanceof DotenvState.Loaded loaded) {
                                loaded.leftOpen()
                                        .forEach(file -> Platform.runLater(
                                                () -> services.toasts().problem(Unlocked.leftOpen(file))));
                            }
                            try {
                                CheckedResponse sent = services.sender()
                                        .send(
                                                new Call(source, context, options.withScripts(scripts), cancellation),
                                                receiver);
                                Platform.runLater(() -> report(cancellation, new SendState.Done(sent, spool)));
                                services.history().record(options, new SendOutcome(source, context, spool, sent, null));
                            } catch (Failure failure) {
                                SendState failed =
                                        new SendState.Failed(failure.problems(), scripts.lineOf(failure.problem()));
                                Platform.runLater(() -> report(cancellation, failed));
                                services.history()
                                        .record(
                                                options,
                                                new SendOutcome(source, context, spool, null, failure.problem()));
                            }
                            return true;
                        },
                        done -> over.complete(true),
                        problem -> {
                            over.complete(true);
                            report(cancellation, new SendState.Failed(List.of(problem), Optional.empty()));
                        });
    }

    private void report(Cancellation of, SendState next) {
        if (of.equals(current) && outcome.get().isBusy()) {
            outcome.set(next);
        }
    }

    /** Closing an open WebSocket is its ordinary end, and no cancellation. */
    public void cancel() {
        outcome.get().openSocket().ifPresentOrElse(LiveSocket::close, current::cancel);
    }

    private void discard() {
        current.cancel();

        received = null;
        current = new Cancellation();
        release.run();
        release = () -> {};
    }
}
