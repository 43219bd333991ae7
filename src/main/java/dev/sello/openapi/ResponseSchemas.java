package dev.sello.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.checks.Evidence;
import dev.sello.checks.SchemaSet;
import dev.sello.checks.Verdict;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document's schemas as they apply to a response, each rewritten into the one dialect when it is first needed. */
final class ResponseSchemas {
    private static final String ADDRESS = "urn:sello:openapi:";
    private static final int DEEPEST_ALL_OF = 6;
    private static final Set<String> ONE_SCHEMA = Set.of(
            "items",
            "additionalProperties",
            "not",
            "if",
            "then",
            "else",
            "contains",
            "propertyNames",
            "unevaluatedItems",
            "unevaluatedProperties");
    private static final Set<String> PLAIN = Set.of(
            "type",
            "enum",
            "const",
            "format",
            "pattern",
            "multipleOf",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "uniqueItems",
            "minContains",
            "maxContains",
            "minProperties",
            "maxProperties",
            "dependentRequired");

    private final ApiDocument document;
    private final boolean referencesStandAlone;
    private final SchemaSet compiled = new SchemaSet(this::text);

    ResponseSchemas(ApiDocument document) {
        this.document = document;
        String version = document.root().text("openapi");
        referencesStandAlone = version.isEmpty() || version.startsWith("3.0");
    }

    Verdict hold(String subject, String pointer, Evidence evidence) {
        return compiled.hold(subject, address("#" + pointer.replace("%", "%25")), evidence);
    }

    private static String address(String reference) {
        return ADDRESS + HexFormat.of().formatHex(reference.getBytes(UTF_8));
    }

    private Optional<String> text(String address) {
        String reference = new String(HexFormat.of().parseHex(address.substring(ADDRESS.length())), UTF_8);
        Tree schema = reference.startsWith("#") ? document.at(Pointers.of(reference)) : new Tree(null);
        if (!schema.isPresent()) {
            throw new Failure(document.unfollowed(reference));
        }
        return Optional.of(Json.write(rewrite(schema, Set.of()).value()));
    }

    /** @param hidden the write-only properties that the schemas around this one declare for the same object */
    private Tree rewrite(Tree schema, Set<String> hidden) {
        if (!schema.isObject()) {
            return schema;
        }
        Map<String, @Nullable Object> out = new LinkedHashMap<>();
        if (schema.get("$ref").value() instanceof String reference) {
            out.put("$ref", address(reference));
        }
        if (out.isEmpty() || !referencesStandAlone) {
            Set<String> writeOnly = new HashSet<>(hidden);
            addWriteOnly(schema, writeOnly, DEEPEST_ALL_OF);
            schema.members()
                    .forEach((key, value) ->
                            keyword(key, value, writeOnly).ifPresent(kept -> out.put(key, kept.value())));
            modernize(schema, out);
        }
        boolean nullable = schema.get("nullable").or(schema.get("x-nullable")).isTrue();
        return new Tree(nullable ? Json.object("if", Json.object("type", "null"), "else", out) : out);
    }

    /** Empty for a keyword that only describes. */
    private Optional<Tree> keyword(String key, Tree value, Set<String> writeOnly) {
        return switch (key) {
            case "allOf", "anyOf", "oneOf" -> Optional.of(each(value, writeOnly));
            case "prefixItems" -> Optional.of(each(value, Set.of()));
            // Split documents refer to a whole map of properties, which their bundlers accept.
            case "properties" -> Optional.of(byName(document.resolve(value), writeOnly));
            case "patternProperties", "dependentSchemas" -> Optional.of(byName(value, Set.of()));
            case "required" ->
                Optional.of(new Tree(value.items().stream()
                        .map(Tree::text)
                        .filter(name -> !writeOnly.contains(name))
                        .toList()));
            default ->
                ONE_SCHEMA.contains(key)
                        ? Optional.of(rewrite(value, Set.of()))
                        : Optional.of(value).filter(kept -> PLAIN.contains(key));
        };
    }

    private Tree each(Tree schemas, Set<String> writeOnly) {
        return new Tree(schemas.items().stream()
                .map(schema -> rewrite(schema, writeOnly).value())
                .toList());
    }

    private Tree byName(Tree schemas, Set<String> forbidden) {
        Map<String, @Nullable Object> out = new LinkedHashMap<>();
        schemas.members()
                .forEach((name, schema) -> out.put(
                        name,
                        forbidden.contains(name)
                                ? false
                                : rewrite(schema, Set.of()).value()));
        return new Tree(out);
    }

    private void addWriteOnly(Tree schema, Set<String> names, int depth) {
        schema.get("properties").members().forEach((name, property) -> {
            if (property.get("writeOnly")
                    .or(document.resolve(property).get("writeOnly"))
                    .isTrue()) {
                names.add(name);
            }
        });
        if (depth > 0) {
            schema.get("allOf").items().forEach(part -> addWriteOnly(document.resolve(part), names, depth - 1));
        }
    }

    private static void modernize(Tree schema, Map<String, @Nullable Object> out) {
        Map.of("exclusiveMinimum", "minimum", "exclusiveMaximum", "maximum").forEach((flag, bound) -> {
            if (schema.get(flag).value() instanceof Boolean exclusive) {
                out.remove(flag);
                if (exclusive && out.containsKey(bound)) {
                    out.put(flag, out.remove(bound));
                }
            }
        });
        out.remove("type", "file");
        // Alternatives that a discriminator tells apart may overlap.
        if (schema.get("discriminator").isPresent() && out.containsKey("oneOf") && !out.containsKey("anyOf")) {
            out.put("anyOf", out.remove("oneOf"));
        }
    }
}
