package dev.sello.transfer.httpfile;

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
import java.util.Optional;
import java.util.Set;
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
        return path.startsWith("/")
                ? new Source(request, "xpath", path)
                : new Source(request, "json", path.startsWith("$") ? path : "$." + path);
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
    void link(List<Batch.Item> items, Map<String, Batch.Item> byName, Map<String, String> variables) {
        captures.forEach((name, source) -> Optional.ofNullable(byName.get(source.request()))
                .ifPresent(item -> item.change(request -> request.withChecks(request.checks()
                        .withCaptures(Stream.concat(
                                        request.checks().captures().stream(),
                                        Stream.of(new Checks.Capture(name, source.subject(), source.expression())))
                                .toList())))));
        for (Batch.Item item : items) {
            for (String name : used(item.request(), variables)) {
                Source source = captures.get(name);
                Batch.Item needed = source == null ? null : byName.get(source.request());
                if (needed != null
                        && !leadsTo(needed, item)
                        && needs.computeIfAbsent(item, key -> new HashSet<>()).add(needed)) {
                    item.needs(needed);
                }
            }
        }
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
