package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.styled;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Kind;
import dev.sello.request.Request;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.history.EarlierResponses;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Rehearsal;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.request.RequestActions;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.request.RequestPane;
import dev.sello.ui.request.UrlScheme;
import dev.sello.ui.scripts.ConsoleLog;
import dev.sello.ui.scripts.ConsoleView;
import dev.sello.ui.scripts.ScriptLine;
import dev.sello.ui.services.Services;
import dev.sello.ui.settings.KeyBindings;
import dev.sello.ui.stream.Timeline;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Whatever a send has come to: nothing yet, a wait, a response or a failure. */
public final class ResponsePane extends StackPane {
    private final RequestForm form;
    private final Services services;
    private final TabSend sending;
    private final RequestActions actions;
    private final Runnable send;
    private final Consumer<ScriptLine> showScript;
    private final Lazy<ConsoleView> console;
    private final Lazy<ResponseView> response;
    private final StackPane page = new StackPane();
    private final Label waited = label("", "muted");
    private final Ticker ticker = new Ticker(100, this::tick);
    private boolean viewIsReady;
    private boolean rehearsed;

    public ResponsePane(
            RequestForm form,
            TabSend sending,
            RequestActions actions,
            Runnable send,
            Consumer<ScriptLine> showScript,
            Services services,
            Lifetime lifetime) {
        this.form = form;
        this.services = services;
        this.sending = sending;
        this.actions = actions;
        this.send = send;
        this.showScript = showScript;
        console = new Lazy<>(() -> new ConsoleView(services, lifetime));
        response = new Lazy<>(() -> {
            ResponseView view = new ResponseView(form, actions::open, services, lifetime);
            view.setVisible(false);
            Ticker.after(1, () -> {
                getChildren().add(view);
                Ticker.after(1, () -> {
                    viewIsReady = true;
                    display(sending.outcome().getValue());
                });
            });
            return view;
        });
        getChildren().add(page);
        getStyleClass().add("response");
        setMinSize(0, 0);
        sending.outcome().subscribe(this::display);
        UrlScheme.watch(form, webSocket -> {
            renewInvitation();
            if (webSocket) {
                rehearseTimeline();
            }
        });
        lifetime.onEnd(services.preferences().of(Setting.KEYS).subscribe(this::renewInvitation)::unsubscribe);
        lifetime.onEnd(ticker::stop);
    }

    private void display(SendState outcome) {
        if (outcome.isBusy()) {
            ticker.start();
        } else {
            ticker.stop();
        }
        if (hasResponse() && !viewIsReady) {
            // Building, styling and filling take a frame each. Done any sooner, they would slow the exchange that is
            // being timed.

            response.get();
        } else if (outcome instanceof SendState.Receiving receiving) {
            response.get().display(receiving, sending.messages());
            showResponse();
        } else if (outcome instanceof SendState.Connected connected) {
            response.get().display(connected, sending.messages());
            showResponse();
        } else if (outcome instanceof SendState.Done done) {
            response.get().display(done, sending.console(), sending.messages());
            showResponse();
        } else if (outcome instanceof SendState.Failed failed) {
            showPage(withConsole(failure(failed)));
        } else if (outcome instanceof SendState.Idle) {
            showPage(invitation());
        } else {
            response.ifBuilt(view -> view.body().release());
        }
    }

    /** A flood can begin with the handshake, so what will show it is built beforehand. */
    private void rehearseTimeline() {
        if (!rehearsed) {
            rehearsed = true;
            Rehearsal rehearsal = new Rehearsal(this);
            Timeline.rehearse(rehearsal, services);
            rehearsal.then(response::get);
            rehearsal.perform();
        }
    }

    private Node invitation() {
        String keys = new KeyBindings(services.preferences()).keysToSend();
        boolean connects = RequestPane.hasMessages(form);
        if (keys.isEmpty()) {
            keys = connects ? "Connect" : "Send";
        }
        return connects
                ? Notices.empty(
                        Feather.ZAP,
                        "Not connected",
                        "Press " + keys + " to connect, and again to send the selected message.")
                : Notices.empty(
                        Feather.SEND,
                        "No response yet",
                        "Press " + keys + " to send the request.",
                        new EarlierResponses(form::file, services).offerOfLast());
    }

