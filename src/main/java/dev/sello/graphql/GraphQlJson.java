package dev.sello.graphql;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.sello.request.Body;
import dev.sello.request.JsonText;
import dev.sello.request.Placeholder;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Converts between a GraphQL body and the JSON that carries it. */
public final class GraphQlJson {
    private GraphQlJson() {}

    /** The variables go in as they are written. */
    public static String text(Body.GraphQl body) {
        return "{\"query\":\"" + JsonText.escape(body.query()) + '"'
                + (body.variables().isBlank()
                        ? ""
                        : ",\"variables\":" + body.variables().strip())
                + (body.operation().isBlank()
                        ? ""
                        : ",\"operationName\":\""
                                + JsonText.escape(body.operation().strip()) + '"')
                + "}";
    }

    /** Empty unless the text is a JSON object with a query, and has nothing that would be lost. */
    public static Optional<Body.GraphQl> toBody(Body.Raw raw) {
        String text = raw.text();
        if (!text.contains("\"query\"")) {
            return Optional.empty();
        }
        Map<String, String> members = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(withBareNumbers(text))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            while (json.nextValue() != JsonToken.END_OBJECT) {
                String name = json.currentName();
                Optional<String> value = member(name, json, text);
                if (value.isEmpty() || members.put(name, value.get()) != null) {
                    return Optional.empty();
                }
            }
            Body.GraphQl body = new Body.GraphQl(
                    members.getOrDefault("query", ""),
                    members.getOrDefault("variables", ""),
                    members.getOrDefault("operationName", ""));
            return json.nextToken() == null
                            && body.query().contains("{")
                            && !QueryText.operations(body.query()).isEmpty()
                    ? Optional.of(body)
                    : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    private static Optional<String> member(String name, JsonParser json, String text) throws IOException {
        JsonToken token = json.currentToken();
        if (!List.of("query", "variables", "operationName").contains(name)) {
            return Optional.empty();
        }
        if (token == JsonToken.VALUE_NULL) {
            return Optional.of("");
        }
        if (!name.equals("variables")) {
            return token == JsonToken.VALUE_STRING ? Optional.of(json.getText()) : Optional.empty();
        }
        int start = (int) json.currentTokenLocation().getCharOffset();
        if (token.isNumeric() && text.startsWith("{{", start)) {
            return Optional.of(text.substring(start, start + json.getTextLength()));
        }
        if (token != JsonToken.START_OBJECT) {
            return Optional.empty();
        }
        return Optional.of(text.substring(
                start, (int) json.skipChildren().currentTokenLocation().getCharOffset() + 1));
    }

    /** A placeholder outside a string becomes a number of its length, so that the text parses and positions hold. */
    private static String withBareNumbers(String text) {
        StringBuilder out = new StringBuilder(text);
        boolean quoted = false;
        int at = 0;
        for (Placeholder placeholder : Placeholder.in(text)) {
            while (at < placeholder.start()) {
                quoted ^= text.charAt(at) == '"';
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            if (!quoted) {
                out.replace(
                        placeholder.start(), placeholder.end(), "1".repeat(placeholder.end() - placeholder.start()));
            }
        }
        return out.toString();
    }
}
