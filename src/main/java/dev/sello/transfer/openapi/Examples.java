package dev.sello.transfer.openapi;

import dev.sello.openapi.ApiDocument;
import dev.sello.platform.text.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes example values from an OpenAPI document's schemas. */
final class Examples {

    private static final int MOST_VALUES = 500;
    private static final int DEEPEST = 10;
    private static final Map<String, String> FORMATS = Map.of(
            "date",
            "2024-01-31",
            "date-time",
            "2024-01-31T12:00:00Z",
            "email",
            "user@example.com",
            "uuid",
            "00000000-0000-4000-8000-000000000000",
            "uri",
            "https://example.com",
            "binary",
            "");

    private final ApiDocument document;
    private final Consumer<String> note;
    private final Deque<Tree> entered = new ArrayDeque<>();
    private int budget = MOST_VALUES;

    /** For one operation. */
    Examples(ApiDocument document, Consumer<String> note) {
        this.document = document;
        this.note = note;
    }

    /** A reference to another file or a URL is never fetched. */
    Tree resolve(Tree start) {
        Tree node = document.resolve(start);
        if (start.isPresent() && !node.isPresent()) {
            note.accept("the reference " + start.text("$ref") + " is not in this document, so it was not followed.");
        }
        return node;
    }

    /** Whether the document names a value for the parameter, so that none is made up. */
    boolean isGiven(Tree parameter) {
        Tree media =
                parameter.get("content").members().values().stream().findFirst().orElse(parameter);
        Tree schema = resolve(media.get("schema"));
        return Stream.of(parameter, media, schema, resolve(schema.get("items")))
                .anyMatch(owner -> owner.get("enum").items().size() == 1
                        || Stream.of("example", "x-example", "examples", "default", "const")
                                .anyMatch(key -> owner.get(key).isPresent()));
    }

    /** The example of a parameter or media type: a given one, or else one made from its schema. */
    Tree of(Tree owner) {
        Tree given = owner.get("example")
                .or(owner.get("x-example"))
                .or(owner.get("examples").members().values().stream()
                        .findFirst()
                        .map(example -> resolve(example).get("value"))
                        .orElse(new Tree(null)));
        Tree media =
                owner.get("content").members().values().stream().findFirst().orElse(owner);
        Tree example = given.or(media.get("example"));
        return example.isPresent()
                ? example
                : new Tree(sample(media.get("schema").or(owner)));
    }

    /** A schema's own properties, and those of the schemas that it is made of. */
    Map<String, Tree> properties(Tree reference) {
        Map<String, Tree> found = new LinkedHashMap<>();
        Deque<Tree> open = new ArrayDeque<>(List.of(reference));
        for (int left = MOST_VALUES; left > 0 && !open.isEmpty(); left--) {
            Tree schema = resolve(open.remove());
            schema.get("properties").members().forEach(found::putIfAbsent);
            Stream.of("allOf", "oneOf", "anyOf")
                    .forEach(parts -> open.addAll(schema.get(parts).items()));
        }
        return found;
    }

    private @Nullable Object sample(Tree reference) {
        Tree schema = resolve(reference);
        Tree given = schema.get("example")
                .or(firstOf(schema.get("examples")))
                .or(schema.get("default"))
                .or(schema.get("const"))
                .or(firstOf(schema.get("enum")));

        if (given.isPresent()
                || schema.value() == null
                || budget-- <= 0
                || entered.size() > DEEPEST
                || entered.stream().anyMatch(outer -> outer.value() == schema.value())) {
            return given.value();
        }
        entered.push(schema);
        try {
            return make(schema);
        } finally {
            entered.pop();
        }
    }

    private @Nullable Object make(Tree schema) {
        Tree choice = firstOf(schema.get("oneOf")).or(firstOf(schema.get("anyOf")));
        String type = schema.get("type").items().stream()
                .map(Tree::text)
                .filter(name -> !name.equals("null"))
                .findFirst()
                .orElse(schema.text("type"));
        if (choice.isPresent() && !schema.get("properties").isPresent()) {
            return sample(choice);
        }
        if (type.equals("array") || schema.get("items").isPresent()) {
            return Stream.ofNullable(sample(schema.get("items"))).toList();
        }
        return switch (type) {
            case "string" -> FORMATS.getOrDefault(schema.text("format"), "string");
            case "integer", "number" -> schema.get("minimum").or(new Tree(0)).value();
            case "boolean" -> true;
            default -> object(schema);
        };
    }

    private @Nullable Object object(Tree schema) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (Tree part : schema.get("allOf").items()) {
            Tree made = new Tree(sample(part));
            if (made.isPresent() && !made.isObject()) {
                return made.value();
            }
            made.members().forEach((name, value) -> object.put(name, value.value()));
        }
        schema.get("properties").members().forEach((name, property) -> {
            Object value = resolve(property).get("readOnly").isTrue() ? null : sample(property);
            if (value != null) {
                object.put(name, value);
            }
        });
        return object;
    }

    static Tree firstOf(Tree list) {
        return list.items().stream().findFirst().orElse(new Tree(null));
    }
}
