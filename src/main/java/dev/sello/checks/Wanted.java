package dev.sello.checks;

import static java.util.Objects.requireNonNull;

import dev.sello.content.Units;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.request.Placeholder;
import dev.sello.request.SecretNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An expected value, and how a found one differs from it.
 *
 * @param written the same before its variables were filled in
 * @param amongText whether the found values have no types, as a header's has none
 */
record Wanted(JsonValue value, JsonValue written, boolean amongText) {
    boolean is(JsonValue found) {
        return difference(found, "", false).isEmpty();
    }

    List<Wanted> items() {
        return IntStream.range(0, value.items().size())
                .mapToObj(i -> new Wanted(
                        value.items().get(i),
                        (written.items().size() == value.items().size() ? written : value)
                                .items()
                                .get(i),
                        amongText))
                .toList();
    }

    Wanted member(String name) {
        JsonValue member = requireNonNull(value.members().get(name));
        return new Wanted(member, written.members().getOrDefault(name, member), amongText);
    }

    /** The first place that differs, below the path. Under a name like a credential's, the values are left out. */
    Optional<String> difference(JsonValue found, String path, boolean hidden) {
        if (value.type() == JsonValue.Type.OBJECT && found.type() == value.type()) {
            Set<String> names = new LinkedHashSet<>(value.members().keySet());
            names.addAll(found.members().keySet());
            for (String name : names) {
                String below = path
                        + (name.matches("[A-Za-z_]\\w*")
                                ? "." + name
                                : "['" + name.replace("\\", "\\\\").replace("'", "\\'") + "']");
                JsonValue member = found.members().get(name);
                Optional<String> difference = member == null
                        ? Optional.of(below + " is missing")
                        : !value.members().containsKey(name)
                                ? Optional.of(below + " is not expected")
                                : member(name).difference(member, below, hidden || SecretNames.isName(name));
                if (difference.isPresent()) {
                    return difference;
                }
            }
            return Optional.empty();
        }
        if (value.type() == JsonValue.Type.ARRAY && found.type() == value.type()) {
            List<Wanted> items = items();
            for (int i = 0; i < Math.min(items.size(), found.items().size()); i++) {
                Optional<String> difference =
                        items.get(i).difference(found.items().get(i), path + "[" + i + "]", hidden);
                if (difference.isPresent()) {
                    return difference;
                }
            }
            return items.size() == found.items().size()
                    ? Optional.empty()
                    : Optional.of(path + " has " + Units.count(found.items().size(), "item") + ", not " + items.size());
        }
        if (found.sameAs(value) || (isVariable() && spells(value, found)) || (amongText && spells(found, value))) {
            return Optional.empty();
        }
        return Optional.of(path + (hidden ? " differs" : " is " + brief(found) + ", not " + brief(value)));
    }

    private static String brief(JsonValue value) {
        return switch (value.type()) {
            case OBJECT -> "an object";
            case ARRAY -> "a list";
            default -> value.json();
        };
    }

    private boolean isVariable() {
        List<Placeholder> placeholders = Placeholder.in(written.text());
        return placeholders.size() == 1 && Placeholder.without(written.text()).isEmpty();
    }

    private static boolean spells(JsonValue text, JsonValue typed) {
        return (typed.type() == JsonValue.Type.NUMBER || typed.type() == JsonValue.Type.BOOLEAN)
                && Takes.value(text.text()).sameAs(typed);
    }

    @Override
    public String toString() {
        return "Wanted";
    }
}
