package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.checks.CheckResult;
import dev.sello.content.Units;
import dev.sello.http.Head;
import dev.sello.http.Hop;
import dev.sello.http.Response;
import dev.sello.http.StatusNames;
import dev.sello.http.stream.MessageLog;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.history.EarlierResponses;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Pairs;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.request.CheckOffers;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.scripts.ConsoleLog;
import dev.sello.ui.scripts.ConsoleView;
import dev.sello.ui.services.Services;
import dev.sello.ui.stream.Timeline;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A response in its tabs. */
final class ResponseView extends VBox {
    private final Summary summary;
    private final Sections sections = grow(new Sections());
    private final SentFirstView sentFirst;
    private final BodyView body;
    private final Lazy<SentView> sent;
    private final Pairs headers = new Pairs();
    private final Pairs details = new Pairs();
    private final VBox redirects = column("page");
    private final CheckList checks = new CheckList();
    private final CheckOffers offers;
    private final Lazy<CookiesView> cookies;
    private final Lazy<ConsoleView> console;
    private final Lazy<BodyView> message;
    private final Lazy<Timeline> timeline;
    private Optional<MessageLog> messages = Optional.empty();
    private boolean connected;
    private ConsoleLog printed = new ConsoleLog();
    private List<CheckResult> results = List.of();
    private @Nullable Head head;
    private @Nullable Response response;

    ResponseView(RequestForm form, Consumer<Path> open, Services services, Lifetime lifetime) {
        sentFirst = new SentFirstView(open);
        offers = new CheckOffers(form, services);
        summary = new Summary(offers::forStatus, new EarlierResponses(form::file, services), services.sheets());
        cookies = new Lazy<>(() -> new CookiesView(form.context(), services, lifetime));
        body = new BodyView(services, lifetime);
        console = new Lazy<>(() -> new ConsoleView(services, lifetime));
        sent = new Lazy<>(() -> new SentView(services, lifetime));
        message = new Lazy<>(() -> new BodyView(services, lifetime));
        timeline = new Lazy<>(() -> new Timeline(
                bytes -> {
                    message.get().displayMessage(bytes);
                    return message.get();
                },
                services,
                lifetime));
        sections.add("Body", () -> body);
        sections.add("Timeline", timeline::get);
        sections.add("Raw", () -> body);
        sections.add("As JSON", () -> body);
        sections.add("Headers", () -> scrolling(column("page", headers, styled(details, "grouped"))));
        sections.add("Cookies", cookies::get);
        sections.add("Sent", sent::get);
        sections.add("Checks", () -> scrolling(column("page", checks)));
        body.offer(offers);
        sections.add("Console", console::get);
        sections.add("Redirects", () -> scrolling(redirects));
        sections.select("Body");
        sections.selected().subscribe((before, now) -> fillSection());
        getChildren().addAll(summary, sentFirst, sections);
    }

    void display(SendState.Receiving receiving, Optional<MessageLog> log) {
        begin(receiving.head(), log, false);
        showProgress(receiving);
        body.display(receiving.head().contentType(), receiving.body(), false);
    }

    void display(SendState.Connected open, Optional<MessageLog> log) {
        begin(open.head(), log, true);
        showProgress(open);
    }

    private void begin(Head newHead, Optional<MessageLog> log, boolean isConnected) {
        sentFirst.display(List.of());
        printed = new ConsoleLog();
        results = List.of();
        connected = isConnected;
        display(newHead, null, log);
    }

    void showProgress(SendState.Receiving receiving) {
        summary.showProgress(receiving);
        refreshTimeline();
    }

    void showProgress(SendState.Connected open) {
        refreshTimeline();
        long size = timeline.get().receivedBytes();
        summary.showResult(new Response(
                open.head(),
                size,
                size,
                Duration.ofNanos(System.nanoTime() - open.startNanos())
                        .minus(open.head().waiting()),
                null));
    }

    private void refreshTimeline() {
        messages.ifPresent(log -> {
            timeline.get().refresh();
            sections.count("Timeline", log.received());
        });
    }

