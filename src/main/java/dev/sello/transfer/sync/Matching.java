package dev.sello.transfer.sync;

import dev.sello.cartero.OperationNote;
import dev.sello.request.Request;
import dev.sello.transfer.openapi.ApiOperation;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the operation of each request in a folder. */
final class Matching {
    private static final String ANY = "{}";
    private static final Pattern PARAMETER = Pattern.compile("\\{+[^{}]*}+");

    private final List<ApiOperation> operations;
    private final Map<String, List<ApiOperation>> byShape;
    private final IdentityHashMap<Existing, ApiOperation> matched = new IdentityHashMap<>();
    private final IdentityHashMap<Existing, OperationNote> removed = new IdentityHashMap<>();
    private final Set<ApiOperation> present = Collections.newSetFromMap(new IdentityHashMap<>());

    Matching(List<ApiOperation> operations, String baseUrl, List<Existing> files) {
        this.operations = operations;
        byShape = operations.stream().collect(Collectors.groupingBy(operation -> shape(operation.note())));
        List<Existing> noted =
                files.stream().filter(file -> file.note().isPresent()).toList();
        matchNotes(noted, OperationNote::operation);
        matchNotes(noted, OperationNote::id);
        matchNotes(noted, Matching::shape);
        noted.stream()
                .filter(file -> !matched.containsKey(file))
                .forEach(file -> removed.put(file, file.note().orElseThrow()));
        matchUrls(files.stream().filter(file -> file.note().isEmpty()).toList(), baseUrl);
    }

    /** Copies of a request share its operation, but a weaker key never takes one that a stronger key has found. */
    private void matchNotes(List<Existing> noted, Function<OperationNote, String> key) {
        Map<String, List<ApiOperation>> free =
                missing().stream().collect(Collectors.groupingBy(operation -> key.apply(operation.note())));
        free.remove("");
        for (Existing file : noted) {
            List<ApiOperation> found = free.getOrDefault(key.apply(file.note().orElseThrow()), List.of());
            if (found.size() == 1 && matched.putIfAbsent(file, found.get(0)) == null) {
                present.add(found.get(0));
            }
        }
    }

    /** A request without a note is the user's own if one with a note has its operation. */
    private void matchUrls(List<Existing> files, String baseUrl) {
        Set<ApiOperation> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        taken.addAll(present);
        for (Existing file : files) {
            Request request = file.document().request();
            String path = pathOf(request.url(), baseUrl);
            OperationNote guess = new OperationNote(
                    request.method(), path.replace("{{", "{").replace("}}", "}"), "", Set.of(), false);
            List<ApiOperation> found = candidates(shape(guess));
            present.addAll(found);
            if (found.size() == 1 && !taken.contains(found.get(0))) {
                matched.put(file, found.get(0));
            } else if (found.isEmpty() && path.startsWith("/") && wasImported(request)) {
                removed.put(file, guess);
            }
        }
    }

    /** Imports that wrote no note gave each request a base URL of its own. */
    private static boolean wasImported(Request request) {
        return request.variables().stream().anyMatch(row -> row.name().equals(ApiOperation.BASE));
    }

    /** Those of that shape, or else those of the closest shape in which a typed value stands for a parameter. */
    private List<ApiOperation> candidates(String shape) {
        return byShape.getOrDefault(
                byShape.containsKey(shape)
                        ? shape
                        : byShape.keySet().stream()
                                .filter(template -> fits(template.split("/", -1), shape.split("/", -1)))
                                .min(Comparator.comparingLong((String template) -> template.chars()
                                                .filter(c -> c == '{')
                                                .count())
                                        .thenComparing(Comparator.naturalOrder()))
                                .orElse(""),
                List.of());
    }

    private static boolean fits(String[] template, String[] steps) {
        return template.length == steps.length
                && IntStream.range(0, steps.length)
                        .allMatch(
                                i -> template[i].equals(steps[i]) || (template[i].equals(ANY) && !steps[i].isEmpty()));
    }

    private static String pathOf(String url, String baseUrl) {
        String basePath = baseUrl.replaceFirst("^[^/]*//[^/]*", "");
        return url.strip()
                .replaceFirst("^(\\{\\{[^{}]*}}|[^/]*//[^/]*(" + Pattern.quote(basePath) + "(?=/))?)", "")
                .replaceFirst("(?s)[?#].*", "");
    }

    private static String shape(OperationNote note) {
        return PARAMETER
                .matcher(note.operation().replaceFirst("(?s)[?#].*", ""))
                .replaceAll(ANY);
    }

    Optional<ApiOperation> operationOf(Existing file) {
        return Optional.ofNullable(matched.get(file));
    }

    /** What the request was made from, if the document no longer has that. */
    Optional<OperationNote> removed(Existing file) {
        return Optional.ofNullable(removed.get(file));
    }

    /** The operations that have no request. */
    List<ApiOperation> missing() {
        return operations.stream()
                .filter(operation -> !present.contains(operation))
                .toList();
    }
}
