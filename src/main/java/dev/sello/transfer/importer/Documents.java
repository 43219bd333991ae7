package dev.sello.transfer.importer;

import dev.sello.collection.NaturalOrder;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads the files of other tools. */
final class Documents {
    static final int MAX_MEBIBYTES = 128;

    private static final long MOST_NODES = 20_000_000;

    private Documents() {}

    static String text(Path file, Batch batch) {
        return text(TextFile.read(file, MAX_MEBIBYTES), Place.of(file), batch);
    }

    static String text(TextFile file, Place place, Batch batch) {
        file.encodingWarning(place)
                .ifPresent(warning -> batch.note(String.valueOf(warning.place()), warning.message()));
        return file.text();
    }

    /** JSON or YAML. An error gives the position and never the text. */
    static Tree parse(String text, Place place) {
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")) {
            return Json.parse(text, place);
        }
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setSchema(new CoreSchema())
                    .setTagConstructors(Map.of(Tag.INT, Documents::number, Tag.FLOAT, Documents::number))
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

    /** A folder's files and folders by name, without hidden ones and links to folders. */
    static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child ->
                            !name(child).startsWith(".") && !name(child).equals("node_modules"))
                    .filter(child -> Files.isRegularFile(child) || Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .sorted(Comparator.comparing(Documents::name, NaturalOrder::compare))
                    .toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    static boolean hasExtension(Path file, String extensions) {
        return name(file).matches("(?is).*\\.(" + extensions + ")") && Files.isRegularFile(file);
    }
}
