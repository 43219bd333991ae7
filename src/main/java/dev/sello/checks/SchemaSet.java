package dev.sello.checks;

import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import dev.sello.content.Units;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Schemas in OpenAPI 3.1's dialect that refer to each other by address. Each is compiled once, when a value reaches it. */
public final class SchemaSet {
    private static final int MOST_SHOWN = 3;

    private final SchemaRegistry registry;

    public SchemaSet(Function<String, Optional<String>> texts) {
        registry = JsonSchemas.lazyRegistry(JsonSchemas.Draft.OPENAPI_3_1, new SchemaSources(texts));
    }

    public Verdict hold(String subject, String address, Evidence evidence) {
        String fitting = "a body that fits the schema";
        return Verdict.of(subject, fitting, () -> {
            List<JsonSchemas.Violation> found = JsonSchemas.guarded(() -> JsonSchemas.violations(
                    registry.getSchema(SchemaLocation.of(address)),
                    ExactJson.read(evidence.string("A schema"), "The body")));
            return new Verdict.Seen(
                    found.isEmpty(),
                    found.isEmpty() ? fitting : Units.count(found.size(), "violation"),
                    Verdict.Exposure.OWN_WORDS,
                    describe(found));
        });
    }

    /** The deepest come first: among alternatives, the one that was followed furthest is most likely the one meant. */
    private static String describe(List<JsonSchemas.Violation> found) {
        return found.stream()
                .sorted(Comparator.comparingLong(violation -> -violation
                        .path()
                        .chars()
                        .filter(c -> c == '.' || c == '[')
                        .count()))
                .limit(MOST_SHOWN)
                .map(JsonSchemas.Violation::describe)
                .collect(Collectors.joining("; ", "", found.size() > MOST_SHOWN ? "; …" : ""));
    }
}
