package dev.sello.send;

import dev.sello.graphql.QueryText;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.http.message.Payload;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.Uploads;
import dev.sello.http.stream.Outgoing;
import dev.sello.http.stream.Talk;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.request.SavedMessage;
import dev.sello.request.WebSocketKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a WebSocket request, or a GraphQL subscription, into a handshake and the talk that follows it. */
final class SocketStep {
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\[|\\{(?!\\{))");
    /** Java writes the first three itself, and would mangle a compressed refusal. */
    private static final List<String> LEFT_OUT =
            List.of("Connection", "Upgrade", "Sec-WebSocket-Version", "Accept-Encoding");

    private static final List<String> REFUSED =
            List.of("Sec-WebSocket-Key", "Sec-WebSocket-Accept", "Sec-WebSocket-Extensions");

    private final Call call;
    private final Resolved request;
    private final @Nullable GraphQlSubscription subscription;
    /** Those that messages have used, with what stands for them. */
    private final Map<String, String> secrets = new ConcurrentHashMap<>();

    private SocketStep(Call call, Resolved request) {
        this.call = call;
        this.request = request;
        subscription = request.wire().body() instanceof Body.GraphQl wire
                        && request.shown().body() instanceof Body.GraphQl shown
                ? new GraphQlSubscription(wire, shown)
                : null;
    }

    static Optional<SocketStep> of(Call call, Resolved request) {
        return applies(request.wire()) ? Optional.of(new SocketStep(call, request)) : Optional.empty();
    }

    static boolean applies(Request request) {
        return request.isWebSocket()
                || (request.body() instanceof Body.GraphQl body
                        && QueryText.chosen(body)
                                .filter(operation -> operation.kind() == QueryText.OperationKind.SUBSCRIPTION)
                                .isPresent());
    }

    /** A GET with no body, whatever the request says. */
    Resolved handshake() {
        List<String> protocols =
                subscription == null ? call.request().webSocket().protocols() : List.of(GraphQlSubscription.NAME);
        Resolved offer = resolve(Request.of("GET", "")
                .withHeaders(protocols.stream()
                        .map(name -> Field.of(Talk.PROTOCOL_HEADER, name))
                        .toList()));
        return new Resolved(
                handshake(request.wire(), offer.wire()),
                handshake(request.shown(), offer.shown()),
                request.redactor().and(secrets));
    }

    private static Request handshake(Request request, Request offer) {
        String url = request.url().strip().replaceFirst("(?i)^http(s?://)", "ws$1");
        return request.withMethod("GET")
                .withBody(Body.NONE)
                .withUrl(url.matches("(?s)(?:[A-Za-z][A-Za-z0-9+.-]*://|\\{\\{).*") ? url : "ws://" + url)
                .withHeaders(Stream.concat(request.headers().stream(), offer.headers().stream())
                        .toList());
    }

    /** Keeps to the headers that Java's client sends, since what is shown as sent must be true. */
    static Prepared sendable(Prepared handshake) {
        for (String name : REFUSED) {
            if (handshake.header(name).isPresent()) {
                throw new Failure(new Problem(
                                Kind.HEADER,
                                "Java's WebSocket client cannot send the header " + name + ".",
                                "Remove it. The client makes its own key, and has no extensions.")
                        .about(name));
            }
        }
        List<String> protocols = handshake.headers().stream()
                .filter(header -> header.is(Talk.PROTOCOL_HEADER))
                .flatMap(header -> Stream.of(header.value().split(",", -1)))
                .map(String::strip)
                .toList();
        if (!protocols.stream().allMatch(Request::isToken)
                || Set.copyOf(protocols).size() < protocols.size()) {
            throw new Failure(new Problem(
                            Kind.HEADER,
                            "A WebSocket protocol is not one word, or is named twice.",
                            "Write them like protocols = [\"chat\", \"v2.json\"].")
                    .about("protocols"));
        }
        return handshake.withHeaders(handshake.headers().stream()
                .filter(header -> LEFT_OUT.stream().noneMatch(header::is))
                .toList());
    }

    /** Messages that go by themselves are made ready now, so that a fault in one stops the send before it connects. */
    Talk talk(boolean interactive, Redactor redactor, Spools spools) {
        WebSocketKeys keys = call.request().webSocket();
        List<Outgoing> opening = subscription != null
                ? List.of(GraphQlSubscription.init(initPayload()))
                : interactive
                        ? List.of()
                        : keys.messages().stream().map(this::prepare).toList();
        Map<String, String> known = KnownSecrets.around(call.request(), call.context());
        return new Talk(
                opening,
                interactive ? 0 : keys.receive(),
                this::prepare,
                subscription,
                text -> redactor.and(secrets).and(known).redactKnown(text),
                spools);
    }

    private Payload.Text initPayload() {
        return call.request().webSocket().messages().stream()
                .filter(message -> message.name().equals(GraphQlSubscription.INIT)
                        && !message.text().isBlank())
                .findFirst()
                .map(message -> text(message.text()))
                .orElse(new Payload.Text("{}", "{}"));
    }

    private Outgoing prepare(SavedMessage message) {
        if (!message.isFile()) {
            return new Outgoing(message.name(), text(message.text()));
        }
        Payload.Text path = expand(message.file(), Body.Format.OCTET_STREAM);
        return new Outgoing(
                message.name(),
                Uploads.find(call.source().uploadFolder(call.context().inheritance()), path.wire(), path.shown()));
    }

    private Payload.Text text(String template) {
        return expand(template, JSON_START.matcher(template).lookingAt() ? Body.Format.JSON : Body.Format.OCTET_STREAM);
    }

    private Payload.Text expand(String template, Body.Format format) {
        Resolved text = resolve(Request.of("GET", "").withBody(new Body.Raw(format, template)));
        return new Payload.Text(
                ((Body.Raw) text.wire().body()).text(), ((Body.Raw) text.shown().body()).text());
    }

    private Resolved resolve(Request part) {
        Resolved resolved = call.context().resolve(part, call.context().scopeFor(call.request()));
        resolved.redactor().forEach((value, label) -> {
            secrets.putIfAbsent(value, label);
            call.context().memory().spent().put(label, value);
        });
        return resolved;
    }

    /** From here on, the secrets of the messages are hidden like those of the handshake. */
    Response finish(Response response) {
        Head head = response.head();
        Prepared first = head.first();
        List<Problem> warnings = new ArrayList<>(head.warnings());
        if (subscription == null && !request.wire().body().equals(Body.NONE)) {
            warnings.add(new Problem(
                    Kind.BODY, "A WebSocket request has no body, so this one was not sent.", "Make it a message."));
        }
        if (!head.isWebSocket()) {
            warnings.add(new Problem(
                    Kind.CONNECTION, "The server refused the WebSocket handshake with " + head.statusText() + ".", ""));
        }
        Prepared masking = new Prepared(
                first.method(),
                first.url(),
                first.shownUrl(),
                first.headers(),
                first.payload(),
                first.redactor().and(secrets));
        return new Response(
                new Head(
                        head.status(),
                        head.protocol(),
                        head.headers(),
                        masking,
                        head.last(),
                        head.hops(),
                        head.cookies(),
                        head.waiting(),
                        head.phases(),
                        head.tls(),
                        List.copyOf(warnings)),
                response.wireSize(),
                response.size(),
                response.download(),
                response.cutShort());
    }
}
