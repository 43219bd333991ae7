package dev.sello.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.graphql.GraphQlJson;
import dev.sello.http.message.Payload;
import dev.sello.http.stream.MessageArray;
import dev.sello.http.stream.Outgoing;
import dev.sello.http.stream.Subprotocol;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One GraphQL operation over {@code graphql-transport-ws}. Its results are the received messages. */
final class GraphQlSubscription implements Subprotocol {
    static final String NAME = "graphql-transport-ws";
    /** Also the name of the saved message that is its payload. */
    static final String INIT = "connection_init";

    private final Outgoing subscribe;
    private boolean subscribed;

    GraphQlSubscription(Body.GraphQl wire, Body.GraphQl shown) {
        if (!wire.variables().isBlank()
                && !MessageArray.isJson(Bytes.of(wire.variables().getBytes(UTF_8)))) {
            throw new Failure(
                    new Problem(Kind.BODY, "The GraphQL variables are not valid JSON.", "Write them like {\"id\": 1}.")
                            .about("variables"));
        }
        subscribe =
                frame("subscribe", "\"id\":\"1\",", new Payload.Text(GraphQlJson.text(wire), GraphQlJson.text(shown)));
    }

    static Outgoing init(Payload.Text payload) {
        return frame(INIT, "", payload);
    }

    private static Outgoing frame(String type, String id, Payload.Text payload) {
        String start = "{" + id + "\"type\":\"" + type + "\",\"payload\":";
        return new Outgoing(type, new Payload.Text(start + payload.wire() + "}", start + payload.shown() + "}"));
    }

    @Override
    public Reaction take(byte[] message) {
        Map<String, JsonValue> members = membersOf(message);
        Optional<String> payload = Optional.ofNullable(members.get("payload")).map(JsonValue::json);
        return switch (Optional.ofNullable(members.get("type"))
                .map(JsonValue::text)
                .orElse("")) {
            case "connection_ack" -> acknowledged();
            case "ping" ->
                new Reaction(List.of(frame("pong", "", new Payload.Text("{}", "{}"))), List.of(), false, null);
            case "pong" -> new Reaction(List.of(), List.of(), false, null);
            case "next" -> new Reaction(List.of(), payload.stream().toList(), false, null);
            case "error" -> new Reaction(List.of(), List.of("{\"errors\":" + payload.orElse("[]") + "}"), true, null);
            case "complete" -> new Reaction(List.of(), List.of(), true, null);
            default ->
                new Reaction(
                        List.of(),
                        List.of(new String(message, UTF_8)),
                        true,
                        new Problem(
                                Kind.CONNECTION,
                                "The server's last message is not of the protocol " + NAME + ".",
                                "Sello does not speak the older subscriptions-transport-ws."));
        };
    }

    private Reaction acknowledged() {
        List<Outgoing> replies = subscribed ? List.of() : List.of(subscribe);
        subscribed = true;
        return new Reaction(replies, List.of(), false, null);
    }

    private static Map<String, JsonValue> membersOf(byte[] message) {
        return JsonValue.parse(message)
                .filter(value -> value.type() == JsonValue.Type.OBJECT)
                .map(JsonValue::members)
                .orElse(Map.of());
    }
}
