package dev.sello.transfer.httpfile;

import static java.util.Objects.requireNonNull;

import dev.sello.request.Checks;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns references such as {@code {{login.response.body.$.token}}} into a capture on the named request, which the user needs. */
final class ResponseReferences {
    private static final Pattern REFERENCE =
            Pattern.compile("\\{\\{\\s*([\\w-]+)\\.response\\.(body|headers|cookies)\\.([^{}\\n]+?)\\s*}}");

    private record Source(String request, String subject, String expression) {}

    private final Set<String> named;
    private final Map<String, Source> captures = new LinkedHashMap<>();
    private final Map<Batch.Item, Set<Batch.Item>> needs = new HashMap<>();

    /** @param named the names of the file's requests */
    ResponseReferences(Set<String> named) {
        this.named = named;
    }

    String replace(String text) {
        return REFERENCE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        named.contains(found.group(1))
                                ? Placeholder.of(variable(source(found.group(1), found.group(2), found.group(3))))
                                : found.group()));
    }

    private static Source source(String request, String part, String path) {
        if (part.equals("headers")) {
            return new Source(request, "header", path);
        }
        if (part.equals("cookies")) {
            return new Source(request, "cookie", path.replaceFirst("\\.value$", ""));
        }
        if (path.equals("*")) {
            return new Source(request, "regex", "(?s).*");
        }
        // These prefixes overrule the response's content type, which a capture does not look at.
        String bare = path.replaceFirst("^as(Json|Xml)\\.", "");
        return bare.startsWith("/") || path.startsWith("asXml.")
                ? new Source(request, "xpath", bare)
                : new Source(request, "json", bare.startsWith("$") ? bare : "$." + bare);
    }

    private String variable(Source source) {
        String words = source.subject().equals("regex") ? "body" : source.expression();
        String base = (source.request() + "_" + words)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceFirst("_$", "");
        String name = base;
        for (int number = 2; !captures.computeIfAbsent(name, free -> source).equals(source); number++) {
            name = base + "_" + number;
        }
        return name;
    }

    /** @param variables the file's, through which a request may use a capture */
    void link(List<Batch.Item> items, Map<String, String> variables, BiConsumer<Batch.Item, String> note) {
        // Several requests may share a name. It means the one that was sent last, or else the first to come.
        Map<String, Batch.Item> byName = new HashMap<>();
        items.forEach(item -> byName.putIfAbsent(item.name(), item));
        Map<String, Batch.Item> first = Map.copyOf(byName);
        Map<String, Set<Batch.Item>> givers = new HashMap<>();
        for (Batch.Item item : items) {
            for (String name : used(item.request(), variables)) {
                Source source = captures.get(name);
                Batch.Item needed = source == null ? null : byName.get(source.request());
                if (needed == null) {
                    continue;
                }
                givers.computeIfAbsent(name, key -> new HashSet<>()).add(needed);
                if (!leadsTo(needed, item)
                        && needs.computeIfAbsent(item, key -> new HashSet<>()).add(needed)) {
                    item.needs(needed);
                }
            }
            byName.put(item.name(), item);
        }
        captures.forEach((name, source) -> givers.getOrDefault(
                        name, Set.of(requireNonNull(first.get(source.request()))))
                .forEach(item -> capture(item, name, source, note)));
    }

    private static void capture(Batch.Item item, String name, Source source, BiConsumer<Batch.Item, String> note) {
        boolean isJson = source.subject().equals("json");
        if (isJson && ReferencePaths.mayMatchSeveral(source.expression())) {
            note.accept(
                    item,
                    "where a reference's path matches several values, Sello takes their list and VS Code the first.");
        }
        Checks.Capture capture = new Checks.Capture(
                name, source.subject(), isJson ? ReferencePaths.withIndexes(source.expression()) : source.expression());
        item.change(request -> request.withChecks(request.checks()
                .withCaptures(Stream.concat(request.checks().captures().stream(), Stream.of(capture))
                        .toList())));
    }

    /** Needs may not form a cycle. */
    private boolean leadsTo(Batch.Item from, Batch.Item to) {
        Set<Batch.Item> seen = new HashSet<>(Set.of(from));
        Deque<Batch.Item> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            needs.getOrDefault(open.remove(), Set.of()).stream()
                    .filter(seen::add)
                    .forEach(open::add);
        }
        return seen.contains(to);
    }

    /** The names that the request uses, directly or through these variables. */
    static Set<String> used(Request request, Map<String, String> variables) {
        Set<String> names = new LinkedHashSet<>();
        Deque<String> texts = new ArrayDeque<>(request.texts());
        while (!texts.isEmpty()) {
            Placeholder.in(texts.remove()).stream()
                    .map(Placeholder::name)
                    .filter(names::add)
                    .forEach(name -> texts.add(variables.getOrDefault(name, "")));
        }
        return names;
    }
}
