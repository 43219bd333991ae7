package dev.sello.platform.text;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads a document in either notation. */
public final class JsonOrYaml {
    private static final long MOST_NODES = 20_000_000;

    private JsonOrYaml() {}

    /** JSON or YAML. An error gives the position and never the text. */
    public static Tree parse(String text, Place place) {
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")) {
            try {
                return Json.parse(text, place);
            } catch (Failure notJson) {
                // YAML's flow style starts the same way.
                if (!place.file().matches("(?is).*\\.ya?ml")) {
                    throw notJson;
                }
            }
        }
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setSchema(new CoreSchema())
                    .setTagConstructors(Map.of(Tag.INT, JsonOrYaml::number, Tag.FLOAT, JsonOrYaml::number))
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .setBufferSize(1 << 16)
                    .setMaxAliasesForCollections(Integer.MAX_VALUE)
                    .setAllowDuplicateKeys(true)
                    .build();
            YamlAliases.requireModest(text, settings, place);
            Object value = new Load(settings).loadFromString(text);
            return new Tree(plain(value, new AtomicLong(), place));
        } catch (MarkedYamlEngineException e) {
            throw new Failure(
                    Kind.FILE,
                    e.getProblemMark()
                            .map(mark -> place.at(mark.getLine() + 1, mark.getColumn() + 1))
                            .orElse(place),
                    "This is not valid YAML.",
                    "Check the indentation and quotes there.");
        } catch (YamlEngineException | StackOverflowError e) {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "This is not YAML that can be read: it has control characters, or endless nesting.",
                    "");
        }
    }

    /** A number keeps its digits, so {@code 1.10} stays that, and {@code 01234}, which JSON has no form for, is text. */
    private static Object number(Node node) {
        String text = node instanceof ScalarNode scalar ? scalar.getValue() : "";
        return text.matches("-?(0|[1-9][0-9]{0,99})(\\.[0-9]{1,99})?([eE][-+]?[0-9]{1,4})?")
                ? new BigDecimal(text)
                : text;
    }

    /** Copies out what aliases share. */
    private static @Nullable Object plain(@Nullable Object value, AtomicLong nodes, Place place) {
        if (nodes.incrementAndGet() > MOST_NODES) {
            throw new Failure(Kind.FILE, place, "The YAML expands past the limit of 20 million values.", "");
        }
        if (value instanceof Map<?, ?> object) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            object.forEach((name, member) -> copy.put(String.valueOf(name), plain(member, nodes, place)));
            return copy;
        }
        if (value instanceof Collection<?> list) {
            return list.stream().map(element -> plain(element, nodes, place)).toList();
        }
        return value == null || value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
}
