package dev.sello.checks;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.path.PathType;
import dev.sello.content.jsonpath.Patience;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Validates JSON against a JSON Schema. It never fetches a {@code $ref}. A schema that cannot be used is a failure. */
public final class JsonSchemas {
    private static final Duration REGEX_PATIENCE = Duration.ofSeconds(5);
    private static final String WITHOUT_FILE = "urn:sello:schema";

    /** How to read a schema that has no {@code $schema}. */
    public enum Draft {
        DRAFT_4,
        DRAFT_7,
        DRAFT_2020_12,
        OPENAPI_3_0,
        OPENAPI_3_1
    }

    /** @param path the JSONPath of the value at fault */
    public record Violation(String path, String message) {
        public String describe() {
            return path + ": " + message;
        }
    }

    private JsonSchemas() {}

    /** Empty if the JSON fits. */
    public static List<Violation> validate(String schema, String json) {
        return validate(schema, "", Draft.DRAFT_2020_12, json);
    }

    /** The schema is the part of the document at the JSON Pointer, and may refer to the rest of it. */
    public static List<Violation> validate(String document, String pointer, Draft draft, String json) {
        return guarded(() -> violations(
                registry(
                                draft,
                                new SchemaSources(
                                        iri -> iri.equals(WITHOUT_FILE) ? Optional.of(document) : Optional.empty()))
                        .getSchema(SchemaLocation.of(WITHOUT_FILE + "#" + pointer)),
                ExactJson.read(json, "The value")));
    }

    static List<Violation> validate(SchemaFiles files, String path, String json) {
        return guarded(() -> violations(load(files, path), ExactJson.read(json, "The value")));
    }

    /** Follows the file's references, and holds it against its draft's own schema. */
    static void requireUsable(SchemaFiles files, String path) {
        List<Violation> faults = guarded(() -> {
            Schema schema = load(files, path);
            schema.initializeValidators();
            SchemaContext context = schema.getSchemaContext();
            return violations(
                    context.getSchemaRegistry()
                            .getSchema(SchemaLocation.of(context.getDialect().getId())),
                    schema.getSchemaNode());
        });
        if (!faults.isEmpty()) {
            throw unusable("The schema is not valid at " + faults.get(0).describe() + ".");
        }
    }

    private static Schema load(SchemaFiles files, String path) {
        return registry(Draft.DRAFT_2020_12, new SchemaSources(files::read))
                .getSchema(SchemaLocation.of(files.address(path)));
    }

    static List<Violation> violations(Schema schema, JsonNode value) {
        return schema.validate(value).stream()
                .map(error -> new Violation(
                        error.getInstanceLocation().toString(),
                        "false".equals(error.getKeyword()) ? "must not be present" : error.getMessage()))
                .distinct()
                .toList();
    }

    private static SchemaRegistry registry(Draft draft, SchemaSources sources) {
        return registry(draft, sources, true);
    }

    /** For a large web of schemas, of which a value meets few. */
    static SchemaRegistry lazyRegistry(Draft draft, SchemaSources sources) {
        return registry(draft, sources, false);
    }

    private static SchemaRegistry registry(Draft draft, SchemaSources sources, boolean preload) {
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .preloadSchema(preload)
                .pathType(PathType.JSON_PATH)
                .locale(Locale.ENGLISH)
                .formatAssertionsEnabled(true)
                .regularExpressionFactory(regex -> {
                    Pattern pattern = Pattern.compile(regex);
                    return text -> pattern.matcher(new Patience("The schema's pattern", REGEX_PATIENCE).watch(text))
                            .find();
                })
                .build();
        return SchemaRegistry.withDefaultDialect(
                switch (draft) {
                    case DRAFT_4 -> Dialects.getDraft4();
                    case DRAFT_7 -> Dialects.getDraft7();
                    case DRAFT_2020_12 -> Dialects.getDraft202012();
                    case OPENAPI_3_0 -> Dialects.getOpenApi30();
                    case OPENAPI_3_1 -> Dialects.getOpenApi31();
                },
                builder -> builder.schemaRegistryConfig(config)
                        .schemaLoader(sources)
                        .nodeReader(new ExactJson()));
    }

    /** The library wraps our own failures, and throws many kinds of its own at a malformed schema. */
    static List<Violation> guarded(Supplier<List<Violation>> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            Throwable cause = e;
            while (!(cause instanceof Failure) && cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw cause instanceof Failure own
                    ? own
                    : unusable("The schema is not valid: "
                            + String.valueOf(cause.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse("")
                                    .replaceFirst("^: ", ""));
        } catch (StackOverflowError endless) {
            throw unusable("The schema refers to itself without end, or the value is nested too deeply.");
        }
    }

    static Failure unusable(String reason) {
        return new Failure(Kind.CHECK, reason, "");
    }
}
