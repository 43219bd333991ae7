package dev.sello.openapi;

import dev.sello.platform.text.Tree;
import dev.sello.request.Percent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the operation that a request calls, whichever host it goes to. */
final class Routes {
    private static final Pattern PARAMETER = Pattern.compile("\\{[^{}]*}");
    private static final Pattern ORIGIN = Pattern.compile("^(?:[^/]*:)?//[^/]*");

    /**
     * @param query the pairs that some documents write into a path, to tell two operations apart
     * @param rank the greatest wins: one with its server's base path, then the one whose literal segments come first
     */
    private record Route(Operation operation, List<Predicate<String>> segments, List<String> query, String rank) {
        boolean takes(List<String> path, List<String> pairs) {
            return path.size() == segments.size()
                    && IntStream.range(0, path.size())
                            .allMatch(i -> segments.get(i).test(path.get(i)))
                    && pairs.containsAll(query);
        }
    }

    private final Map<String, List<Route>> byMethod = new HashMap<>();

    Routes(ApiDocument document) {
        for (Operation operation : document.operations()) {
            List<Route> routes = byMethod.computeIfAbsent(operation.method(), method -> new ArrayList<>());
            bases(document.root(), operation).distinct().forEach(base -> routes.add(route(operation, base, "1")));
            // A mock or a local server often leaves the base path out.
            routes.add(route(operation, "", "0"));
        }
    }

    /** @param target the path and query, as they are sent */
    Optional<Operation> find(String method, String target) {
        List<String> path = segments(target);
        List<String> pairs = pairs(target);
        return byMethod.getOrDefault(method.toLowerCase(Locale.ROOT), List.of()).stream()
                .filter(route -> route.takes(path, pairs))
                .max(Comparator.comparing(Route::rank))
                .map(Route::operation);
    }

    private static Stream<String> bases(Tree root, Operation operation) {
        return Stream.of(operation.definition(), operation.item(), root)
                .map(owner -> owner.get("servers").items())
                .filter(servers -> !servers.isEmpty())
                .findFirst()
                .map(servers -> servers.stream()
                        .flatMap(Routes::addresses)
                        .map(url -> ORIGIN.matcher(url).replaceFirst("").replaceFirst("^\\.(/|$)", "")))
                .orElseGet(() -> Stream.of(root.text("basePath")));
    }

    /** With its variables' defaults, and with a variable of the path open to any value. */
    private static Stream<String> addresses(Tree server) {
        String url = server.text("url");
        String usual = PARAMETER
                .matcher(url)
                .replaceAll(name -> Matcher.quoteReplacement(
                        server.get("variables", name.group().replaceAll("[{}]", ""), "default")
                                .text()));
        return url.startsWith("{") && !url.contains("//") ? Stream.of(usual) : Stream.of(usual, url);
    }

    private static Route route(Operation operation, String base, String tier) {
        List<String> segments = segments(base + "/" + operation.path());
        List<String> query = pairs(operation.path());
        String literalness = segments.stream()
                .map(segment -> PARAMETER.matcher(segment).matches() ? "0" : segment.contains("{") ? "1" : "2")
                .collect(Collectors.joining());
        return new Route(
                operation, segments.stream().map(Routes::test).toList(), query, tier + literalness + query.size());
    }

    private static Predicate<String> test(String segment) {
        return segment.contains("{")
                ? Pattern.compile(
                                Stream.of(PARAMETER.split(segment, -1))
                                        .map(Pattern::quote)
                                        .collect(Collectors.joining(".+")),
                                Pattern.DOTALL)
                        .asMatchPredicate()
                : segment::equals;
    }

    private static List<String> segments(String target) {
        return Stream.of(target.split("[?#]", 2)[0].split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .map(Percent::decode)
                .toList();
    }

    private static List<String> pairs(String target) {
        int mark = target.indexOf('?');
        return mark < 0 ? List.of() : List.of(target.substring(mark + 1).split("&", -1));
    }
}