    void display(SendState.Done done, ConsoleLog log, Optional<MessageLog> ended) {
        connected = false;
        printed = log;
        results = done.sent().checks();
        sentFirst.display(done.sent().sentFirst());
        display(done.response().head(), done.response(), ended);
        summary.showResult(done.response());
        summary.showGraphQlErrors(done.sent().graphQlErrors());
        body.display(done.response().head().contentType(), done.body(), true);
    }

    private void display(Head newHead, @Nullable Response newResponse, Optional<MessageLog> log) {
        head = newHead;
        response = newResponse;
        summary.showHead(newHead);
        sections.count("Headers", newHead.headers().size());
        long passed = results.stream().filter(CheckResult::passed).count();
        sections.badge("Checks", passed + "/" + results.size(), passed < results.size());
        sections.offer("Checks", !results.isEmpty());
        sections.badge("Console", Long.toString(printed.count()), printed.hasErrors());
        sections.offer("Console", printed.count() > 0);
        sections.count("Cookies", newHead.cookies().size());
        sections.count("Redirects", newHead.hops().size());
        sections.offer("Redirects", !newHead.hops().isEmpty());
        offerTimeline(log, newHead.isEventStream(), newResponse == null);
        fillSection();
    }

    /** The timeline takes the body's place, and the body stays at hand under another name. */
    private void offerTimeline(Optional<MessageLog> log, boolean events, boolean live) {
        messages = log;
        sections.offer("Timeline", log.isPresent());
        sections.offer("Raw", log.isPresent() && events);
        sections.offer("As JSON", log.isPresent() && !events && !live);
        sections.offer("Body", log.isEmpty());
        log.ifPresent(shown -> {
            timeline.get().display(shown, live);
            sections.count("Timeline", shown.received());
            if (sections.selected().get().equals("Body")) {
                sections.select("Timeline");
            }
        });
    }

    /** An open WebSocket has no body yet, only its messages. */
    void save() {
        if (connected) {
            message.ifBuilt(BodyView::save);
        } else {
            body.save();
        }
    }

    BodyView body() {
        return body;
    }

    private void fillSection() {
        Head shown = requireNonNull(head);
        switch (sections.selected().get()) {
            case "Headers" -> fillHeaders(shown);
            case "Cookies" -> cookies.get().refresh();
            case "Checks" -> checks.display(results);
            case "Console" -> console.get().display(printed);
            case "Sent" -> sent.get().display(shown.first());
            case "Redirects" ->
                redirects
                        .getChildren()
                        .setAll(shown.hops().stream().map(ResponseView::hop).toList());
            default -> {}
        }
    }

    private void fillHeaders(Head shown) {
        headers.clear();
        shown.headers().forEach(header -> headers.add(header.name(), header.value(), () -> offers.forHeader(header)));
        details.clear();
        details.heading("Exchange").add("URL", shown.last().shownUrl()).add("Protocol", shown.protocol());
        if (response == null) {
            details.add("Waiting", Units.time(shown.waiting()));
        } else {
            PhaseBar.phasesOf(response).forEach(phase -> details.add(phase.name(), Units.time(phase.time())));
            if (shown.isWebSocket()) {
                details.add("Messages received", Units.count(response.wireSize(), "byte"));
            } else {
                details.add("On the wire", Units.count(response.wireSize(), "byte"))
                        .add("Decoded", Units.count(response.size(), "byte"));
            }
        }
        ConnectionDetails.addTls(details, shown);
    }

    private static Node hop(Hop hop) {
        Pairs pairs = new Pairs()
                .add("From", hop.method() + " " + hop.url())
                .add("To", hop.nextMethod() + " " + hop.nextUrl())
                .add("Removed", hop.removed().isEmpty() ? "nothing" : String.join(", ", hop.removed()));
        return column("labelled", Notices.status(hop.status(), StatusNames.text(hop.status())), pairs);
    }

    void openFind() {
        if (sections.selected().get().equals("Sent")) {
            sent.get().openFind();
        } else if (sections.selected().get().equals("Console")) {
            console.get().openFind();
        } else if (messages.isEmpty()) {
            sections.select("Body");
            body.viewer().openFind();
        } else if (body.getScene() != null) {
            body.viewer().openFind();
        } else {
            sections.select("Timeline");
            if (!timeline.get().focusFilter()) {
                message.get().viewer().openFind();
            }
        }
    }
}