    private void renewInvitation() {
        if (sending.outcome().getValue() instanceof SendState.Idle) {
            showPage(invitation());
        }
    }

    private Node failure(SendState.Failed failed) {
        NeedOffers offers = new NeedOffers(form, sending, actions, send);
        offers.search(failed.problems().get(0), services);
        Stream<Node> toScript = failed.script().stream()
                .map(line -> button(Feather.CODE, "Go to the line", () -> showScript.accept(line)));
        return new VBox(
                offers,
                Notices.problems(
                        failed.problems(),
                        Stream.concat(
                                        toScript,
                                        Stream.of(remedies(
                                                failed.problems().get(0).kind())))
                                .toArray(Node[]::new)));
    }

    private Node withConsole(Node failure) {
        ConsoleLog log = sending.console();
        if (log.count() == 0) {
            return failure;
        }
        Sections sections = new Sections();
        sections.add("Problem", () -> failure);
        sections.add("Console", () -> {
            console.get().display(log);
            return console.get();
        });
        sections.badge("Console", Long.toString(log.count()), log.hasErrors());
        sections.select("Problem");
        return sections;
    }

    private void showResponse() {
        page.getChildren().clear();
        response.get().setVisible(true);
    }

    private void showPage(Node content) {
        page.getChildren().setAll(content);
        response.ifBuilt(view -> view.setVisible(false));
    }

    /** The waiting page comes with the first tick, so that a quick answer does not make the pane flash. */
    private void tick() {
        SendState outcome = sending.outcome().getValue();
        if (outcome instanceof SendState.Receiving receiving && viewIsReady) {
            response.get().showProgress(receiving);
        } else if (outcome instanceof SendState.Connected connected && viewIsReady) {
            response.get().showProgress(connected);
        } else if (outcome instanceof SendState.Waiting waiting) {
            waited.setText(String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - waiting.startNanos()) / 1e9));
            if (!page.getChildren().contains(waited.getParent())) {
                showPage(column(
                        "empty",
                        styled(new StackPane(icon(Feather.CLOCK)), "emblem"),
                        label(UrlScheme.isWebSocket(form) ? "Connecting" : "Waiting for the response", "headline"),
                        waited,
                        button("Cancel", sending::cancel)));
            }
        }
    }

    private Node[] remedies(Kind kind) {
        String page =
                switch (kind) {
                    case DOTENV_OFF, CERTIFICATE, TLS -> "Security";
                    case TIMEOUT, PROXY, REDIRECT, NETWORK_SETTING -> "Network";
                    default -> "";
                };
        Button again = button(Feather.REFRESH_CW, UrlScheme.isWebSocket(form) ? "Connect again" : "Send again", send);
        return page.isEmpty()
                ? new Node[] {again}
                : new Node[] {again, button(page + " settings", () -> actions.openSettings(page))};
    }

    public boolean hasResponse() {
        return sending.outcome().getValue() instanceof SendState.Done
                || sending.outcome().getValue() instanceof SendState.Receiving
                || sending.outcome().getValue() instanceof SendState.Connected;
    }

    public void openFind() {
        if (hasResponse()) {
            response.get().openFind();
        }
    }

    public void saveBody() {
        if (hasResponse()) {
            response.get().save();
        }
    }

    public static void rehearse(Rehearsal rehearsal, Services services) {
        Bytes body = Bytes.of("{\"a\":[1,true,\"b\"]}".getBytes(UTF_8));
        rehearsal.add(
                lifetime -> new ResponseView(
                        new RequestForm(Request.of("GET", ""), Optional::empty), file -> {}, services, lifetime),
                view -> view.body().display("application/json", body, false),
                view -> view.body().display("application/json", body, true));
    }
}
