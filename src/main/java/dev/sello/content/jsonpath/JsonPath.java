package dev.sello.content.jsonpath;

import java.time.Duration;

/** A parsed JSONPath. */
public final class JsonPath {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private final SubQuery query;

    private JsonPath(SubQuery query) {
        this.query = query;
    }

    /** The failure names the position and what was expected there, and never quotes the text. */
    public static JsonPath parse(String expression) {
        return new JsonPath(new PathParser(new Cursor(expression)).whole());
    }

    /** Whether it can match once at most. */
    public boolean isSingular() {
        return query.isSingular();
    }

    public Matches find(JsonValue root) {
        return find(root, PATIENCE);
    }

    Matches find(JsonValue root, Duration allowed) {
        return new Matches(
                query.select(root, new Evaluation(root, new Patience("The JSONPath", allowed))), isSingular());
    }
}
