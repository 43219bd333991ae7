package dev.sello.transfer.openapi;

import static java.util.stream.Collectors.joining;

import dev.sello.platform.text.Tree;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.transfer.batch.Requests;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Spells an OpenAPI parameter's example as its {@code style}, or Swagger's {@code collectionFormat}, asks. */
final class ParameterRows {
    private static final Map<String, String> SEPARATORS =
            Map.of("spaceDelimited", " ", "ssv", " ", "pipeDelimited", "|", "pipes", "|", "tsv", "\t");

    private ParameterRows() {}

    static Stream<Field> of(Tree parameter, Tree example, Consumer<String> note) {
        String name = parameter.text("name");
        String place = placeOf(parameter);
        String style = Requests.first(parameter, "style", "collectionFormat");
        boolean active = parameter.get("required").isTrue() || place.equals("path");
        if (style.matches("label|matrix")) {
            note.accept("the " + style + " style of a parameter does not carry over.");
        }
        if (parameter.get("content").isPresent()) {
            return Stream.of(row(name, example.text(), active));
        }
        boolean explodes = explodes(parameter, style);
        if (place.matches("query|formdata|cookie") && (explodes || style.equals("deepObject"))) {
            return example.members().isEmpty()
                    ? repeated(name, example, active)
                    : example.members().entrySet().stream()
                            .flatMap(member -> repeated(
                                    style.equals("deepObject") ? name + "[" + member.getKey() + "]" : member.getKey(),
                                    member.getValue(),
                                    active));
        }
        Stream<String> parts = example.isObject()
                ? example.members().entrySet().stream()
                        .map(member -> member.getKey()
                                + (explodes ? "=" : ",")
                                + member.getValue().text())
                : valuesOf(example).map(Tree::text);
        // A variable goes into a path as it is, where a slash or a hash would change the URL.
        return Stream.of(row(
                name,
                parts.map(part -> place.equals("path") ? Percent.component(part) : part)
                        .collect(joining(SEPARATORS.getOrDefault(style, ","))),
                active));
    }

    private static boolean explodes(Tree parameter, String style) {
        if (parameter.get("explode").isPresent()) {
            return parameter.get("explode").isTrue();
        }
        boolean swagger = parameter.get("type").isPresent();
        return swagger
                ? style.equals("multi")
                : style.equals("form") || (style.isEmpty() && placeOf(parameter).matches("query|cookie"));
    }

    /** A row for each element of a list, or one for any other value. */
    static Stream<Field> repeated(String name, Tree example, boolean active) {
        return valuesOf(example)
                .map(value -> row(name, value.isObject() && value.members().isEmpty() ? "" : value.text(), active));
    }

    private static Stream<Tree> valuesOf(Tree example) {
        return example.items().isEmpty() ? Stream.of(example) : example.items().stream();
    }

    private static Field row(String name, String value, boolean active) {
        return new Field(name, Placeholder.escapeAll(value), active, false);
    }

    /** Its {@code in}, in lower case. */
    static String placeOf(Tree parameter) {
        return parameter.text("in").toLowerCase(Locale.ROOT);
    }
}
