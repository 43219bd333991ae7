package dev.sello.content.jsonpath;

import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.Optional;

/** A JSONPath for response bodies. Its results are the document's own tokens, never parsed and printed again. */
public final class JsonQuery {
    public static final int MAX_MEBIBYTES = 64;

    private final JsonPath path;

    public JsonQuery(String expression) {
        path = JsonPath.parse(expression);
    }

    /** The JSON text of the match, or of a list of matches if the path can have many. Empty if nothing matches. */
    public Optional<String> select(Bytes json) {
        Matches matches = find(json);
        return matches.all().isEmpty() ? Optional.empty() : matches.value().map(JsonValue::json);
    }

    public Matches find(Bytes json) {
        if (json.size() > (long) MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.USAGE,
                    "JSONPath works on bodies up to the limit of " + MAX_MEBIBYTES + " MiB.",
                    "Use Find, or save the body.");
        }
        return path.find(JsonValue.parse(json.slice(0, (int) json.size()))
                .orElseThrow(() -> new Failure(Kind.USAGE, "The body is not one valid JSON document.", "")));
    }
}
